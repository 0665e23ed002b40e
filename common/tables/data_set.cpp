#include "common/tables/data_set.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "common/errors.hpp"
#include "common/tables/cell_grid.hpp"
#include "common/tables/labels.hpp"
#include "common/tables/sheet_habits.hpp"

namespace tercafs {
namespace {

/// `Aa` and `AA` may be two genotypes, but `North` and `north` are more likely one site.
void warn_of_other_case(DataSet& data, std::size_t column, const Strings& values) {
  const Strings names = levels_of(data.table, column).names;
  for (const auto& name : names) {
    const auto value = find_name(values, name);
    if (value && std::ranges::count(values, name) == 0 && std::ranges::count(names, values[*value]) > 0)
      data.warnings.push_back(
          fmt::format("--where takes '{0}' and '{1}' for different labels; if they are one, give {0},{1}",
                      shorten(values[*value]), shorten(name)));
  }
}

/// Values for one column are alternatives, and conditions on different columns must all hold.
void pick_rows(DataSet& data, const ColumnMap& where) {
  std::map<std::pair<std::size_t, bool>, Strings> conditions;
  Strings written;
  for (const auto& [name, value] : where) {
    const bool keep = !name.ends_with('!');
    const std::size_t column = require_column(data.table, std::string(trim_right(name, "! ")));
    Strings& values = conditions[{column, keep}];
    if (find_name(levels_of(data.table, column).names, value))
      values.push_back(value);
    else
      for (const auto piece : split(value, ',')) values.emplace_back(trim(piece));
    written.push_back(fmt::format("{}={}", name, value));
  }
  if (conditions.empty()) return;

  const std::size_t before = data.table.lines.size();
  for (const auto& [condition, values] : conditions) {
    warn_of_other_case(data, condition.first, values);
    data.table = rows_where(data.table, condition.first, values, condition.second);
    data.table.columns[condition.first].is_label = true;
  }
  data.notes.push_back(
      fmt::format("Rows: the {} of {} where {}.", data.table.lines.size(), before, join(written)));
}

bool matches_time(const ColumnMap::value_type& match) { return lower(match.first) == "t"; }

std::size_t settle_time(DataSet& data, const TimeOptions& options) {
  const bool given = std::ranges::any_of(data.map, matches_time);
  data.scale = count_times(
      data.table, given ? std::optional(find_time_column(data.table, data.map)) : std::nullopt, options);
  if (!data.scale && !(options.unit + options.origin).empty())
    throw InputError(
        fmt::format("{}: --time-unit and --time-origin are for dates and clock times, but the times "
                    "are plain numbers",
                    data.table.name));

  const std::size_t time =
      data.scale ? require_column(data.table, data.scale->column) : find_time_column(data.table, data.map);
  data.time_column = data.table.columns[time].name;
  data.table.columns[time].is_label = false;
  std::erase_if(data.map, matches_time);
  data.map.emplace_back("t", data.time_column);
  if (data.scale) data.notes.push_back(fmt::format("Time counts in {}.", data.scale->describe()));
  return time;
}

/// The columns that the user or the model names.
Columns named_columns(const Table& table, const DataRequest& request, const SeriesWanted& wanted) {
  Strings names = wanted.names;
  names.push_back(request.values);
  for (const auto& match : request.map) names.push_back(match.second);
  Columns columns;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (find_name(names, table.columns[i].name)) columns.push_back(i);
  return columns;
}

/// The columns that pick or group the rows.
std::set<std::size_t> sorting_columns(const Table& table, const DataRequest& request) {
  std::set<std::size_t> columns;
  for (const auto& condition : request.where)
    columns.insert(require_column(table, std::string(trim_right(condition.first, "! "))));
  for (const auto& name : request.by)
    if (const auto column = table.find(name)) columns.insert(*column);
  return columns;
}

Columns columns_called(const Table& table, const Strings& names) {
  Columns columns;
  for (const auto& name : names) columns.push_back(require_column(table, name));
  return columns;
}

void warn_of_namesakes(DataSet& data, const Columns& series) {
  std::set<std::string> seen;
  Strings repeated;
  for (const std::size_t i : series)
    if (const auto& name = data.table.columns[i].name;
        !seen.insert(name).second && !find_name(repeated, name))
      repeated.push_back(name);
  if (!repeated.empty())
    data.warnings.push_back(
        fmt::format("columns of the same name ({}) are fitted together as replicates; to fit them apart, "
                    "give each its own name",
                    shorten(join(repeated), 60)));
}

/// The heading above the names of series along rows is no column, once the table is turned.
Columns grouping_columns(const Table& table, const Strings& by) {
  try {
    return columns_called(table, by);
  } catch (const InputError& error) {
    if (series_columns(table, {}).size() < 3) throw;
    throw InputError(fmt::format("{}. To fit each of those series, give --by series", error.what()));
  }
}

/// `--by well` and the like make each series a group, unless the table has a column of that name.
void stack_if_asked(DataSet& data, const Strings& by, std::size_t time) {
  const auto word = std::ranges::find_if(by, [&](const std::string& name) {
    return find_name({"well", "column", "row", "series", "species"}, name) && !data.table.find(name);
  });
  if (word == by.end()) return;
  if (data.map.size() > 1)
    throw InputError(fmt::format("--by {} fits every series, so --map can name only the time t", *word));

  Columns series = series_columns(data.table, {time});
  const auto is_well = [&](std::size_t i) { return is_well_name(data.table.columns[i].name); };
  // A plate reader also records its temperature and its cycle.
  if (lower(*word) == "well" && std::ranges::any_of(series, is_well))
    std::erase_if(series, std::not_fn(is_well));
  const auto is_total = [&](std::size_t i) {
    return find_name({"total", "totals", "grand total", "subtotal", "sum", "mean", "average"},
                     data.table.columns[i].name)
        .has_value();
  };
  if (!std::ranges::all_of(series, is_total)) std::erase_if(series, is_total);
  if (series.empty()) throw InputError(fmt::format("{}: there are no series to fit", data.table.name));

  Strings unused;
  for (const std::size_t i : series_columns(data.table, {time})) {
    if (std::ranges::count(series, i) > 0) continue;
    unused.push_back(data.table.columns[i].name);
    data.table.columns[i].is_label = true;
  }
  if (!unused.empty())
    data.notes.push_back(fmt::format("Not {}, and not fitted: {}.",
                                     lower(*word) == "well" ? "wells" : "series",
                                     shorten(join(unused), 100)));
  warn_of_namesakes(data, series);
  data.table = stack_series(data.table, series, *word);
}

/// A slip in a species' name would quietly take its row out of the series.
void warn_of_slips(DataSet& data, std::size_t species) {
  std::map<std::string, std::vector<std::size_t>> rows;
  for (std::size_t row = 0; row < data.table.lines.size(); ++row)
    rows[lower(data.table.cell(species, row))].push_back(row);
  rows.erase("");
  std::size_t most = 0;
  for (const auto& entry : rows) most = std::max(most, entry.second.size());
  Strings common;
  for (const auto& [name, own] : rows)
    if (2 * own.size() > most) common.push_back(name);

  for (const auto& [name, own] : rows) {
    if (3 * own.size() > most || data.warnings.size() >= 5) continue;
    const std::string hint = did_you_mean(name, common);
    if (own.size() == 1 || !hint.empty())
      data.warnings.push_back(fmt::format(
          "line {}: '{}' has only {} row{}, but is read as a series of its own{}", data.table.lines[own[0]],
          shorten(data.table.cell(species, own[0])), own.size(), own.size() == 1 ? "" : "s", hint));
  }
}

/// Rows that agree in the columns `alike` are one series.
void warn_of_pooling(DataSet& data, const Columns& alike) {
  const std::size_t time = require_column(data.table, data.time_column);
  Columns at_one_time = alike;
  at_one_time.push_back(time);
  Strings labels = labels_telling_apart(data.table, at_one_time);
  const bool same_time = !labels.empty();
  if (!same_time) labels = labels_of_populations(data.table, alike, time);
  if (labels.empty()) return warn_of_finer_dates(data, at_one_time);
  Strings by = data.by;
  by.insert(by.end(), labels.begin(), labels.end());
  const std::string list = join(by, ",");
  const bool one = labels.size() == 1;
  data.warnings.push_back(fmt::format(
      "the {} {} {} apart rows{}, which are fitted as one series; --by {} fits "
      "each group, and "
      "--where picks one",
      one ? "column" : "columns", join(labels), one ? "tells" : "tell", same_time ? " of the same time" : "",
      list.find(' ') == std::string::npos ? list : "'" + list + "'"));
}

}  // namespace

void DataSet::count_from_one() {
  if (!scale) return;
  for (double& time : table.columns[require_column(table, time_column)].values) ++time;
  if (scale->origin) *scale->origin -= scale->days_in_unit;
  notes.push_back(fmt::format("One unit is a step, and {} is step 1.", scale->zero));
}

DataSet prepare_data(Table table, const DataRequest& request, const SeriesWanted& wanted) {
  DataSet data{.table = std::move(table), .map = request.map};
  drop_subtotals(data);
  for (const std::size_t column : sorting_columns(data.table, request)) fill_down(data, column);
  pick_rows(data, request.where);
  for (const auto& name : request.by)
    if (const auto column = data.table.find(name)) data.table.columns[*column].is_label = true;
  const std::size_t time = settle_time(data, request.time);
  const Columns in_use = named_columns(data.table, request, wanted);
  set_aside_calendar(data, time, in_use);
  warn_of_packed_times(data, time);
  if (std::ranges::none_of(request.map, matches_time)) {
    warn_of_second_time(data);
    warn_of_lettered_time(data, time);
  }
  mark_labels(data.table, time, in_use);
  stack_if_asked(data, request.by, time);

  for (const std::size_t column : grouping_columns(data.table, request.by)) {
    data.table.columns[column].is_label = true;
    data.by.push_back(data.table.columns[column].name);
  }
  if (find_name(data.by, data.time_column))
    throw InputError(fmt::format("--by {}: that column is the time", data.time_column));

  Strings alike = data.by;
  alike.push_back(data.time_column);
  if (const auto form = find_long_form(data.table, request, wanted, columns_called(data.table, alike))) {
    alike.push_back(data.table.columns[form->species].name);
    data.notes.push_back(fmt::format("The column {} names the series, and {} has their values.", alike.back(),
                                     data.table.columns[form->values].name));
    warn_of_slips(data, form->species);
    spread_species(data.table, form->species, form->values);
  }
  std::erase(alike, data.time_column);
  warn_of_pooling(data, columns_called(data.table, alike));
  warn_of_sample_size(data, wanted);
  warn_of_wrapping(data, columns_called(data.table, alike));
  if (!data.by.empty()) data.groups = group_rows(data.table, columns_called(data.table, data.by));
  return data;
}

}  // namespace tercafs
