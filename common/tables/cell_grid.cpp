#include "common/tables/cell_grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "common/io/csv.hpp"
#include "common/tables/moment.hpp"
#include "common/tables/records.hpp"

namespace tercafs {
namespace {

bool is_word_cell(std::string_view cell) { return !is_missing_cell(cell) && !looks_numeric(cell, ','); }
bool is_number_cell(std::string_view cell) { return looks_numeric(cell, ','); }

void add_cells(CellGrid& grid, Source& source, const TableLayout& layout, std::string_view row) {
  auto cells = split_cells(row, layout.separator);
  while (cells.size() > layout.width && cells.back().empty()) cells.pop_back();
  if (cells.size() > layout.width && cells[layout.width].starts_with('#')) cells.resize(layout.width);
  if (cells.size() > layout.width || (cells.size() < layout.width && layout.separator == ' '))
    return source.error(row,
                        fmt::format("this row has {} cells, not {}{}", cells.size(), layout.width,
                                    cells.size() < layout.width ? "; write NA for a missing value" : ""));
  cells.resize(layout.width, row.substr(row.size()));
  grid.lines.push_back(source.line_number(row));
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const auto bare = trim_right(cells[i].substr(0, cells[i].find(" #")));
    grid.columns[i].push_back(bare.size() < cells[i].size() && !is_word_cell(bare) ? bare : cells[i]);
  }
}

Cells row_of(const CellGrid& grid, std::size_t row, std::size_t first_column = 0) {
  Cells cells;
  for (std::size_t i = first_column; i < grid.columns.size(); ++i) cells.push_back(grid.columns[i][row]);
  return cells;
}

/// Dates count as ascending, since they cannot be anything but times.
bool ascends(Cells cells) {
  std::erase_if(cells, [](auto cell) { return cell.empty() || is_summary_word(cell); });
  if (std::ranges::all_of(cells, [](auto cell) { return parse_moment(cell).has_value(); }))
    return !cells.empty();
  const auto value = [](std::string_view cell) { return parse_number(replace_all(cell, ",", ".")); };
  return std::ranges::adjacent_find(
             cells, [&](auto a, auto b) { return !value(a) || value(a) >= value(b); }) == cells.end();
}

/// How many columns at the left hold the names of the rows.
std::size_t naming_columns(const CellGrid& grid) {
  const auto first_numbers = std::ranges::find_if(
      grid.columns, [](const Cells& cells) { return std::ranges::any_of(cells, is_number_cell); });
  return static_cast<std::size_t>(first_numbers - grid.columns.begin());
}

Strings row_names(const CellGrid& grid, std::size_t naming) {
  Strings names;
  for (std::size_t row = 0; row < grid.lines.size(); ++row) {
    Strings parts;
    for (std::size_t i = 0; i < naming; ++i)
      if (!grid.columns[i][row].empty()) parts.push_back(plain_text(grid.columns[i][row]));
    names.push_back(join(parts, " "));
  }
  return names;
}

bool names_times(const std::string& name) { return is_time_name(name) || lower(name) == "date"; }

/// Whether the first row holds the times, under a corner that is empty or says what the rows are.
bool is_headed_by_times(const CellGrid& grid, const Strings& names, std::size_t naming) {
  static const Strings corners{"",         "species",    "series",    "name",   "well",
                               "site",     "sample",     "taxon",     "strain", "id",
                               "variable", "population", "treatment", "country"};
  const auto parts = words(names[0]);
  return find_name(corners, parts.empty() ? "" : parts.back()) && ascends(row_of(grid, 0, naming));
}

bool runs_along_rows(const CellGrid& grid, const Strings& names, std::size_t naming) {
  const bool named_columns = !grid.names.empty() && std::ranges::count(grid.names, "") * 2 <
                                                        static_cast<std::ptrdiff_t>(grid.names.size());
  if (named_columns || naming == 0 || grid.columns.size() < naming + 3 ||
      std::set(names.begin(), names.end()).size() < names.size())
    return false;
  for (std::size_t row = 0; row < names.size(); ++row)
    if (names_times(names[row]) && ascends(row_of(grid, row, naming))) return true;
  return is_headed_by_times(grid, names, naming) ||
         (grid.columns.size() > 5 && std::ranges::all_of(names, is_well_name));
}

/// The 3 of "Day 3", "X3" or "3 h".
std::string_view number_within(std::string_view name) {
  const auto first = name.find_first_of("0123456789");
  if (first == std::string_view::npos || parse_moment(name)) return name;
  return name.substr(first, name.find_last_of("0123456789") + 1 - first);
}

CellGrid turned(const CellGrid& grid, const Cells& header, Strings names, std::size_t naming) {
  CellGrid result;
  for (std::size_t row = 0; row < names.size(); ++row) result.columns.push_back(row_of(grid, row, naming));
  result.lines.assign(grid.columns.size() - naming, grid.lines[0]);

  const auto has_digits = [](std::string_view name) { return std::ranges::any_of(name, is_digit); };
  const bool has_time_row = std::ranges::any_of(names, names_times);
  if (!has_time_row && header.size() > naming + 1 && has_digits(header[naming]) &&
      has_digits(header[naming + 1])) {
    Cells& times = *result.columns.emplace(result.columns.begin());
    for (std::size_t i = naming; i < header.size(); ++i) times.push_back(number_within(header[i]));
    names.insert(names.begin(), "time");
  } else if (!has_time_row && naming > 0 && is_headed_by_times(grid, names, naming)) {
    names[0] = "time";
  } else {
    result.lacks_times = !has_time_row;
  }
  for (std::size_t i = 0; i < names.size(); ++i)
    if (names[i].empty()) names[i] = fmt::format("row {}", i + 1);
  result.names = std::move(names);
  return result;
}

/// A first row such as "time,0,0.5,1" names its columns by dose.
void take_numeric_header(CellGrid& grid) {
  if (grid.lines.size() < 3 || !names_times(std::string(grid.columns[0][0])) ||
      !is_number_cell(grid.columns[0][1]))
    return;
  grid.names.clear();
  for (Cells& cells : grid.columns) {
    grid.names.push_back(plain_text(cells[0]));
    cells.erase(cells.begin());
  }
  grid.lines.erase(grid.lines.begin());
}

/// A header of two rows, as `Control` and `Treated` above `A, B, A, B`. Each heading spans the blanks after
/// it.
void join_upper_header(CellGrid& grid, const Source& source, const TableLayout& layout) {
  const auto times_named = [](const Strings& names) {
    std::map<std::string, std::size_t> times;
    for (const auto& name : names)
      if (!name.empty()) ++times[upper(name)];
    return times;
  };
  auto before = times_named(grid.names);
  if (before.empty() || layout.separator == ' ') return;
  const std::size_t line = source.line_number(layout.header[0]);
  if (line < 2) return;

  const Cells above = split_cells(source.lines()[line - 2], layout.separator);
  Strings joined = grid.names;
  std::string heading;
  for (std::size_t i = 0; i < joined.size(); ++i) {
    if (i < above.size() && !above[i].empty()) heading = plain_text(above[i]);
    if (!heading.empty() && before[upper(joined[i])] > 1) joined[i] = heading + " " + joined[i];
  }
  if (std::ranges::all_of(times_named(joined), [](const auto& entry) { return entry.second == 1; }))
    grid.names = std::move(joined);
}

}  // namespace

std::string plain_text(std::string_view cell) {
  Strings parts;
  for (const auto line : words(cell, "\n")) parts.emplace_back(trim(line));
  return replace_all(join(parts, " "), "\"\"", "\"");
}

bool is_well_name(std::string_view name) {
  return name.size() >= 2 && name.size() <= 3 && name[0] >= 'A' && name[0] <= 'P' &&
         std::ranges::all_of(name.substr(1), is_digit);
}

CellGrid cut_into_cells(Source& source, const TableLayout& layout, SeriesRun series) {
  CellGrid grid{.columns = std::vector<Cells>(layout.width)};
  for (const auto name : layout.header) grid.names.push_back(plain_text(name));
  join_upper_header(grid, source, layout);
  for (const auto row : layout.rows) add_cells(grid, source, layout, row);
  source.throw_if_errors();

  const std::size_t naming = naming_columns(grid);
  const bool may_turn = series != SeriesRun::down_columns && naming < layout.width &&
                        (series == SeriesRun::along_rows || (naming > 0 && grid.lines.size() <= 10'000));
  if (Strings names = may_turn ? row_names(grid, naming) : Strings{};
      may_turn && (series == SeriesRun::along_rows || runs_along_rows(grid, names, naming)))
    grid = turned(grid, layout.header, std::move(names), naming);
  else
    take_numeric_header(grid);

  // A column of totals has become the last row.
  if (grid.lines.size() > 1 && is_summary_word(grid.columns[0].back()) &&
      is_number_cell(grid.columns[0][0])) {
    source.warn(grid.columns[0].back(), "these totals are left out");
    for (Cells& cells : grid.columns) cells.pop_back();
    grid.lines.pop_back();
  }
  return grid;
}

}  // namespace tercafs
