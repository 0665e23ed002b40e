#include "common/io/table_layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "common/errors.hpp"
#include "common/io/csv.hpp"

namespace tercafs {
namespace {

using Cells = std::vector<std::string_view>;
constexpr std::string_view kCommentMarks = "#%*!/";
constexpr std::size_t kMostCells = 10'000'000;

bool is_comment_line(std::string_view line) {
  const auto text = trim(line, " \t\"");
  const auto is_error = [&](const char* error) {
    return text.starts_with(error);
  };  // a spreadsheet's, in a row's first cell
  return !text.empty() && is_one_of(text[0], kCommentMarks) &&
         std::ranges::none_of(std::array{"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"},
                              is_error);
}

bool is_empty_line(std::string_view line) { return trim(line, " \t,;|\"").empty(); }

/// With either decimal mark. Which it is gets settled later, for the whole table.
bool looks_numeric(std::string_view cell, char separator) {
  if (cell.empty() || cell.back() == ',' || cell.front() == ',') return false;
  std::string digits;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const bool groups = cell[i] == ' ' && separator != ' ' && i + 4 <= cell.size() &&
                        std::ranges::all_of(cell.substr(i + 1, 3), is_digit);
    if (!groups && !is_one_of(cell[i], ",.")) digits += cell[i];
  }
  return parse_number(digits).has_value();
}

struct Shape {
  std::size_t width = 0, numbers = 0, words = 0;
  [[nodiscard]] bool is_data() const { return width >= 2 && (numbers >= 2 || (numbers == 1 && words == 0)); }
};

Shape shape_of(std::string_view line, char separator) {
  Shape shape;
  for (const auto cell : split_cells(line, separator)) {
    ++shape.width;
    if (!is_missing_cell(cell)) ++(looks_numeric(cell, separator) ? shape.numbers : shape.words);
  }
  return shape;
}

/// The separator and width under which the most rows are the most numeric.
TableLayout choose_separator(const Cells& lines) {
  TableLayout layout;
  double best = 0;
  for (const char separator : {'\t', ';', ',', '|', ' '}) {
    std::map<std::size_t, double> score_by_width;
    for (const auto line : std::span(lines).first(std::min<std::size_t>(lines.size(), 2000)))
      if (const Shape shape = shape_of(line, separator); shape.is_data())
        score_by_width[shape.width] +=
            static_cast<double>(shape.numbers) / static_cast<double>(shape.numbers + shape.words);
    for (const auto& [width, score] : score_by_width) {
      if (score < best || (score == best && separator != layout.separator)) continue;
      best = score;
      layout = {separator, width};
    }
  }
  return layout;
}

/// A row of units or a rule, which may stand between the names and the numbers.
bool is_decoration(const Cells& cells) {
  return std::ranges::all_of(
      cells, [](auto cell) { return trim(cell, "-=_+: ").empty() || is_one_of(cell[0], "(["); });
}

void find_header(Source& source, TableLayout& layout) {
  const auto& lines = source.lines();
  for (std::size_t i = source.line_number(layout.rows[0]) - 1; i-- > 0;) {
    const bool comment = is_comment_line(lines[i]);
    auto line = comment ? trim(lines[i].substr(lines[i].find_first_of(kCommentMarks)), " \t#%*!/") : lines[i];
    if (upper(line).starts_with("DATA:")) line = trim(line.substr(5));
    const Cells cells = split_cells(line, layout.separator);
    if (is_empty_line(line) || is_decoration(cells) || line.starts_with("sep=")) continue;
    const bool blanks = layout.separator == ' ';
    for (const Cells& names : {cells, split_cells(line, blanks ? '\t' : ' '), split_cells(line, ',')}) {
      const bool is_prose = comment && names.size() != cells.size() && !blanks && layout.separator != '\t';
      if (names.size() != layout.width || is_prose || shape_of(line, layout.separator).is_data()) continue;
      layout.header = names;
      return;
    }
    if (comment) continue;
    if (cells.size() + 1 == layout.width && layout.rows[0].starts_with('"') &&
        line.starts_with('"')) {  // R's row names
      layout.header = cells;
      layout.header.insert(layout.header.begin(), line.substr(0, 0));
    } else if (!blanks && cells.size() > layout.width) {
      layout.header = cells;
      layout.width = cells.size();
    } else if (cells.size() > 1 && !blanks) {
      Cells first = split_cells(layout.rows[0], layout.separator);
      while (first.size() > cells.size() && first.back().empty()) first.pop_back();
      if (first.size() > cells.size())
        source.fail(line, fmt::format("this header has {} names but the rows have {} cells{}", cells.size(),
                                      layout.width,
                                      layout.separator == ','
                                          ? "; if commas also mark decimals, part the columns with semicolons"
                                          : ""));
      layout.header = cells;
      layout.width = cells.size();
    }
    return;
  }
}

}  // namespace

bool is_missing_cell(std::string_view cell) {
  static const Strings marks{"",     "NA", "N/A", "#N/A", "N.A.", "NAN", "NULL",
                             "NONE", "ND", "-",   "--",   ".",    "?"};
  return cell.empty() || (cell.size() <= 4 && !is_digit(cell[0]) && find_name(marks, cell));
}

TableLayout find_layout(Source& source) {
  Cells lines;
  std::ranges::copy_if(source.lines(), std::back_inserter(lines),
                       [](auto line) { return !is_empty_line(line) && !is_comment_line(line); });
  TableLayout layout = choose_separator(lines);
  if (layout.width == 0)
    throw InputError(fmt::format(
        "{}: found no rows of numbers; a table needs a time column and at least one more", source.name()));

  // A row with a mistyped cell still belongs to the table, so that it is reported and not dropped.
  const auto is_full_row = [&](auto line) {
    const Shape shape = shape_of(line, layout.separator);
    return shape.is_data() && shape.width == layout.width;
  };
  const auto may_be_row = [&](auto line) {
    const Shape shape = shape_of(line, layout.separator);
    return shape.numbers > 0 && shape.words <= shape.numbers + 1 &&
           (shape.words == 0 || shape.width == layout.width ||
            looks_numeric(split_cells(line, layout.separator)[0], layout.separator));
  };
  auto first = std::ranges::find_if(lines, is_full_row);
  while (first > lines.begin() + 1 && may_be_row(first[-1])) --first;
  auto last = lines.end();
  while (!is_full_row(last[-1]) && !may_be_row(last[-1])) --last;
  if (last != lines.end())
    source.warn(*last, "the table ends above this line, which is not a row of numbers");
  layout.rows.assign(first, last);
  find_header(source, layout);
  if (layout.rows.size() * layout.width > kMostCells)
    throw InputError(fmt::format("{}: the table has more than the limit of 10 million cells", source.name()));
  return layout;
}

}  // namespace tercafs
