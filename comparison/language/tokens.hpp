#pragma once

#include <algorithm>
#include <span>
#include <string_view>
#include <vector>

#include "common/io/source.hpp"

namespace tercafs {

struct Token {
  enum class Kind { name, number, symbol, end } kind{};
  std::string_view place{};
  std::string_view text{};  ///< the place, or the plain form of a typeset symbol
};

/// Thrown once an error is recorded, to give up the statement and go on to the next.
struct StatementFault {};
[[noreturn]] void fail_statement(Source& source, const Token& token, std::string_view message);

/// The tokens of the statement that starts on `line`, which is moved past it. The last is an `end` token.
std::vector<Token> read_tokens(const Source& source, std::size_t& line);

/// Walks along the tokens of one statement.
class Cursor {
 public:
  Cursor(Source& source, std::span<const Token> tokens) : source_(&source), tokens_(tokens) {}

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(ahead, tokens_.size() - 1)];
  }
  [[nodiscard]] bool at_end() const { return peek().kind == Token::Kind::end; }
  const Token& next();
  /// Passes these symbols or words, in any letter case, if they all come next.
  bool accept(std::initializer_list<std::string_view> texts);
  void expect(std::string_view text);
  void expect_end() const;
  const Token& expect_name();
  /// With an optional sign.
  double expect_number();
  [[noreturn]] void fail(const Token& token, std::string_view message) const {
    fail_statement(*source_, token, message);
  }
  /// Fails with "expected `what`, not" the next token.
  [[noreturn]] void fail_expecting(std::string_view what) const;

 private:
  Source* source_;
  std::span<const Token> tokens_;
};

}  // namespace tercafs
