#include "studies/fit/model/starts.hpp"
#include <algorithm>
#include <cmath>
#include <numeric>

#include "common/numerics/grid.hpp"
#include "comparison/analysis/long_run/cycle.hpp"
#include "comparison/solvers/solver.hpp"
#include "studies/fit/model/rate_matcher.hpp"
#include "studies/fit/model/switches.hpp"

namespace tercafs {
namespace {

/// The observed variables, with gaps filled in. A population seen as 0 was only too small to see.
Path observed_path(const Model& model, const Observations& data) {
  Path path{{}, std::vector<std::vector<double>>(model.variables)};
  for (std::size_t i = 0; i < data.times.size(); i += model.is_map ? 1 : 1 + data.times.size() / 400)
    path.times.push_back(data.times[i]);
  for (std::size_t s = 0; s < data.series.size(); ++s) {
    if (data.series[s].column >= model.variables) continue;
    const Line seen = data.markers(s);
    double least = typical_size(seen.y);
    for (const double value : seen.y) least = value > 0 ? std::min(least, value) : least;
    for (const double time : path.times) {
      const double value = interpolate(seen.x, seen.y, time);
      path.values[data.series[s].column].push_back(model.positive ? std::max(value, least / 2) : value);
    }
  }
  return path;
}

/// Fixed parameters may imply the size of the variables that are not observed, so several sizes are tried.
void size_hidden_variables(RateMatcher& matcher, const Path& observed, Path& path,
                           const std::vector<double>& values) {
  if (std::ranges::none_of(observed.values, &std::vector<double>::empty)) return;
  const Path original = path;
  double best = kInfinity;
  for (int step = 0; step <= 36; ++step) {
    Path trial = original;
    const double factor = std::pow(10, (step % 2 == 0 ? step : -step - 1) / 6.0);
    for (std::size_t i = 0; i < trial.values.size(); ++i)
      for (double& value : trial.values[i]) value *= observed.values[i].empty() ? factor : 1;
    std::vector<double> matched = values;
    if (const double left = matcher.match(trial, matched); left < 0.99 * best - 1e-9) {
      best = left;
      path = trial;
    }
  }
}

/// The period of the first variable that is observed, if it shows one.
double period_of(const Path& path, const Path& observed) {
  const auto seen =
      std::ranges::find_if_not(observed.values, &std::vector<double>::empty) - observed.values.begin();
  const auto cycle = seen < std::ssize(path.values)
                         ? measure_cycle(path.times, {1, path.values[static_cast<std::size_t>(seen)]})
                         : std::nullopt;
  return cycle ? cycle->period : kMissing;
}

/// The model's own run, with each variable scaled to the size of its data, or like the others if it has none.
Path own_path(const Model& model, const Path& observed) {
  // A forcing holds for the data's times, whatever times the file runs over.
  const bool forced = model.uses_time();
  const double start = forced ? observed.times[0] : model.start;
  const double span = forced ? observed.times.back() - start : model.total > 0 ? model.total : 20;
  RunOptions options =
      fitting_run(model, grid_points(start, start + (model.is_map ? std::min(std::ceil(span), 200.0) : span),
                                     model.is_map ? 1 : span / 150));
  options.tolerance = 1e-6;
  options.max_steps = 1e5;
  const Trajectory run = simulate(model, options);
  Path path{options.times};
  path.times.resize(run.rows());
  std::vector<double> factors(model.variables, kMissing);
  double usual = 1;
  for (std::size_t i = 0; i < model.variables; ++i) {
    path.values.push_back(run.column(i));
    if (!observed.values[i].empty())
      usual = factors[i] = typical_size(observed.values[i]) / typical_size(path.values[i]);
  }
  for (std::size_t i = 0; i < model.variables; ++i)
    for (double& value : path.values[i])
      value =
          (model.positive ? std::max(value, 1e-30) : value) * (std::isnan(factors[i]) ? usual : factors[i]);
  return path;
}

}  // namespace

std::vector<Coordinates> informed_starts(const Model& model, const Observations& data,
                                         const Unknowns& unknowns) {
  const Path observed = observed_path(model, data);
  const Path own = own_path(model, observed);
  const Model sketch = without_events_or_lags(model);
  RateMatcher matcher(sketch, unknowns);
  std::vector<double> base = model.values;
  for (const Unknown& unknown : unknowns)
    if (unknown.input < model.variables)
      base[unknown.input] =
          (observed.values[unknown.input].empty() ? own : observed).values[unknown.input][0];

  std::vector<Coordinates> starts;
  const auto add = [&](const std::vector<double>& values, const std::vector<double>& fallback) {
    Coordinates& start = starts.emplace_back();
    for (const Unknown& unknown : unknowns) {
      const double value = values[unknown.input];
      const bool usable = unknown.scale == Unknown::Scale::linear || value > 0;
      start.push_back(unknown.coordinate(
          usable ? value : std::max(std::abs(value), 1e-3 * std::abs(fallback[unknown.input])) / 3 + 1e-300));
    }
  };
  std::vector<double> even = base;
  const bool keeps_pace = model.is_map || model.uses_time() || !model.is_plain();
  const double same_span = (data.times.back() - data.times[0]) / (own.times.back() - own.times[0]);
  const double same_period = period_of(observed, observed) / period_of(own, observed) / same_span;
  for (const double stretch : {same_period, 1.0, 0.5, 2.0, 0.25, 4.0, 0.7, 1.4, 0.35, 2.8, 0.125, 8.0}) {
    if (own.times.size() < 3 || (keeps_pace && stretch != 1) || std::isnan(stretch)) continue;
    Path stretched = own;
    for (double& time : stretched.times)
      time = data.times[0] + (time - own.times[0]) * (model.is_map ? 1 : stretch * same_span);
    size_hidden_variables(matcher, observed, stretched, even);
    std::vector<double> values = even;
    matcher.match(stretched, values);
    for (const Unknown& unknown : unknowns)
      if (unknown.input < model.variables && observed.values[unknown.input].empty())
        values[unknown.input] = stretched.values[unknown.input][0];
    if (starts.empty()) even = values;
    add(values, base);
  }
  if (std::ranges::none_of(observed.values, &std::vector<double>::empty)) {
    std::vector<double> values = even;
    matcher.match(observed, values);
    add(values, even);
    std::rotate(starts.begin(), starts.end() - 1, starts.end());
  }
  add(base, base);
  // Matching is blind to events and lags, so the file's own values are then the best guess.
  if (!model.is_plain()) std::rotate(starts.begin(), starts.end() - 1, starts.end());
  add(model.values, base);
  return starts;
}

}  // namespace tercafs
