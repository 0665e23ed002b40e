#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace tercafs {

/// One numeric field of a record, which may span several cards.
struct FixedField {
  std::size_t card = 0;    ///< counted from the record's first card
  std::size_t column = 0;  ///< counted from 0
  std::size_t width = 0;
  int decimals = 0;  ///< implied when the field has no point
  bool integer = false;
  bool blanks_are_zeros = true;
};

/// A FORTRAN IV FORMAT of F, E, D, G, I and X, with repeat counts, groups, slashes, BN and BZ.
class FortranFormat {
 public:
  /// From text such as "(I5,2(F7.2,1X))". Throws an InputError that says what is wrong.
  explicit FortranFormat(std::string_view text);

  /// Where a READ of `count` values finds them. When the format runs out it moves to the next card and
  /// starts again from its last outer group.
  [[nodiscard]] std::vector<FixedField> layout(std::size_t count) const;

 private:
  struct Edit {
    enum class Kind { real, integer, skip, next_card, blanks_null, blanks_zero } kind{};
    std::size_t width = 0;
    int decimals = 0;
  };
  void parse_group(std::string_view& text, int depth);
  static Edit parse_edit(std::string_view& text);

  std::vector<Edit> edits_;  ///< with repeats written out
  std::size_t restart_ = 0;
};

/// The value of a field's text, which is padded with blanks if the card is short. None if it is no number.
std::optional<double> read_fixed_field(std::string_view text, const FixedField& field);

}  // namespace tercafs
