#include "common/tables/records.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "common/io/csv.hpp"
#include "common/tables/moment.hpp"

namespace tercafs {
namespace {

constexpr std::string_view kCellEnds = ",;\t|";
constexpr std::size_t kMostLinesInRecord = 400;

/// Whether a quoted cell is open at the end of the line. None if a quote closes in the middle of a cell.
std::optional<bool> is_open_after(std::string_view line, bool open) {
  for (auto at = line.find('"'); at != std::string_view::npos; at = line.find('"', at + 1)) {
    if (!open) {
      const auto before = trim_right(line.substr(0, at), " ");
      open = before.empty() || is_one_of(before.back(), kCellEnds);
    } else if (line.substr(at).starts_with("\"\"")) {
      ++at;
    } else {
      const auto after = trim(line.substr(at + 1), " ");
      if (!after.empty() && !is_one_of(after[0], kCellEnds)) return std::nullopt;
      open = false;
    }
  }
  return open;
}

/// A ditto mark or a stray quote must not swallow the row below it.
bool is_own_row(std::string_view line, std::string_view opening) {
  return std::ranges::any_of(kCellEnds, [&](char separator) {
    const RowShape shape = shape_of(line.substr(0, line.find('"')), separator);
    return shape.numbers >= 2 && shape.width >= split_cells(opening, separator).size();
  });
}

/// The last line of the record that starts at `first`.
std::size_t end_of_record(const std::vector<std::string_view>& lines, std::size_t first) {
  if (!is_open_after(lines[first], false).value_or(false) || is_comment_line(lines[first])) return first;
  for (std::size_t i = first + 1; i < std::min(lines.size(), first + kMostLinesInRecord); ++i) {
    const auto open = is_open_after(lines[i], true);
    if (!open || is_own_row(lines[i], lines[first])) break;
    if (!*open) return i;
  }
  return first;
}

bool looks_like_number(std::string_view cell, char separator) {
  if (cell.empty() || cell.back() == ',' || cell.front() == ',') return false;
  std::string digits;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const bool groups = cell[i] == ' ' && separator != ' ' && i + 4 <= cell.size() &&
                        std::ranges::all_of(cell.substr(i + 1, 3), is_digit);
    if (!groups && !is_one_of(cell[i], ",.")) digits += cell[i];
  }
  return parse_number(digits).has_value();
}

}  // namespace

std::vector<std::string_view> records_of(const Source& source) {
  const auto& lines = source.lines();
  std::vector<std::string_view> records;
  for (std::size_t first = 0; first < lines.size();) {
    const std::size_t last = end_of_record(lines, first);
    const auto before_last = static_cast<std::size_t>(lines[last].data() - lines[first].data());
    records.emplace_back(lines[first].data(), before_last + lines[last].size());
    first = last + 1;
  }
  return records;
}

bool is_comment_line(std::string_view line) {
  const auto text = trim(line, " \t\"");
  const auto is_error = [&](const char* error) {
    return text.starts_with(error);
  };  // a spreadsheet's, in a row's first cell
  return !text.empty() && is_one_of(text[0], kCommentMarks) &&
         std::ranges::none_of(std::array{"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"},
                              is_error);
}

std::string_view without_comment_marks(std::string_view text) {
  return trim(text, " \t" + std::string(kCommentMarks));
}

bool is_empty_line(std::string_view line) { return trim(line, " \t,;|\"").empty(); }

bool looks_numeric(std::string_view cell, char separator) {
  return looks_like_number(cell, separator) || parse_moment(cell);
}

bool is_summary_word(std::string_view cell) {
  static const Strings names{"total",  "totals", "sum",     "mean",  "average", "median",
                             "sd",     "min",    "max",     "grand", "overall", "all",
                             "totaux", "somme",  "moyenne", "summe", "gesamt"};
  const auto parts = words(cell, " :(");
  return !parts.empty() && find_name(names, parts[0]);
}

RowShape shape_of(std::string_view line, char separator) {
  RowShape shape;
  for (const auto cell : split_cells(line, separator)) {
    ++shape.width;
    if (is_missing_cell(cell)) continue;
    const bool plain = looks_like_number(cell, separator);
    if (!plain && !parse_moment(cell)) {
      ++shape.words;
    } else if (shape.numbers++ == 0) {
      shape.first_number = shape.width - 1;
      shape.starts_with_moment = !plain;
    }
  }
  return shape;
}

}  // namespace tercafs
