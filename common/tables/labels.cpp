#include "common/tables/labels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "common/errors.hpp"
#include "common/tables/calendar_columns.hpp"

namespace tercafs {
namespace {

bool has_word(std::string_view name, const Strings& known) {
  const auto parts = words(name, " _.-([");
  return !parts.empty() && (find_name(known, parts.front()) || find_name(known, parts.back()));
}

bool is_label_name(std::string_view name) {
  static const Strings known{"set",   "replicate",  "rep",   "id",    "site",  "plot", "treatment", "run",
                             "trial", "experiment", "group", "block", "batch", "well", "strain",    "tank"};
  return has_word(name, known);
}

bool is_species_name(std::string_view name) {
  static const Strings known{"species",  "sp",     "spp",    "taxon",  "taxa", "organism",
                             "variable", "series", "espece", "espèce", "name", "population"};
  return has_word(name, known);
}

bool is_words(const Table& table, std::size_t column) {
  return !table.columns[column].fault.empty() && !table.has_numbers(column);
}

bool differs_within(const std::vector<RowGroup>& groups, const Levels& levels) {
  return std::ranges::any_of(groups, [&](const RowGroup& group) {
    return std::ranges::any_of(
        group.rows, [&](std::size_t row) { return levels.of_row[row] != levels.of_row[group.rows[0]]; });
  });
}

/// Each value of a label has a block of rows to itself, or comes at nearly every time. Counts do neither.
bool is_laid_out_as_label(const std::vector<RowGroup>& times, const Levels& levels) {
  if (3 * levels.names.size() > levels.of_row.size() || !differs_within(times, levels)) return false;
  if (std::ranges::is_sorted(levels.of_row)) return true;
  std::size_t pairs = 0;
  for (const RowGroup& time : times) {
    std::set<std::size_t> seen;
    for (const std::size_t row : time.rows) seen.insert(levels.of_row[row]);
    pairs += seen.size();
  }
  return 10 * pairs >= 9 * times.size() * levels.names.size();
}

/// Whether the time starts again at a change of label, and nowhere else.
bool restarts_time(const std::vector<RowGroup>& groups, const Levels& levels,
                   const std::vector<double>& times) {
  bool restarts = false;
  for (const RowGroup& group : groups) {
    for (std::size_t i = 1; i < group.rows.size(); ++i) {
      if (!(times[group.rows[i]] < times[group.rows[i - 1]])) continue;
      if (levels.of_row[group.rows[i]] == levels.of_row[group.rows[i - 1]]) return false;
      restarts = true;
    }
  }
  return restarts;
}

std::optional<std::size_t> values_column(const Table& table, const DataRequest& request,
                                         const Columns& taken) {
  if (!request.values.empty()) return require_column(table, request.values);
  static const Strings known{"value",   "values", "count",  "counts", "abundance",
                             "density", "n",      "number", "biomass"};
  Columns series = series_columns(table, taken);
  if (series.size() > 1)
    std::erase_if(series, [&](std::size_t i) { return !has_word(table.columns[i].name, known); });
  return series.size() == 1 ? std::optional(series[0]) : std::nullopt;
}

/// A column whose cells are the series that the user or the model names.
std::optional<std::size_t> column_of_names(const Table& table, const Columns& candidates,
                                           const Strings& mapped, const Strings& variables) {
  for (const std::size_t column : candidates) {
    const Strings cells = levels_of(table, column).names;
    const auto among_cells = [&](const std::string& name) {
      return find_name(cells, name) && !table.find(name);
    };
    // One match proves little: a site may be N.
    const int enough = is_species_name(table.columns[column].name) ? 1 : 2;
    if (std::ranges::any_of(mapped, among_cells) || std::ranges::count_if(variables, among_cells) >= enough)
      return column;
  }
  return std::nullopt;
}

}  // namespace

Columns series_columns(const Table& table, const Columns& taken) {
  Columns series;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (table.has_numbers(i) && std::ranges::count(taken, i) == 0) series.push_back(i);
  return series;
}

void mark_labels(Table& table, std::size_t time, const Columns& in_use) {
  const auto times = group_rows(table, {time});
  const Columns series = series_columns(table, {time});
  std::size_t left = series.size();
  for (const std::size_t column : series) {
    const bool named = is_label_name(table.columns[column].name);
    if (left == 1 || std::ranges::count(in_use, column) > 0 || (!named && times.size() == table.lines.size()))
      continue;
    const Levels levels = levels_of(table, column);
    if ((named && 2 * levels.names.size() <= table.lines.size()) || is_laid_out_as_label(times, levels)) {
      table.columns[column].is_label = true;
      --left;
    }
  }
}

Strings labels_telling_apart(const Table& table, const Columns& alike) {
  const auto groups = group_rows(table, alike);
  Strings names;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    if (!table.columns[i].is_label && !is_words(table, i)) continue;
    const Levels levels = levels_of(table, i);
    // A remark or a sample's name is different in every row, and makes no groups.
    if (levels.names.size() < table.lines.size() && differs_within(groups, levels))
      names.push_back(table.columns[i].name);
  }
  return names;
}

Strings labels_of_populations(const Table& table, const Columns& alike, std::size_t time) {
  static const Strings places{"pond",   "lake",   "location", "station", "transect",
                              "island", "colony", "flask",    "jar"};
  const auto groups = group_rows(table, alike);
  Strings names;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const std::string& name = table.columns[i].name;
    if ((!table.columns[i].is_label && !is_words(table, i)) || is_calendar_name(name)) continue;
    const Levels levels = levels_of(table, i);
    if (3 * levels.names.size() > table.lines.size() || !differs_within(groups, levels)) continue;
    if (is_label_name(name) || is_species_name(name) || has_word(name, places) ||
        restarts_time(groups, levels, table.columns[time].values))
      names.push_back(name);
  }
  return names;
}

std::optional<LongForm> find_long_form(const Table& table, const DataRequest& request,
                                       const SeriesWanted& wanted, const Columns& taken) {
  Columns candidates;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (is_words(table, i) && std::ranges::count(taken, i) == 0) candidates.push_back(i);
  Strings mapped;
  for (const auto& [name, column] : request.map)
    if (lower(name) != "t") mapped.push_back(column);

  const auto species = request.species.empty() ? column_of_names(table, candidates, mapped, wanted.names)
                                               : require_column(table, request.species);
  Columns others = taken;
  if (species) others.push_back(*species);
  const auto values = values_column(table, request, others);
  if (values && std::ranges::count(others, *values) > 0)
    throw InputError(fmt::format("--values {}: that column is already in use", request.values));
  if (species && std::ranges::count(taken, *species) > 0)
    throw InputError(fmt::format("--species {}: that column is already in use", request.species));
  if (species && values) return LongForm{.species = *species, .values = *values};
  if (species)
    throw InputError(
        fmt::format("{}: the column {} names the series; say which column has their values with "
                    "--values COLUMN",
                    table.name, table.columns[*species].name));

  const auto is_column = [&](const std::string& name) { return table.find(name) || parse_number(name); };
  for (const std::size_t column : candidates)
    if (values && wanted.several && is_species_name(table.columns[column].name) &&
        std::ranges::none_of(mapped, is_column) && levels_of(table, column).names.size() > 1 &&
        2 * levels_of(table, column).names.size() <= table.lines.size())
      return LongForm{.species = column, .values = *values};
  if (!request.values.empty())
    throw InputError("--values is for a long table; say which column names the series with --species COLUMN");
  return std::nullopt;
}

}  // namespace tercafs
