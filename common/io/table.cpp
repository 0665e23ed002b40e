#include "common/io/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/errors.hpp"
#include "common/io/csv.hpp"
#include "common/io/table_layout.hpp"
#include "common/io/text_file.hpp"
#include "common/range.hpp"

namespace tercafs {
namespace {

/// Reads 1234.5 with `mark` for its point, and with or without thousands separators.
std::optional<double> read_cell(std::string_view cell, char mark) {
  const auto whole = cell.substr(0, cell.find(mark));
  const auto groups = words(trim(whole, "+-"), mark == '.' ? ", '" : ". '");
  std::string plain(whole);
  if (groups.size() > 1) {
    const auto is_group = [](auto group) {
      return group.size() == 3 && std::ranges::all_of(group, is_digit);
    };
    if (groups[0].size() > 3 || groups[0][0] == '0' ||
        !std::all_of(groups.begin() + 1, groups.end(), is_group))
      return std::nullopt;
    std::erase_if(plain, [](char c) { return is_one_of(c, ",. '"); });
  }
  if (whole.size() < cell.size()) plain.append(".").append(cell.substr(whole.size() + 1));
  return parse_number(plain);
}

/// One cell that can be read only one way settles the mark for the table.
char detect_mark(Source& source, const TableLayout& layout) {
  std::optional<std::string_view> doubtful;
  std::size_t for_point = 0;
  std::size_t for_comma = 0;
  for (const auto row : layout.rows) {
    for (const auto cell : split_cells(row, layout.separator)) {
      if (cell.find_first_of(",.") == std::string_view::npos) continue;
      const bool as_point = read_cell(cell, '.').has_value();
      const bool as_comma = read_cell(cell, ',').has_value();
      if (as_point != as_comma) ++(as_point ? for_point : for_comma);
      if (as_point && as_comma && !doubtful && cell.find(',') != std::string_view::npos) doubtful = cell;
    }
  }
  if (for_point + for_comma > 0 || !doubtful) return for_comma > for_point ? ',' : '.';
  if (layout.separator != ';')
    source.fail(*doubtful, fmt::format("'{}' is ambiguous: its comma may mark decimals or thousands; give "
                                       "--decimal comma or --decimal point",
                                       *doubtful));
  source.warn(*doubtful,
              "with semicolons between columns, commas are read as decimal marks; --decimal point reads them "
              "as thousands");
  return ',';
}

void add_row(Table& table, Source& source, const TableLayout& layout, std::string_view row, char mark) {
  auto cells = split_cells(row, layout.separator);
  while (cells.size() > layout.width && cells.back().empty()) cells.pop_back();
  if (cells.size() > layout.width && cells[layout.width].starts_with('#')) cells.resize(layout.width);
  if (cells.size() > layout.width || (cells.size() < layout.width && layout.separator == ' '))
    return source.error(row,
                        fmt::format("this row has {} cells, not {}{}", cells.size(), layout.width,
                                    cells.size() < layout.width ? "; write NA for a missing value" : ""));
  cells.resize(layout.width);
  table.lines.push_back(source.line_number(row));
  for (std::size_t i = 0; i < cells.size(); ++i) {
    Table::Column& column = table.columns[i];
    const auto cell = is_missing_cell(cells[i]) ? "" : trim_right(cells[i].substr(0, cells[i].find(" #")));
    const auto value = cell.empty() ? kMissing : read_cell(cell, mark);
    column.values.push_back(value.value_or(kMissing));
    if (value || !column.fault.empty()) continue;
    const bool other_mark = read_cell(cell, mark == '.' ? ',' : '.').has_value();
    column.fault = source.describe(
        cell, fmt::format("'{}' in column {} {}", shorten(cell), shorten(column.name),
                          other_mark ? "does not use the table's decimal mark" : "is not a finite number"));
  }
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
  return std::ranges::any_of(columns[column].values, [](double value) { return !std::isnan(value); });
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

Table parse_table(std::string bytes, const std::string& name, DecimalMark mark) {
  Source source(name, std::move(bytes));
  const TableLayout layout = find_layout(source);
  const char point = mark == DecimalMark::detect  ? detect_mark(source, layout)
                     : mark == DecimalMark::comma ? ','
                                                  : '.';
  Table table{.name = name, .has_header = !layout.header.empty()};
  for (std::size_t i = 0; i < layout.width; ++i)
    table.columns.push_back(
        {table.has_header ? replace_all(layout.header[i], "\"\"", "\"") : std::to_string(i + 1)});
  for (const auto row : layout.rows) add_row(table, source, layout, row, point);
  source.throw_if_errors();
  // A spreadsheet's margins and row numbers have no name.
  std::erase_if(table.columns, [&](const Table::Column& column) {
    return column.name.empty() || (!table.has_header && std::ranges::all_of(column.values, [](double value) {
             return std::isnan(value);
           }));
  });
  table.warnings = source.warnings();
  return table;
}

Table read_table(const std::filesystem::path& path, DecimalMark mark) {
  return parse_table(read_bytes(path, "table", 64 * kMegabyte), path.string(), mark);
}

}  // namespace tercafs
