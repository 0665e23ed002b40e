#include "common/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <memory>
#include <numeric>

#include "common/errors.hpp"

namespace tercafs {
namespace {

bool starts_character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; }

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t substitution = diagonal + (letter == b[j - 1] ? 0U : 1U);
      diagonal = row[j];
      row[j] = std::min({substitution, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string upper(std::string_view text) {
  std::string result(text);
  for (char& c : result)
    if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
  return result;
}

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result)
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  return result;
}

std::string_view trim_right(std::string_view text, std::string_view padding) {
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

std::string_view trim(std::string_view text, std::string_view padding) {
  return trim_right(text.substr(std::min(text.size(), text.find_first_not_of(padding))), padding);
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (auto at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string join(const Strings& items, std::string_view separator) {
  return fmt::to_string(fmt::join(items, separator));
}

std::vector<std::string_view> words(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> result;
  for (auto from = text.find_first_not_of(separators); from != std::string_view::npos;) {
    const auto to = text.find_first_of(separators, from);
    result.push_back(text.substr(from, to - from));
    from = text.find_first_not_of(separators, to);
  }
  return result;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> result;
  for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
    result.push_back(text.substr(0, at));
    text.remove_prefix(at + 1);
  }
  result.push_back(text);
  return result;
}

Strings wrap(std::string_view text, std::size_t width) {
  Strings lines;
  for (const auto word : words(text)) {
    if (lines.empty() || character_count(lines.back()) + 1 + character_count(word) > width)
      lines.emplace_back(word);
    else
      lines.back().append(" ").append(word);
  }
  return lines;
}

std::size_t character_count(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count_if(text, starts_character));
}

std::string_view first_characters(std::string_view text, std::size_t count) {
  for (std::size_t i = 0; i < text.size(); ++i)
    if (starts_character(text[i]) && count-- == 0) return text.substr(0, i);
  return text;
}

std::string shorten(std::string_view text, std::size_t count) {
  if (first_characters(text, count).size() == text.size()) return std::string(text);
  return std::string(first_characters(text, count - 3)) + "...";
}

std::optional<std::size_t> find_name(const Strings& names, std::string_view name) {
  const std::string wanted = upper(name);
  for (std::size_t i = 0; i < names.size(); ++i)
    if (names[i].size() == wanted.size() && upper(names[i]) == wanted) return i;
  return std::nullopt;
}

Strings nearest_names(std::string_view name, const Strings& candidates) {
  const std::string wanted = upper(name.substr(0, 64));
  std::size_t best = 1 + wanted.size() / 4;
  Strings nearest;
  for (const auto& candidate : candidates) {
    if (candidate.size() > wanted.size() + best || wanted.size() > candidate.size() + best) continue;
    const std::size_t distance = edit_distance(wanted, upper(candidate));
    if (distance < best) nearest.clear();
    best = std::min(best, distance);
    if (distance == best && nearest.size() < 3 && !find_name(nearest, candidate))
      nearest.push_back(candidate);
  }
  return nearest;
}

std::string did_you_mean(std::string_view name, const Strings& candidates) {
  const Strings nearest = nearest_names(name, candidates);
  return nearest.empty() ? "" : fmt::format(" (did you mean {}?)", join(nearest, " or "));
}

std::optional<double> parse_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  std::string fortran;
  if (const auto at = text.find_first_of("dD"); at != std::string_view::npos) {
    fortran = text;
    fortran[at] = 'e';
    text = fortran;
  }
  double value = 0;
  const char* const first = std::to_address(text.begin());
  const char* const last = first + text.size();
  const auto [end, error] = std::from_chars(first, last, value);
  if (error != std::errc{} || end != last || !std::isfinite(value)) return std::nullopt;
  return value + 0.0;  // -0 becomes 0
}

bool may_be_thousands(std::string_view text, char mark) {
  text = trim(text, "+-");
  const auto at = text.find(mark);
  return at >= 1 && at <= 3 && text.size() == at + 4 && text[0] != '0' &&
         static_cast<std::size_t>(std::ranges::count_if(text, is_digit)) == text.size() - 1;
}

double require_number(std::string_view text, std::string_view place) {
  text = trim(text);
  if (may_be_thousands(text, ','))
    throw InputError(fmt::format("{}: '{}' is ambiguous: write {} or {}", place, text,
                                 replace_all(text, ",", "."), replace_all(text, ",", "")));
  if (const auto value = parse_number(replace_all(text, ",", "."))) return *value;
  throw InputError(fmt::format("{}: '{}' is not a finite number", place, shorten(text)));
}

std::string exact(double value) { return fmt::to_string(value); }

std::string rounded(double value) {
  const bool reads_best_whole = std::abs(value) >= 1e5 && std::abs(value) < 1e10;
  return reads_best_whole ? fmt::format("{:.0f}", value) : fmt::format("{:.6g}", value);
}

}  // namespace tercafs
