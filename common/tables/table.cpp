#include "common/tables/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "common/errors.hpp"
#include "common/io/text_file.hpp"
#include "common/range.hpp"
#include "common/tables/calendar_columns.hpp"
#include "common/tables/dates.hpp"
#include "common/tables/decimal_mark.hpp"
#include "common/tables/records.hpp"
#include "common/tables/table_layout.hpp"
#include "common/tables/workbook.hpp"

namespace tercafs {
namespace {

/// Whether the cells count on as 3.1 to 3.9 and 3.10, as plots or months may. Two would be the same number.
std::optional<std::string_view> tenth_in_outline(const Cells& cells) {
  if (std::ranges::none_of(cells, [](auto cell) { return cell.ends_with(".10"); })) return std::nullopt;
  const std::set<std::string_view> all(cells.begin(), cells.end());
  // No outline has 3.0 or 3.05.
  if (std::ranges::any_of(all, [](auto cell) { return cell.find(".0") != std::string_view::npos; }))
    return std::nullopt;
  for (const auto cell : all) {
    if (!cell.ends_with(".10")) continue;
    const std::string stem(cell.substr(0, cell.size() - 2));
    if (std::ranges::all_of(std::string_view("123456789"),
                            [&](char digit) { return all.contains(stem + digit); }))
      return cell;
  }
  return std::nullopt;
}

Table::Column read_column(const Source& source, std::string name, const Cells& cells, char mark) {
  Table::Column column{std::move(name)};
  bool has_text = false;
  for (const auto cell : cells) {
    const bool missing = is_missing_cell(cell);
    const auto value = missing ? std::nullopt : read_cell(cell, mark);
    column.values.push_back(value.value_or(kMissing));
    has_text = has_text || (!value && !cell.empty()) || is_padded_clock(column.name, cell);
    if (value || missing || !column.fault.empty()) continue;
    const bool other_mark = read_cell(cell, mark == '.' ? ',' : '.').has_value();
    column.fault = source.describe(
        cell, fmt::format("'{}' in column {} {}", shorten(plain_text(cell)), shorten(column.name),
                          other_mark ? "does not use the table's decimal mark" : "is not a finite number"));
  }
  if (const auto tenth = column.fault.empty() ? tenth_in_outline(cells) : std::nullopt) {
    has_text = true;
    column.fault = source.describe(
        *tenth,
        fmt::format("column {} seems to count on from {}9 to {}, so it is read as labels, not as numbers",
                    shorten(column.name), tenth->substr(0, tenth->size() - 2), *tenth));
  }
  if (has_text) std::ranges::transform(cells, std::back_inserter(column.text), plain_text);
  return column;
}

/// Replicates often stand under one heading, which then names only the first of them.
void warn_of_nameless_columns(Table& table) {
  const auto is_full = [&](const Table::Column& column) {
    const auto numbers =
        std::ranges::count_if(column.values, [](double value) { return !std::isnan(value); });
    return 2 * static_cast<std::size_t>(numbers) > table.lines.size();
  };
  Strings places;
  bool past_margin = false;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    if (!table.columns[i].name.empty())
      past_margin = true;
    else if (past_margin && is_full(table.columns[i]))
      places.push_back(std::to_string(i + 1));
  }
  if (!places.empty())
    table.warnings.push_back(
        fmt::format("{}: warning: the numbers in column{} {} have no name above them, and are not read",
                    table.name, places.size() == 1 ? "" : "s", shorten(join(places), 60)));
}

/// A spreadsheet's margins and row numbers have no name. Without a header, words matter only if they are
/// dates, or may tell apart rows of the same time.
void drop_idle_columns(Table& table) {
  std::vector<Table::Column> kept;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const auto times_repeat = [&] {
      return !kept.empty() && std::isfinite(std::reduce(kept[0].values.begin(), kept[0].values.end())) &&
             std::set(kept[0].values.begin(), kept[0].values.end()).size() < table.lines.size();
    };
    const bool idle_words = !table.has_header && !table.has_numbers(i) &&
                            (kind_of_column(table, i) == ColumnKind::other || i > 1) &&
                            (table.columns[i].fault.empty() || !times_repeat());
    // pandas writes no name over its index of dates.
    if (table.columns[i].name.empty() && i == 0 && kind_of_column(table, i) != ColumnKind::other)
      table.columns[i].name = "timestamp";
    if (!table.columns[i].name.empty() && !idle_words) kept.push_back(std::move(table.columns[i]));
  }
  table.columns = std::move(kept);
}

void number_readings(Table& table, std::optional<double> step) {
  Table::Column times{"time"};
  for (std::size_t row = 0; row < table.lines.size(); ++row)
    times.values.push_back(static_cast<double>(row) * step.value_or(1));
  table.columns.insert(table.columns.begin(), std::move(times));
  if (!step)
    table.warnings.push_back(
        fmt::format("{}: warning: no row gives the times, so the readings count 0, 1, 2 and so on; "
                    "--time-step gives their spacing",
                    table.name));
}

Table parse_text_table(std::string bytes, const std::string& name, const TableOptions& options,
                       bool tabs_only) {
  Source source(name, std::move(bytes));
  const TableLayout layout = tabs_only ? find_layout_with(source, "\t") : find_layout(source);
  const CellGrid grid = cut_into_cells(source, layout, options.series);
  const char point = options.decimal == DecimalMark::detect  ? detect_mark(source, grid, layout.separator)
                     : options.decimal == DecimalMark::comma ? ','
                                                             : '.';

  Table table{
      .name = name, .has_header = !grid.names.empty(), .lines = grid.lines, .warnings = source.warnings()};
  for (std::size_t i = 0; i < grid.columns.size(); ++i)
    table.columns.push_back(read_column(source, table.has_header ? grid.names[i] : std::to_string(i + 1),
                                        grid.columns[i], point));
  warn_of_nameless_columns(table);
  drop_idle_columns(table);
  if (table.columns.empty()) throw InputError(fmt::format("{}: no column has both a name and numbers", name));

  if (grid.lacks_times)
    number_readings(table, options.time_step);
  else if (options.time_step)
    throw InputError(fmt::format("{}: --time-step is for series along rows that have no row of times", name));
  return table;
}

}  // namespace

Strings Table::column_names() const {
  Strings names;
  for (const Column& column : columns) names.push_back(column.name);
  return names;
}

std::optional<std::size_t> Table::find(std::string_view column) const {
  const Strings names = column_names();
  if (std::ranges::count(names, upper(column), upper) > 1)
    throw InputError(fmt::format("{}: two columns are named {}", name, column));
  return find_name(names, column);
}

bool Table::has_numbers(std::size_t column) const {
  return !columns[column].is_label &&
         std::ranges::any_of(columns[column].values, [](double value) { return !std::isnan(value); });
}

std::string Table::cell(std::size_t column, std::size_t row) const {
  if (!columns[column].text.empty()) return columns[column].text[row];
  return std::isnan(columns[column].values[row]) ? "" : exact(columns[column].values[row]);
}

const std::vector<double>& Table::numbers(std::size_t column) const {
  if (!columns[column].fault.empty()) throw InputError(columns[column].fault);
  return columns[column].values;
}

std::vector<std::size_t> Table::rows_by_time(std::size_t time_column) const {
  const auto& times = numbers(time_column);
  std::vector<std::size_t> rows;
  for (std::size_t row = 0; row < times.size(); ++row) {
    if (!std::isnan(times[row]))
      rows.push_back(row);
    else if (std::ranges::any_of(columns,
                                 [&](const Column& column) { return !std::isnan(column.values[row]); }))
      fail(row, fmt::format("this row has no {}", columns[time_column].name));
  }
  std::ranges::stable_sort(rows, {}, [&](std::size_t row) { return times[row]; });
  return rows;
}

void Table::fail(std::size_t row, std::string_view message) const {
  throw InputError(fmt::format("{}:{}: {}", name, lines[row], message));
}

Table parse_table_with(std::string bytes, const std::string& name, const TableOptions& options) {
  if (!is_workbook(bytes)) return parse_text_table(std::move(bytes), name, options, false);
  SheetText sheet = read_sheet(bytes, name, options.sheet, options.decimal == DecimalMark::comma ? ',' : '.');
  TableOptions settled = options;
  if (sheet.has_fractions && options.decimal == DecimalMark::detect) settled.decimal = DecimalMark::point;
  Table table = parse_text_table(std::move(sheet.text), name, settled, true);
  table.warnings.insert(table.warnings.begin(), sheet.warnings.begin(), sheet.warnings.end());
  return table;
}

Table parse_table(std::string bytes, const std::string& name, DecimalMark mark) {
  return parse_table_with(std::move(bytes), name, {.decimal = mark});
}

Table read_table(const std::filesystem::path& path, DecimalMark mark) {
  return parse_table(read_bytes(path, "table", 64 * kMegabyte), path.string(), mark);
}

}  // namespace tercafs
