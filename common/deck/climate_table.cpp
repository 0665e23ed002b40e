#include "common/deck/climate_table.hpp"
#include <cmath>

#include <fmt/format.h>

#include "common/deck/dated_climate.hpp"
#include "common/deck/parameters.hpp"
#include "common/errors.hpp"

namespace tercafs {
namespace {

ClimateSeries read_series(const Table& table, std::size_t k_column, std::size_t column,
                          const Parameter& parameter) {
  const auto& steps = table.numbers(k_column);
  const auto& values = table.numbers(column);
  ClimateSeries series;
  for (const std::size_t row : table.rows_by_time(k_column)) {
    if (!whole_numbers(0, 1e9).contains(steps[row]))
      table.fail(row, fmt::format("K must be a whole number of steps, not {}", steps[row]));
    if (std::isnan(values[row])) continue;
    if (!series.k.empty() && series.k.back() == steps[row])
      table.fail(row, fmt::format("K = {} is given twice", steps[row]));
    try {
      require_in(parameter.kind->range, values[row], upper(table.columns[column].name));
    } catch (const InputError& error) {
      table.fail(row, error.what());
    }
    series.k.push_back(steps[row]);
    series.value.push_back(values[row]);
  }
  if (series.k.empty())
    throw InputError(fmt::format("{}: column {} has no values", table.name, table.columns[column].name));
  return series;
}

}  // namespace

Strings apply_climate(Deck& deck, const Table& table) {
  std::optional<std::size_t> k_column = table.find("K");
  if (!k_column) k_column = table.find("step");
  Strings absent;
  std::vector<bool> used(table.columns.size());
  for (const Parameter& parameter : parameters_of(deck)) {
    if (!parameter.is_climate()) continue;
    const std::string name = parameter.name(deck);
    auto column = table.find(name);
    if (!column) column = table.find(fmt::format("{}({})", parameter.kind->stem, parameter.owner_name(deck)));
    if (!column || !k_column) {
      absent.push_back(name);
      continue;
    }
    parameter.series(deck) = read_series(table, *k_column, *column, parameter);
    deck.origins[name] = Origin::command_line;
    used[*k_column] = used[*column] = true;
  }
  if (!k_column || !used[*k_column])
    throw InputError(fmt::format("{}: a climate table needs a header with K and some of {}; this one has {}",
                                 table.name, shorten(join(absent), 100),
                                 table.has_header ? shorten(join(table.column_names()), 100) : "no header"));
  Strings warnings = table.warnings;
  for (std::size_t i = 0; i < used.size(); ++i) {
    if (used[i]) continue;
    const std::string& name = table.columns[i].name;
    if (const auto hint = did_you_mean(name, absent); !hint.empty())
      throw InputError(fmt::format("{}: unknown column {}{}", table.name, name, hint));
    warnings.push_back(fmt::format("{}: warning: column {} is no part of the climate, and is not read",
                                   table.name, shorten(name)));
  }
  if (!absent.empty())
    warnings.push_back(fmt::format("{}: warning: there is no column for {}, so the deck's values stand",
                                   table.name, shorten(join(absent), 100)));
  return warnings;
}

Strings apply_dated_climate(Deck& deck, Table table, const TimeOptions& options) {
  const auto scale = table.find("K") || table.find("step") ? std::nullopt : count_times(table, {}, options);
  if (!scale) return apply_climate(deck, table);

  std::erase_if(table.columns, [](const Table::Column& column) { return column.is_label; });
  Table::Column& steps = table.columns[table.find(scale->column).value_or(0)];
  steps.name = "K";
  for (std::size_t row = 0; row < steps.values.size(); ++row) {
    const double time = steps.values[row]++;
    if (!std::isnan(time) && !whole_numbers(0, 1e9).contains(time))
      table.fail(row,
                 fmt::format("this row is at {} {}, which is not a whole step; --time-unit and --time-origin "
                             "set the step and the start",
                             rounded(time), scale->describe()));
  }
  if (options.unit.empty())
    table.warnings.push_back(
        fmt::format("{}: warning: the steps are taken as {}, which is K = 1; --time-unit sets the step",
                    table.name, scale->describe()));
  return apply_climate(deck, table);
}

}  // namespace tercafs
