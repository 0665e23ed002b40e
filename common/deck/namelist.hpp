#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/deck/statements.hpp"

namespace tercafs {

/// Cuts the cards of NAMELIST groups into tokens. In a group an assignment may run over several cards, a
/// comma only parts values, and TITLE takes quoted text.
class NamelistScanner {
 public:
  struct Token {
    /// `bound` opens or closes a group, and `stray` is data after the closing slash.
    enum class Kind { word, equals, text, bound, stray } kind{};
    std::string_view place{};
    std::string text{};  ///< of quoted text, without its quotes
  };

  void scan(std::string_view card);

  [[nodiscard]] bool in_group() const { return in_group_; }
  [[nodiscard]] bool in_text() const { return quote_ != 0; }
  [[nodiscard]] bool awaits_value() const { return awaits_value_; }
  [[nodiscard]] const std::vector<Token>& tokens() const { return tokens_; }

 private:
  std::string_view take(Token::Kind kind, std::string_view card, std::size_t length);
  std::string_view take_text(std::string_view card);
  void close_at_slash(std::string_view card);

  std::vector<Token> tokens_;
  bool in_group_ = false, awaits_value_ = false;
  char quote_ = 0;
};

/// Whether a card is TITLE="text" and then another assignment.
bool is_title_among_assignments(std::string_view card);

/// What some cards of NAMELIST groups say.
struct Namelist {
  std::vector<Statement> assignments{};
  std::vector<CardValue> titles{};
};
Namelist read_namelist(Source& source, std::span<const Card> cards);

}  // namespace tercafs
