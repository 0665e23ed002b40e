#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Text helpers. None depends on the locale, and "character" means a UTF-8 code point.
namespace tercafs {

using Strings = std::vector<std::string>;

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z'); }
constexpr bool is_name_char(char c) { return is_letter(c) || is_digit(c) || c == '_'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_one_of(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

/// The text from `start` up to `end`. Emscripten's string_view has no such constructor.
inline std::string_view text_between(const char* start, const char* end) {
  return {start, static_cast<std::size_t>(end - start)};
}

std::string upper(std::string_view text);
std::string lower(std::string_view text);
std::string_view trim(std::string_view text, std::string_view padding = " \t");
std::string_view trim_right(std::string_view text, std::string_view padding = " \t");
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
std::string join(const Strings& items, std::string_view separator = ", ");

/// The non-empty pieces between any of the separators, as views into `text`.
std::vector<std::string_view> words(std::string_view text, std::string_view separators = " \t");
/// Every piece between separators, empty ones too.
std::vector<std::string_view> split(std::string_view text, char separator);
/// Greedy word wrap.
Strings wrap(std::string_view text, std::size_t width);

std::size_t character_count(std::string_view text);
/// The first `count` characters.
std::string_view first_characters(std::string_view text, std::size_t count);
/// At most `count` characters, ending in "..." if cut.
std::string shorten(std::string_view text, std::size_t count = 40);

/// The position of `name` in `names`, in any letter case.
std::optional<std::size_t> find_name(const Strings& names, std::string_view name);
/// Up to three of the candidates that are equally closest to a misspelt name, in the order given.
Strings nearest_names(std::string_view name, const Strings& candidates);
/// " (did you mean X?)", or nothing if no candidate is close.
std::string did_you_mean(std::string_view name, const Strings& candidates);

/// A finite number with a decimal point and an optional E or D exponent.
std::optional<double> parse_number(std::string_view text);
/// As parse_number, also taking a decimal comma that cannot be a thousands separator.
/// Throws an InputError that starts with `place`.
double require_number(std::string_view text, std::string_view place);
/// True for text such as "12,500", where `mark` may be a decimal mark or a thousands separator.
bool may_be_thousands(std::string_view text, char mark);
/// The shortest text that reads back as exactly this number.
std::string exact(double value);
/// Six significant digits, for people.
std::string rounded(double value);

}  // namespace tercafs
