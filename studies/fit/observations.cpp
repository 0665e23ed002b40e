#include "studies/fit/observations.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "common/errors.hpp"
#include "common/range.hpp"

namespace tercafs {
namespace {

/// For each name, its column of the table.
std::vector<std::optional<std::size_t>> match_columns(const Table& table, const Strings& names,
                                                      std::size_t variables, const ColumnMap& map,
                                                      std::size_t time) {
  std::vector<std::optional<std::size_t>> columns(names.size());
  const auto is_taken = [&](std::size_t column) {
    return column == time || std::ranges::count(columns, column) > 0;
  };
  for (const auto& [name, column_name] : map) {
    if (lower(name) == "t") continue;
    const auto index = find_name(names, name);
    if (!index)
      throw InputError(
          fmt::format("--map {}={}: the model has no {}; write the model's name first, one of t, {}", name,
                      column_name, name, shorten(join(names), 200)));
    const std::size_t column = require_column(table, column_name);
    if (columns[*index] || is_taken(column))
      throw InputError(fmt::format("--map {}={}: {} is already matched", name, column_name,
                                   columns[*index] ? name : column_name));
    columns[*index] = column;
  }
  for (std::size_t i = 0; i < names.size(); ++i)
    if (const auto column = columns[i] ? std::nullopt : table.find(names[i]); column && !is_taken(*column))
      columns[i] = column;
  const auto any_matched = [&] {
    return std::ranges::any_of(columns, [](auto column) { return column.has_value(); });
  };
  if (any_matched()) return columns;
  for (std::size_t i = 0; i < variables; ++i)
    if (const auto column = find_without_unit(table, names[i]); column && !is_taken(*column))
      columns[i] = column;
  if (any_matched()) return columns;

  std::vector<std::size_t> candidates;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (i != time && (table.columns.size() == 2 || table.has_numbers(i))) candidates.push_back(i);
  if (variables == 1 && candidates.size() == 1) {
    columns[0] = candidates[0];
    return columns;
  }
  Strings wanted;
  for (std::size_t i = 0; i < std::min<std::size_t>(variables, 2); ++i)
    wanted.push_back(fmt::format("--map {}=COLUMN", names[i]));
  throw InputError(
      fmt::format("{}: no column is named like the model's {}; {}. Say which is which with {}{}", table.name,
                  shorten(join(names), 100), column_list(table), join(wanted, " "),
                  variables == 1 && candidates.size() > 1 ? ", or fit each with --by series" : ""));
}

}  // namespace

Line Observations::markers(std::size_t index) const {
  Line line{series[index].label,
            {},
            {},
            kBlack,
            points.size() > 120 * series.size() ? Stroke::dots : Stroke::small_markers};
  for (const Point& point : points) {
    if (point.series != index) continue;
    line.x.push_back(times[point.time]);
    line.y.push_back(point.value);
  }
  return line;
}

Observations observe(const Table& table, const Strings& names, std::size_t variables, const ColumnMap& map) {
  const std::size_t time = find_time_column(table, map);
  const auto columns = match_columns(table, names, variables, map, time);
  Observations data{table.name, table.has_header ? table.columns[time].name : "time"};
  const auto label = [&](std::size_t column) {
    return (table.has_header ? "" : "column ") + table.columns[column].name;
  };
  Strings matches{"t = " + label(time)};
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!columns[i]) continue;
    data.series.push_back({label(*columns[i]), i});
    matches.push_back(fmt::format("{} = {}", names[i], label(*columns[i])));
  }
  for (const std::size_t row : table.rows_by_time(time)) {
    for (std::size_t s = 0; s < data.series.size(); ++s) {
      const double value = table.numbers(*columns[data.series[s].column])[row];
      if (std::isnan(value)) continue;
      if (std::abs(value) > 1e100) table.fail(row, "a value past 1e100 cannot be fitted");
      if (data.times.empty() || data.times.back() != table.numbers(time)[row])
        data.times.push_back(table.numbers(time)[row]);
      data.points.push_back({data.times.size() - 1, s, value, table.lines[row]});
    }
  }
  for (std::size_t s = 0; s < data.series.size(); ++s)
    if (data.markers(s).x.empty())
      throw InputError(fmt::format("{}: column {} has no values", table.name, data.series[s].label));
  Strings unused;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (i != time && std::ranges::count(columns, i) == 0 && !table.columns[i].is_label)
      unused.push_back(label(i));
  data.notes = {fmt::format("Columns: {}{}.", join(matches),
                            unused.empty() ? "" : "; not used: " + shorten(join(unused), 100))};
  return data;
}

}  // namespace tercafs
