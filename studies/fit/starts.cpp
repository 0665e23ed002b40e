#include "studies/fit/starts.hpp"
#include <algorithm>
#include <cmath>
#include <numeric>

#include "common/grid.hpp"
#include "comparison/analysis/cycle.hpp"
#include "comparison/engine/calculus.hpp"
#include "comparison/solvers/solver.hpp"

namespace tercafs {
namespace {

/// Every variable at every one of some times.
struct Path {
  std::vector<double> times{};
  std::vector<std::vector<double>> values{};
};

double typical_size(const std::vector<double>& values) {
  const double sum = std::accumulate(values.begin(), values.end(), 0.0,
                                     [](double total, double value) { return total + std::abs(value); });
  return sum > 0 ? sum / static_cast<double>(values.size()) : 1;
}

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

class RateMatcher {
 public:
  RateMatcher(const Model& model, const Unknowns& unknowns)
      : model_(model), unknowns_(unknowns), rates_(rates_and_slopes()) {}

  /// Sets the unknown parameters in `values` so that the rates explain the path's changes best, and returns
  /// what is left.
  double match(const Path& path, std::vector<double>& values) {
    Coordinates start;
    Unknowns linear;
    for (const Unknown& unknown : unknowns_) {
      if (unknown.input < model_.variables) continue;
      linear.push_back({unknown.name, unknown.input});
      start.push_back(values[unknown.input]);
    }
    if (linear.empty()) return 0;
    const auto mismatch = [&](const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
      for (std::size_t u = 0; u < at.size(); ++u) values[linear[u].input] = at[u];
      fill_mismatch(path, values, residuals, jacobian);
      return true;
    };
    const Minimum best =
        minimise(mismatch, (path.times.size() - 1) * model_.variables, linear, start, 1e-8, 60);
    for (std::size_t u = 0; u < linear.size(); ++u) values[linear[u].input] = best.at[u];
    return best.sse;
  }

 private:
  /// The rates, per head where they can be, then their derivatives by each unknown parameter.
  Evaluator rates_and_slopes() {
    Graph graph = model_.graph;
    Nodes rates = model_.rates;
    for (std::size_t i = 0; i < rates.size(); ++i) {
      const auto divided =
          model_.positive && !model_.is_map ? divide_out(graph, rates[i], i, true) : std::nullopt;
      per_head_.push_back(divided.has_value());
      rates[i] = divided.value_or(rates[i]);
    }
    Nodes outputs = rates;
    for (const Unknown& unknown : unknowns_)
      if (unknown.input >= model_.variables)
        std::ranges::copy(derivatives(graph, rates, unknown.input), std::back_inserter(outputs));
    return {graph, model_.input_count(), outputs};
  }

  void fill_mismatch(const Path& path, std::vector<double> inputs, std::span<double> residuals,
                     Matrix* jacobian) {
    const std::size_t n = model_.variables;
    std::vector<double> sizes;
    for (std::size_t i = 0; i < n; ++i) sizes.push_back(per_head_[i] ? 1 : typical_size(path.values[i]));
    inputs.push_back(0);
    std::vector<double> before;
    for (std::size_t k = 0; k < path.times.size(); ++k) {
      for (std::size_t i = 0; i < n; ++i) inputs[i] = path.values[i][k];
      inputs.back() = path.times[k];
      const auto& now = rates_(inputs);
      for (std::size_t i = 0; i < n && k > 0; ++i) {
        const auto explained = [&](std::size_t at) {
          return (model_.is_map ? before[at]
                                : (before[at] + now[at]) / 2 * (path.times[k] - path.times[k - 1])) /
                 sizes[i];
        };
        const double from = path.values[i][k - 1];
        const double to = path.values[i][k];
        residuals[(k - 1) * n + i] = explained(i) - (per_head_[i]    ? std::log(to / from)
                                                     : model_.is_map ? to
                                                                     : to - from) /
                                                        sizes[i];
        for (std::size_t u = 0; jacobian != nullptr && u < jacobian->columns; ++u)
          (*jacobian)((k - 1) * n + i, u) = explained(n * (u + 1) + i);
      }
      before = now;
    }
  }

  const Model& model_;
  const Unknowns& unknowns_;
  std::vector<bool> per_head_;
  Evaluator rates_;
};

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
  RunOptions options{
      .method = model.is_map ? Method::map : Method::rk45, .dt = 1, .tolerance = 1e-6, .max_steps = 1e5};
  const double span = model.total > 0 ? model.total : 20;
  options.times =
      grid_points(model.start, model.start + (model.is_map ? std::min(std::ceil(span), 200.0) : span),
                  model.is_map ? 1 : span / 150);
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
  RateMatcher matcher(model, unknowns);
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
  const double same_span = (data.times.back() - data.times[0]) / (own.times.back() - own.times[0]);
  const double same_period = period_of(observed, observed) / period_of(own, observed) / same_span;
  for (const double stretch : {same_period, 1.0, 0.5, 2.0, 0.25, 4.0, 0.7, 1.4, 0.35, 2.8, 0.125, 8.0}) {
    if (own.times.size() < 3 || (model.is_map && stretch != 1) || std::isnan(stretch)) continue;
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
  add(model.values, base);
  return starts;
}

}  // namespace tercafs
