#include <fmt/format.h>
#include <algorithm>

#include "common/numerics/grid.hpp"
#include "comparison/engine/routine.hpp"
#include "comparison/language/table_ends.hpp"
#include "comparison/report/run_remarks.hpp"
#include "comparison/solvers/events/event_rules.hpp"
#include "studies/fit/bounds.hpp"
#include "studies/fit/doubts.hpp"
#include "studies/fit/likelihood.hpp"
#include "studies/fit/model/estimation.hpp"
#include "studies/fit/model/switches.hpp"

namespace tercafs {
namespace {

/// Parameters first. Populations and their rates move in logarithms, which keeps them positive.
Unknowns unknowns_of(const Model& model, const Observations& data, const FitOptions& options) {
  std::vector<bool> free(model.names.size(), options.free.empty());
  for (const auto& name : options.free) free[model.index_of(name)] = true;
  for (const auto& name : options.fixed) free[model.index_of(name)] = false;
  const Nodes seen = fitted_expressions(model, data);
  Unknowns unknowns;
  for (std::size_t place = 0; place < free.size(); ++place) {
    const std::size_t i = (place + model.variables) % free.size();
    if (!free[i] || (i >= model.variables && !model.graph.depends_on(seen, i))) continue;
    const bool positive =
        model.positive && model.values[i] >= 0 && !find_name(model.signed_parameters, model.names[i]);
    unknowns.push_back({model.names[i], i, positive ? Unknown::Scale::log : Unknown::Scale::linear});
  }
  if (unknowns.empty()) throw InputError("every input is fixed, so there is nothing to fit");
  return unknowns;
}

/// A bound below 0 lets a population model's parameter change its sign.
void apply_bounds(Unknowns& unknowns, const Model& model, const FitOptions& options) {
  check_bounds(options.bounds);
  for (const auto& [name, range] : options.bounds) {
    const auto unknown = std::ranges::find(unknowns, model.index_of(name), &Unknown::input);
    if (unknown == unknowns.end())
      throw InputError(fmt::format("--bound: {} is not fitted, since it is fixed or has no effect", name));
    const bool goes_negative = range.high <= 0 || (std::isfinite(range.low) && range.low < 0);
    if (goes_negative && model.positive && unknown->input < model.variables)
      throw InputError(fmt::format("--bound {}: a population cannot start below 0", name));
    if (goes_negative) unknown->scale = Unknown::Scale::linear;
    apply_bound(*unknown, name, range);
  }
}

/// The times of the fitted curves: those of the data, and on to any forecast's end.
std::vector<double> curve_times(const Model& model, const Observations& data, const FitOptions& options) {
  const double first = data.times[0];
  const double end = options.until.value_or(data.times.back());
  const double span = data.times.back() - first;
  if (end < data.times.back())
    throw InputError(
        fmt::format("--until: t = {} is before the data's last time, {}", end, data.times.back()));
  if (model.is_map && !whole_numbers(0, 1e5).contains(end - first))
    throw InputError(
        "--until: a map steps by 1, so give a whole number of steps, at most 100,000, after the first time");
  if (end - first > 1000 * span)
    throw InputError(fmt::format("--until: t = {} is over 1,000 times the length of the data", end));

  const double rows = model.is_plain() && !model.uses_time() ? 1000 : 5000;
  // A round step puts round times, which readers look for, among the rows.
  const double step = round_step(std::max(span / rows, (end - first) / 10'000) / 2);
  return grid_points(first, end, model.is_map ? 1 : step);
}

/// Where the data's times do not suit the model's tables, history or events.
Strings timing_warnings(const Model& model, const Observations& data, const Trajectory& run, double end) {
  Strings warnings = table_warnings(model, data.times[0], end);
  if (run.stop) warnings.push_back("the fitted curve ends early. " + run.stop.message);
  if (!model.is_plain() && model.start != data.times[0])
    warnings.push_back(fmt::format(
        "the fit starts at the data's first time, {}, and not at the model's, {}: no event comes before it, "
        "and delays read the model's history there",
        data.times[0], model.start));
  for (const auto& line : idle_event_lines(model, run))
    warnings.push_back(fmt::format("the event on line {} never comes in the fitted run", line));

  for (std::size_t i = 0; i < run.firings.size(); ++i) {
    const auto inputs = inputs_of(model.graph, {&model.events[i].condition, 1});
    if (run.firings[i] < 2 || inputs.empty() || inputs[0] >= model.variables) continue;
    warnings.push_back(
        fmt::format("the event on line {} comes {} times at a threshold, which can trap the search; if the "
                    "curve misses the data, give closer values with --set",
                    model.events[i].line, run.firings[i]));
    break;
  }
  return warnings;
}

}  // namespace

Fit fit_model(Model& model, const Observations& data, const FitOptions& options) {
  if (!model.draws.empty())
    throw InputError(fmt::format(
        "fit cannot handle noise (wiener, ran or normal), which {} has; fit a copy without it", model.name));
  refuse_fleeting_equality(model);
  const bool had_shocks = !model.shocks.empty();
  model.shocks.clear();
  if (options.max_step) model.max_step = options.max_step;
  Unknowns unknowns = unknowns_of(model, data, options);
  apply_bounds(unknowns, model, options);
  check_fittable(data, unknowns.size(), error_model_of(options));
  for (const auto& point : data.points)
    if (model.is_map && !whole_numbers(0, 1e5).contains(data.times[point.time] - data.times[0]))
      throw InputError(
          fmt::format("{}:{}: a map steps by 1, so each time must be a whole number of steps, at most "
                      "100,000, after the first",
                      data.source, point.line));

  const RunOptions plan = fitting_run(model, curve_times(model, data, options));
  Fit fit = estimate_unknowns(model, data, unknowns, options, plan.times);
  if (had_shocks) fit.warnings.emplace_back("the model is fitted without its shocks");
  const auto negative = std::ranges::find_if(data.points, [&](const auto& point) {
    return point.value < 0 && data.series[point.series].column < model.variables;
  });
  if (model.positive && negative != data.points.end())
    fit.warnings.push_back(
        fmt::format("line {} has a negative count, {}; if that marks a missing value, leave the cell empty",
                    negative->line, negative->value));
  for (std::size_t u = 0; u < unknowns.size(); ++u) model.values[unknowns[u].input] = fit.estimates[u].value;
  for (std::size_t i = 0; i < model.names.size(); ++i)
    if (std::ranges::count(unknowns, i, &Unknown::input) == 0)
      fit.estimates.push_back({model.names[i], model.values[i]});

  const Trajectory run = simulate(model, plan);
  add_warnings(fit, timing_warnings(model, data, run, plan.times.back()));
  model.start = data.times[0];
  model.total = plan.times.back() - model.start;
  for (const auto& series : data.series) {
    Line& line =
        fit.curves.emplace_back(Line{model.columns()[series.column], plan.times, run.column(series.column)});
    line.x.resize(line.y.size());
  }
  return fit;
}

}  // namespace tercafs
