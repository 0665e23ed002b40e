#include "comparison/report/shown.hpp"

#include <algorithm>
#include <cmath>

#include "common/numerics/grid.hpp"

namespace tercafs {
namespace {

/// Some columns of a table that is stored by rows, from one row on.
template <typename Cell>
std::vector<Cell> cells_from(const std::vector<Cell>& table, std::size_t width, std::size_t first_row,
                             const std::vector<std::size_t>& columns) {
  std::vector<Cell> cells;
  for (std::size_t row = first_row; row < table.size() / width; ++row)
    for (const std::size_t column : columns) cells.push_back(table[row * width + column]);
  return cells;
}

std::vector<double> times_from(const std::vector<double>& times, std::size_t first_row) {
  return {times.begin() + static_cast<std::ptrdiff_t>(first_row), times.end()};
}

}  // namespace

RunOptions plan_shown_run(const Model& model, RunRequest request) {
  const double until = request.until.value_or(model.start + model.total);
  const double first = model.first_row.value_or(model.start);
  if (first <= model.start || first > until) return plan_run(model, request);

  RunRequest whole = request;
  whole.every.reset();
  RunOptions options = plan_run(model, whole);

  // The rows keep the times that they would have had without `@ trans`.
  const double spacing = request.every.value_or(options.dt * (request.dt ? 1 : model.steps_a_row));
  const double skipped = std::clamp(std::ceil((first - model.start) / spacing - 1e-9), 1.0, 1e15);
  Model late = model;
  late.start = std::clamp(Grid(model.start, spacing)[static_cast<std::uint64_t>(skipped)], first, until);
  request.until = until;
  options.times = plan_run(late, request).times;
  options.times.insert(options.times.begin(), model.start);
  return options;
}

std::vector<std::size_t> shown_columns(const Model& model) {
  const Strings names = model.columns();
  const bool all = std::ranges::none_of(
      model.only, [&](const std::string& name) { return find_name(names, name).has_value(); });
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < names.size(); ++i)
    if (all || find_name(model.only, names[i])) columns.push_back(i);
  return columns;
}

Strings shown_names(const Model& model) {
  return cells_from(model.columns(), model.width(), 0, shown_columns(model));
}

std::size_t shown_variables(const Model& model) {
  return static_cast<std::size_t>(
      std::ranges::count_if(shown_columns(model), [&](std::size_t i) { return i < model.variables; }));
}

std::size_t first_shown_row(const Model& model, const std::vector<double>& times, std::size_t rows) {
  if (!model.first_row) return 0;
  const auto row =
      static_cast<std::size_t>(std::ranges::lower_bound(times, *model.first_row) - times.begin());
  return row < rows ? row : 0;
}

MethodRun shown_part(const Model& model, const RunOptions& options, const Trajectory& run) {
  const auto columns = shown_columns(model);
  const std::size_t first = first_shown_row(model, options.times, run.rows());
  MethodRun part{.options = options,
                 .run = {.width = columns.size(),
                         .values = cells_from(run.values, run.width, first, columns),
                         .stop = run.stop}};
  part.options.times = times_from(options.times, first);
  return part;
}

ShownEnsemble shown_part(const Model& model, const RunOptions& options, const Ensemble& ensemble) {
  const auto columns = shown_columns(model);
  const std::size_t first = first_shown_row(model, options.times, ensemble.rows());
  return {.times = times_from(options.times, first),
          .ensemble = {.runs = ensemble.runs,
                       .first = shown_part(model, options, ensemble.first).run,
                       .spreads = cells_from(ensemble.spreads, ensemble.first.width, first, columns)}};
}

}  // namespace tercafs
