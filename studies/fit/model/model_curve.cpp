#include "studies/fit/model/model_curve.hpp"
#include <algorithm>
#include <cmath>

#include "common/numerics/grid.hpp"
#include "comparison/analysis/long_run/cycle.hpp"
#include "comparison/engine/calculus.hpp"
#include "studies/fit/model/differences.hpp"
#include "studies/fit/model/switches.hpp"

namespace tercafs {
namespace {

/// Adds a variable for the derivative of each variable by each unknown's coordinate. The aux quantities
/// become the observed series, and then their derivatives by each unknown in turn.
Model with_sensitivities(const Model& model, const Observations& data, const Unknowns& unknowns) {
  const std::size_t n = model.variables;
  const std::size_t added = n * unknowns.size();
  Model extended = model;
  Graph& graph = extended.graph;
  extended.variables += added;
  extended.positive = false;
  extended.reactions.clear();
  extended.names.insert(extended.names.begin() + static_cast<std::ptrdiff_t>(n), added, "a sensitivity");
  extended.values.resize(extended.names.size());
  Nodes roots = model.rates;
  for (const auto& series : data.series)
    roots.push_back(series.column < n ? graph.input(series.column) : model.aux[series.column - n]);
  Nodes moved;
  for (std::size_t i = 0; i < model.input_count(); ++i) moved.push_back(graph.input(i < n ? i : i + added));
  roots = graph.substitute(roots, moved);
  extended.rates.clear();
  extended.aux.clear();
  const auto append = [&](const Nodes& nodes) {
    for (std::size_t i = 0; i < nodes.size(); ++i)
      (i < n ? extended.rates : extended.aux).push_back(nodes[i]);
  };
  append(roots);
  for (std::size_t u = 0; u < unknowns.size(); ++u) {
    Nodes direction(extended.input_count(), Graph::kZero);
    for (std::size_t i = 0; i < n; ++i) direction[i] = graph.input(n * (u + 1) + i);
    if (const std::size_t input = unknowns[u].input; input >= n)
      direction[input + added] = unknowns[u].scale == Unknown::Scale::log ? moved[input] : Graph::kOne;
    append(derivatives_along(graph, roots, direction));
  }
  return extended;
}

/// The steps that seasons, events, lags, stiffness or a limit on the step force on any guess, judged by a run
/// with the model's own values.
double forced_steps(const Model& model, RunOptions options, bool exact_slopes) {
  const double span = options.times.back() - options.times[0];
  const double limited = span / options.max_step;
  const bool smooth = exact_slopes && !model.uses_time();
  if (model.is_map) return 0;

  options.max_steps = limited + (smooth ? 2e4 : 1e6);
  const Trajectory run = simulate(model, options);
  if (smooth && !run.stiff_from && options.method != Method::stiff) return limited;
  const double share_done = run.stop ? (run.stop.time - options.times[0]) / span : 1;
  return std::max(limited, static_cast<double>(run.steps) / std::clamp(share_done, 0.01, 1.0));
}

RunOptions curve_options(const Model& model, const Observations& data, double tolerance, bool exact_slopes) {
  RunOptions options = fitting_run(model, data.times);
  // A difference loses digits, so its runs need more.
  options.tolerance = exact_slopes ? tolerance : std::clamp(tolerance / 100, 1e-12, 1e-8);
  // A wild guess must fail quickly, so the cap is only what a curve through these points could need.
  const auto points = static_cast<double>(std::min<std::size_t>(data.times.size(), 2000));
  const double allowance = tolerance < 1e-9 ? 20 : tolerance < 1e-7 ? 4 : 1;
  options.max_steps = allowance * (1000 + 10 * points + 4 * forced_steps(model, options, exact_slopes));
  return options;
}

}  // namespace

ModelCurve::ModelCurve(const Model& model, const Observations& data, const Unknowns& unknowns,
                       bool log_residuals, double tolerance)
    : model_(model),
      data_(data),
      unknowns_(unknowns),
      log_residuals_(log_residuals),
      exact_slopes_(has_exact_slopes(model, data, unknowns)),
      extended_(exact_slopes_ ? with_sensitivities(model, data, unknowns) : Model{}),
      options_(curve_options(model, data, tolerance, exact_slopes_)),
      plain_solver_(make_solver(model, options_, 1)),
      extended_solver_(exact_slopes_ ? make_solver(extended_, options_, 1) : nullptr) {}

std::vector<double> ModelCurve::values_at(const Coordinates& at) const {
  std::vector<double> values = model_.values;
  for (std::size_t u = 0; u < unknowns_.size(); ++u) values[unknowns_[u].input] = unknowns_[u].value(at[u]);
  return values;
}

bool ModelCurve::evaluate(const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
  if (!solve(at, residuals, exact_slopes_ ? jacobian : nullptr)) return false;
  if (jacobian != nullptr && !exact_slopes_) estimate_slopes(at, residuals, *jacobian);
  return true;
}

void ModelCurve::estimate_slopes(const Coordinates& at, std::span<const double> residuals, Matrix& jacobian) {
  const double share = options_.tolerance < 1e-10 ? 1e-5 : 1e-4;
  std::vector<double> steps;
  for (std::size_t u = 0; u < at.size(); ++u) {
    const double given = std::abs(model_.values[unknowns_[u].input]);
    const double size = std::max(std::abs(at[u]), 0.01 * (given > 0 ? given : 1));
    steps.push_back(share * (unknowns_[u].scale == Unknown::Scale::linear ? size : 1));
  }

  std::vector<double> sizes(data_.series.size());
  for (std::size_t i = 0; i < residuals.size(); ++i) {
    const auto& point = data_.points[i];
    sizes[point.series] = std::max(sizes[point.series], std::abs(point.value + residuals[i]));
  }
  std::vector<double> noise;
  for (const auto& point : std::span(data_.points).first(residuals.size()))
    noise.push_back(10 * options_.tolerance * (log_residuals_ ? 1 : sizes[point.series]));
  fill_differences(function(), at, steps, residuals, noise, jacobian);
}

bool ModelCurve::solve(const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
  const std::size_t n = model_.variables;
  std::vector<double> values = values_at(at);
  if (!std::ranges::all_of(values, [](double value) { return std::abs(value) < 1e100; })) return false;
  if (jacobian != nullptr) {
    values.insert(values.begin() + static_cast<std::ptrdiff_t>(n), n * unknowns_.size(), 0);
    for (std::size_t u = 0; u < unknowns_.size(); ++u)
      if (unknowns_[u].input < n) values[n * (u + 1) + unknowns_[u].input] = unknowns_[u].slope(at[u]);
  }
  options_.times = data_.times;
  options_.times.resize(data_.points[residuals.size() - 1].time + 1);
  const double cap = options_.max_steps;
  options_.max_steps *= jacobian != nullptr ? 3 : 1;  // the derivatives need shorter steps
  (jacobian != nullptr ? extended_solver_ : plain_solver_)->solve({values, 0, {&run_, 1}});
  options_.max_steps = cap;
  if (run_.stop) return false;
  for (std::size_t i = 0; i < residuals.size(); ++i) {
    const auto& point = data_.points[i];
    const auto row = run_.row(point.time);
    const double predicted =
        row[jacobian != nullptr ? extended_.variables + point.series : data_.series[point.series].column];
    residuals[i] = point.residual(predicted, log_residuals_);
    for (std::size_t u = 0; jacobian != nullptr && u < unknowns_.size(); ++u)
      (*jacobian)(i, u) = row[extended_.variables + data_.series.size() * (u + 1) + point.series] /
                          (log_residuals_ ? predicted : 1);
  }
  return true;
}

bool ModelCurve::outruns_data(const Coordinates& at) {
  // Seasons and events may rightly swing a curve between yearly counts.
  if (model_.is_map || model_.uses_time() || !model_.events.empty()) return false;
  const auto intervals = static_cast<double>(data_.times.size() - 1);
  options_.times = grid_points(data_.times[0], data_.times.back(),
                               (data_.times.back() - data_.times[0]) / (13 * intervals));
  plain_solver_->solve({values_at(at), 0, {&run_, 1}});
  const auto cycle = measure_cycle(options_.times, run_);
  return cycle && cycle->period * intervals < 2 * (data_.times.back() - data_.times[0]);
}

ResidualFunction ModelCurve::function() {
  return [this](const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
    return evaluate(at, residuals, jacobian);
  };
}

std::vector<double> ModelCurve::screen(
    const std::vector<Coordinates>& places,
    const std::function<double(const Observations::Point&, double)>& residual) {
  options_.times = data_.times;
  const auto solver = make_solver(model_, options_, kWideBatch);
  std::vector<double> sums;
  std::vector<Trajectory> runs;
  while (sums.size() < places.size()) {
    runs.resize(std::min(kWideBatch, places.size() - sums.size()));
    std::vector<double> values;
    for (std::size_t i = 0; i < runs.size(); ++i)
      std::ranges::copy(values_at(places[sums.size() + i]), std::back_inserter(values));
    solver->solve({values, 0, runs});
    for (const Trajectory& run : runs) {
      double sum = 0;
      for (const auto& point : data_.points)
        sum += run.stop
                   ? kInfinity
                   : std::pow(residual(point, run.row(point.time)[data_.series[point.series].column]), 2);
      sums.push_back(std::isnan(sum) ? kInfinity : sum);
    }
  }
  return sums;
}

}  // namespace tercafs
