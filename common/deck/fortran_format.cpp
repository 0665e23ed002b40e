#include "common/deck/fortran_format.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"
#include "common/text.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostEdits = 10'000;
constexpr std::size_t kLargestCount = 9999;
constexpr int kDeepestGroup = 20;

bool take(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::optional<std::size_t> take_count(std::string_view& text) {
  if (text.empty() || !is_digit(text[0])) return std::nullopt;
  std::size_t count = 0;
  for (; !text.empty() && is_digit(text[0]); text.remove_prefix(1)) {
    count = 10 * count + static_cast<std::size_t>(text[0] - '0');
    if (count > kLargestCount)
      throw InputError(fmt::format("a count or width is above the limit of {}", kLargestCount));
  }
  return count;
}

}  // namespace

FortranFormat::FortranFormat(std::string_view text) {
  std::string compact = upper(text);
  std::erase_if(compact, is_blank);
  std::string_view rest = compact;
  if (!take(rest, "(")) throw InputError("write FORMAT (...) for fixed columns, or FORMAT * for free values");
  parse_group(rest, 0);
  if (!rest.empty()) throw InputError(fmt::format("'{}' follows the closing bracket", shorten(rest)));
  const auto reads = [](const Edit& edit) {
    return edit.kind == Edit::Kind::real || edit.kind == Edit::Kind::integer;
  };
  if (std::none_of(edits_.begin() + static_cast<std::ptrdiff_t>(restart_), edits_.end(), reads))
    throw InputError("it has no F, E, D, G or I field to repeat");
}

FortranFormat::Edit FortranFormat::parse_edit(std::string_view& text) {
  if (take(text, "/")) return {Edit::Kind::next_card};
  if (take(text, "X")) return {Edit::Kind::skip, 1};
  if (take(text, "BN")) return {Edit::Kind::blanks_null};
  if (take(text, "BZ")) return {Edit::Kind::blanks_zero};
  if (text.empty()) throw InputError("a closing bracket is missing");
  const char letter = text[0];
  if (!is_one_of(letter, "FEDGI"))
    throw InputError(fmt::format("expected F, E, D, G, I, X, BN, BZ or a group at '{}'", shorten(text, 12)));
  text.remove_prefix(1);
  const std::size_t width = take_count(text).value_or(0);
  if (width == 0)
    throw InputError(fmt::format("{} needs a width, as in {}", letter, letter == 'I' ? "I5" : "F7.2"));
  const auto decimals = take(text, ".") ? take_count(text) : std::nullopt;
  if (letter == 'I') return {Edit::Kind::integer, width};
  if (!decimals) throw InputError(fmt::format("{0}{1} needs its decimals, as in {0}{1}.0", letter, width));
  return {Edit::Kind::real, width, static_cast<int>(*decimals)};
}

void FortranFormat::parse_group(std::string_view& text, int depth) {
  if (depth > kDeepestGroup)
    throw InputError(fmt::format("groups nest deeper than the limit of {}", kDeepestGroup));
  while (!take(text, ")")) {
    const std::size_t repeats = take_count(text).value_or(1);
    if (repeats == 0) throw InputError("a repeat count is 0");
    const std::size_t first = edits_.size();
    if (take(text, "(")) {
      if (depth == 0) restart_ = first;
      parse_group(text, depth + 1);
    } else {
      edits_.push_back(parse_edit(text));
    }
    const std::size_t length = edits_.size() - first;
    if (first + length * repeats > kMostEdits)
      throw InputError(fmt::format("it expands to more than the limit of {} fields", kMostEdits));
    for (std::size_t i = 0; i < length * (repeats - 1); ++i) edits_.push_back(edits_[first + i]);
    take(text, ",");
  }
}

std::vector<FixedField> FortranFormat::layout(std::size_t count) const {
  std::vector<FixedField> fields;
  FixedField next;
  const auto next_card = [&] {
    ++next.card;
    next.column = 0;
  };
  for (std::size_t i = 0; fields.size() < count; ++i) {
    if (i == edits_.size()) {
      i = restart_;
      next_card();
    }
    const Edit& edit = edits_[i];
    switch (edit.kind) {
      case Edit::Kind::next_card: next_card(); break;
      case Edit::Kind::blanks_null: next.blanks_are_zeros = false; break;
      case Edit::Kind::blanks_zero: next.blanks_are_zeros = true; break;
      case Edit::Kind::real:
      case Edit::Kind::integer:
        fields.push_back({next.card, next.column, edit.width, edit.decimals, edit.kind == Edit::Kind::integer,
                          next.blanks_are_zeros});
        break;
      case Edit::Kind::skip: break;
    }
    next.column += edit.width;
  }
  return fields;
}

std::optional<double> read_fixed_field(std::string_view text, const FixedField& field) {
  std::string padded = upper(text);
  padded.resize(std::max(field.width, padded.size()), ' ');
  padded.erase(0, padded.find_first_not_of(' '));
  if (padded.empty()) return 0.0;
  const std::string digits = replace_all(padded, " ", field.blanks_are_zeros ? "0" : "");
  const auto exponent_at = std::min(digits.size(), digits.find_first_of("EDQ+-", 1));
  const std::string mantissa = digits.substr(0, exponent_at);
  const bool has_point = mantissa.find('.') != std::string::npos;
  if (field.integer && (has_point || exponent_at < digits.size())) return std::nullopt;
  double exponent = has_point ? 0 : -field.decimals;
  if (exponent_at < digits.size()) {
    const std::string given = digits.substr(exponent_at + (is_letter(digits[exponent_at]) ? 1 : 0));
    const auto value = parse_number(given);
    if (!value || given.find_first_of(".EDQ") != std::string::npos) return std::nullopt;
    exponent += *value;
  }
  // Converting the text once rounds correctly; multiplying by a power of ten would not.
  return parse_number(fmt::format("{}e{:.0f}", mantissa, exponent));
}

}  // namespace tercafs
