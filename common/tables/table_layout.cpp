#include "common/tables/table_layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <span>

#include "common/errors.hpp"
#include "common/io/csv.hpp"
#include "common/tables/cell_grid.hpp"
#include "common/tables/comments.hpp"
#include "common/tables/moment.hpp"
#include "common/tables/records.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostCells = 10'000'000;

/// The separator and width under which the most rows are the most numeric.
TableLayout choose_separator(const Cells& lines, std::string_view separators) {
  TableLayout layout;
  double best = 0;
  for (const char separator : separators) {
    std::map<std::size_t, double> score_by_width;
    for (const auto line : std::span(lines).first(std::min<std::size_t>(lines.size(), 2000)))
      if (const RowShape shape = shape_of(line, separator); shape.is_data())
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

/// Sep-23 may be a month of 2023 or a day of any year.
void refuse_half_dates(Source& source, const Cells& lines) {
  const auto is_short_number = [](auto word) {
    return word.size() <= 2 && std::ranges::all_of(word, is_digit);
  };
  for (const auto line : lines) {
    for (const auto cell : words(line, "\t;,|\"")) {
      const auto parts = words(cell, " -/.");
      if (parts.size() == 2 && ((month_named(parts[0]) && is_short_number(parts[1])) ||
                                (is_short_number(parts[0]) && month_named(parts[1]))))
        source.fail(cell, fmt::format("'{}' is not a whole date; write the year in full, as in 2023-09 or "
                                      "2023-05-20",
                                      shorten(cell)));
    }
  }
}

/// Rows such as `D3,12%`, in which letters or signs keep the numbers from being read.
void refuse_units(Source& source, const Cells& lines) {
  const auto has_digit = [](auto cell) { return std::ranges::any_of(cell, is_digit); };
  for (const auto line : lines) {
    const Cells cells = words(line, "\t;,|\"");
    if (std::ranges::count_if(cells, has_digit) < 2) continue;
    for (const auto cell : cells)
      if (has_digit(cell) && !looks_numeric(trim(cell), ','))
        source.fail(cell,
                    fmt::format("found no rows of numbers, since '{}' is not a number, a date or a clock "
                                "time; put any unit in the column's name",
                                shorten(trim(cell))));
  }
}

/// A row of units or a rule, which may stand between the names and the numbers.
bool is_decoration(const Cells& cells) {
  return std::ranges::all_of(
      cells, [](auto cell) { return trim(cell, "-=_+: ").empty() || is_one_of(cell[0], "(["); });
}

/// An instrument's last setting, above named rows that are wider than any decimal commas could make them.
bool ends_preamble(const Cells& cells, const TableLayout& layout) {
  const RowShape first = shape_of(layout.rows[0], layout.separator);
  return first.first_number > 0 && first.numbers > 2 * cells.size() &&
         std::ranges::any_of(layout.rows,
                             [&](auto row) { return is_time_name(split_cells(row, layout.separator)[0]); });
}

void find_header(Source& source, const Cells& lines, TableLayout& layout) {
  const auto first_row =
      std::ranges::find(lines, layout.rows[0].data(), [](auto line) { return line.data(); });
  for (auto i = static_cast<std::size_t>(first_row - lines.begin()); i-- > 0;) {
    const bool comment = is_comment_line(lines[i]);
    auto line =
        comment ? without_comment_marks(lines[i].substr(lines[i].find_first_of(kCommentMarks))) : lines[i];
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
    } else if (cells.size() > 1 && !blanks && !ends_preamble(cells, layout)) {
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

/// Tells the table's rows from an instrument's preamble and trailer, which may hold numbers too.
class Body {
 public:
  Body(const Cells& lines, const TableLayout& layout) : lines_(lines), layout_(layout) {
    for (const auto line : lines) shapes_.push_back(shape_of(line, layout.separator));
    find_usual_row();
  }

  /// Rows like the usual one, and all that lies between them, so that a mistyped row is reported, not
  /// dropped.
  [[nodiscard]] std::pair<std::size_t, std::size_t> extent() const {
    std::size_t first = 0;
    while (!is_like_usual(first)) ++first;
    std::size_t end = lines_.size();
    while (!is_like_usual(end - 1)) --end;

    while (first > 0 && (shapes_[first - 1].is_full_row(layout_) || has_usual_start(first - 1) ||
                         (first > 1 && may_be_row(first - 1))))
      --first;
    for (std::size_t i = end; i < lines_.size() && !starts_trailer(i); ++i)
      if (shapes_[i].is_full_row(layout_) || may_be_row(i) || has_usual_start(i)) end = i + 1;
    while (end > first + 1 && is_summary(end - 1)) --end;
    return {first, end};
  }

 private:
  [[nodiscard]] bool may_be_row(std::size_t i) const {
    const RowShape& shape = shapes_[i];
    return shape.numbers > 0 && shape.words <= shape.numbers + 1 &&
           (shape.words == 0 || shape.width == layout_.width || shape.first_number == 0);
  }

  /// A row of a long table may have many labels and no value.
  [[nodiscard]] bool has_usual_start(std::size_t i) const {
    const RowShape& shape = shapes_[i];
    return shape.width == layout_.width && shape.numbers > 0 && shape.words <= usual_.words &&
           shape.first_number == usual_.first_number && shape.starts_with_moment == usual_.starts_with_moment;
  }

  [[nodiscard]] bool is_like_usual(std::size_t i) const {
    const RowShape& shape = shapes_[i];
    return shape.is_full_row(layout_) && shape.first_number == usual_.first_number &&
           shape.starts_with_moment == usual_.starts_with_moment && 2 * shape.numbers > usual_.numbers;
  }

  /// Words after an empty line, where the rows have their first number.
  [[nodiscard]] bool starts_trailer(std::size_t i) const {
    const bool after_gap = lines_[i].data() > lines_[i - 1].data() + lines_[i - 1].size() + 1;
    return after_gap && shapes_[i].words > 0 &&
           (shapes_[i].numbers == 0 || shapes_[i].first_number != usual_.first_number);
  }

  [[nodiscard]] bool is_summary(std::size_t i) const {
    return shapes_[i].first_number != usual_.first_number &&
           std::ranges::any_of(split_cells(lines_[i], layout_.separator), is_summary_word);
  }

  /// The fullest row of the kind that holds the most numbers.
  void find_usual_row() {
    std::map<std::pair<std::size_t, bool>, std::pair<std::size_t, RowShape>> kinds;
    std::size_t most = 0;
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      if (!shapes_[i].is_full_row(layout_)) continue;
      auto& [numbers, fullest] = kinds[{shapes_[i].first_number, shapes_[i].starts_with_moment}];
      numbers += shapes_[i].numbers;
      if (shapes_[i].numbers > fullest.numbers) fullest = shapes_[i];
      if (numbers <= most) continue;
      most = numbers;
      usual_ = fullest;
    }
  }

  const Cells& lines_;
  const TableLayout& layout_;
  std::vector<RowShape> shapes_;
  RowShape usual_;
};

}  // namespace

bool is_missing_cell(std::string_view cell) {
  static const Strings marks{"",     "NA", "N/A", "#N/A", "N.A.", "NAN", "NULL",
                             "NONE", "ND", "-",   "--",   ".",    "?"};
  return cell.empty() || (cell.size() <= 4 && !is_digit(cell[0]) && find_name(marks, cell));
}

TableLayout find_layout(Source& source) { return find_layout_with(source, "\t;,| "); }

TableLayout find_layout_with(Source& source, std::string_view separators) {
  const Cells records = records_of(source);
  Cells lines = uncommented(records);
  TableLayout layout = choose_separator(lines, separators);
  if (drop_numbered_comments(lines, layout)) layout = choose_separator(lines, separators);
  if (layout.width == 0) refuse_half_dates(source, lines);
  if (layout.width == 0) refuse_units(source, lines);
  if (layout.width == 0)
    throw InputError(fmt::format(
        "{}: found no rows of numbers; a table needs a time column and at least one more", source.name()));

  const auto [first, end] = Body(lines, layout).extent();
  if (end < lines.size())
    source.warn(lines[end], "the table ends above this line, which is not one of its rows");
  const auto rows = std::span(lines).subspan(first, end - first);
  layout.rows.assign(rows.begin(), rows.end());
  find_header(source, records, layout);
  warn_of_commented_labels(source, records, layout);
  if (layout.rows.size() * layout.width > kMostCells)
    throw InputError(fmt::format("{}: the table has more than the limit of 10 million cells", source.name()));

  // Numbers above a header are an instrument's settings. Above anything else they may be data.
  const auto skipped = std::span(lines).first(first);
  const auto row = std::ranges::find_if(skipped, [&](auto line) {
    const RowShape shape = shape_of(line, layout.separator);
    return shape.numbers >= 2 && shape.words == 0 && shape.width == layout.width;
  });
  if (row != skipped.end()) source.warn(*row, "these numbers stand above the table, and are not read");
  return layout;
}

}  // namespace tercafs
