#include "common/tables/reshape.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "common/errors.hpp"
#include "common/range.hpp"
#include "common/tables/table_layout.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostSpreadCells = 20'000'000;

/// About the column's first cell that is not a number, so that a word in a row left out does no harm.
std::string first_fault(const Table& table, const Table::Column& column) {
  for (std::size_t row = 0; row < column.text.size(); ++row)
    if (std::isnan(column.values[row]) && !is_missing_cell(column.text[row]))
      return fmt::format("{}:{}: '{}' in column {} is not a finite number", table.name, table.lines[row],
                         shorten(column.text[row]), shorten(column.name));
  return "";
}

std::vector<bool> rows_matching(const Table& table, std::size_t column, const Levels& levels,
                                const std::string& value) {
  const auto number = parse_number(replace_all(value, ",", "."));
  const bool exactly = std::ranges::count(levels.names, value) > 0;
  std::vector<bool> matches;
  for (std::size_t row = 0; row < table.lines.size(); ++row) {
    const std::string& name = levels.names[levels.of_row[row]];
    matches.push_back(exactly ? name == value
                              : upper(name) == upper(value) || number == table.columns[column].values[row]);
  }
  if (std::ranges::count(matches, true) == 0)
    throw InputError(fmt::format(
        "{}: no row has {}={}{}; the values are {}", table.name, table.columns[column].name, shorten(value),
        number ? "" : did_you_mean(value, levels.names), shorten(join(levels.names), 200)));
  return matches;
}

}  // namespace

Levels levels_of(const Table& table, std::size_t column) {
  Levels levels;
  std::map<std::string, std::size_t> known;
  for (std::size_t row = 0; row < table.lines.size(); ++row) {
    const auto [entry, is_new] = known.try_emplace(table.cell(column, row), known.size());
    if (is_new) levels.names.push_back(entry->first);
    levels.of_row.push_back(entry->second);
  }
  return levels;
}

Table only_rows(const Table& table, const std::vector<std::size_t>& rows) {
  Table part{.name = table.name, .has_header = table.has_header};
  for (const std::size_t row : rows) part.lines.push_back(table.lines[row]);
  for (const Table::Column& whole : table.columns) {
    Table::Column column{.name = whole.name, .is_label = whole.is_label};
    for (const std::size_t row : rows) {
      column.values.push_back(whole.values[row]);
      if (!whole.text.empty()) column.text.push_back(whole.text[row]);
    }
    column.fault = first_fault(part, column);
    part.columns.push_back(std::move(column));
  }
  return part;
}

Table rows_where(const Table& table, std::size_t column, const Strings& values, bool keep) {
  const Levels levels = levels_of(table, column);
  std::vector<bool> matched(table.lines.size());
  for (const auto& value : values) {
    const auto matches = rows_matching(table, column, levels, value);
    for (std::size_t row = 0; row < matched.size(); ++row) matched[row] = matched[row] || matches[row];
  }

  std::vector<std::size_t> rows;
  for (std::size_t row = 0; row < matched.size(); ++row)
    if (matched[row] == keep) rows.push_back(row);
  if (rows.empty())
    throw InputError(
        fmt::format("{}: the condition on {} leaves no rows", table.name, table.columns[column].name));
  return only_rows(table, rows);
}

std::vector<RowGroup> group_rows(const Table& table, const std::vector<std::size_t>& columns) {
  std::vector<RowGroup> groups;
  std::map<Strings, std::size_t> known;
  for (std::size_t row = 0; row < table.lines.size(); ++row) {
    Strings key;
    for (const std::size_t column : columns) key.push_back(table.cell(column, row));
    const auto [entry, is_new] = known.try_emplace(key, known.size());
    if (is_new) groups.push_back({key});
    groups[entry->second].rows.push_back(row);
  }
  return groups;
}

void spread_species(Table& table, std::size_t species, std::size_t values) {
  const Table::Column source = table.columns[values];
  const std::size_t rows = table.lines.size();
  std::vector<Table::Column> spread;
  std::map<std::string, std::size_t> known;  // in any letter case, as the names of columns are
  for (std::size_t row = 0; row < rows; ++row) {
    const std::string name = table.cell(species, row);
    if (name.empty() && is_missing_cell(table.cell(values, row))) continue;
    if (name.empty()) table.fail(row, fmt::format("this row has no {}", table.columns[species].name));

    const auto [entry, is_new] = known.try_emplace(upper(name), known.size());
    if (known.size() * rows > kMostSpreadCells)
      throw InputError(fmt::format("{}: the column {} names too many species; pick some with --where",
                                   table.name, table.columns[species].name));
    if (is_new)
      spread.push_back(
          {.name = name, .values = std::vector(rows, kMissing), .text = Strings(source.text.size())});
    spread[entry->second].values[row] = source.values[row];
    if (!source.text.empty()) spread[entry->second].text[row] = source.text[row];
  }

  table.columns[species].is_label = true;
  table.columns.erase(table.columns.begin() + static_cast<std::ptrdiff_t>(values));
  for (Table::Column& column : spread) {
    column.fault = first_fault(table, column);
    table.columns.push_back(std::move(column));
  }
}

Table stack_series(const Table& table, const std::vector<std::size_t>& series, const std::string& label) {
  Table rest{.name = table.name, .has_header = true, .lines = table.lines};
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (std::ranges::count(series, i) == 0) rest.columns.push_back(table.columns[i]);

  std::vector<std::size_t> rows;
  Table::Column names{.name = label, .is_label = true};
  Table::Column values{"value"};
  for (const std::size_t column : series) {
    for (std::size_t row = 0; row < table.lines.size(); ++row) {
      rows.push_back(row);
      names.text.push_back(table.columns[column].name);
      values.values.push_back(table.columns[column].values[row]);
      values.text.push_back(table.cell(column, row));
    }
  }
  names.values.assign(rows.size(), kMissing);

  Table stacked = only_rows(rest, rows);
  values.fault = first_fault(stacked, values);
  stacked.columns.push_back(std::move(names));
  stacked.columns.push_back(std::move(values));
  return stacked;
}

}  // namespace tercafs
