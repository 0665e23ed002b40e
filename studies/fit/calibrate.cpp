#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "common/numerics/grid.hpp"
#include "common/numerics/random.hpp"
#include "studies/fit/doubts.hpp"

namespace tercafs {
namespace {

/// A subject's residuals against data, with derivatives by central differences.
class SubjectCurve {
 public:
  SubjectCurve(const Subject& subject, const Observations& data, const Unknowns& unknowns,
               const FitOptions& options)
      : runner_(subject.runner(options.free, true)),
        data_(data),
        unknowns_(unknowns),
        log_residuals_(options.log_residuals) {}

  const Outcome& run(const Coordinates& at) {
    std::vector<double> values;
    for (std::size_t u = 0; u < at.size(); ++u) values.push_back(unknowns_[u].value(at[u]));
    runner_->run(values, 0, {&outcome_, 1});
    return outcome_;
  }

  bool operator()(const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
    if (!fill(at, residuals)) return false;
    for (std::size_t u = 0; jacobian != nullptr && u < at.size(); ++u) {
      // The tables of PP1 make counts a staircase in some inputs, so a flat result is tried again with a
      // longer step.
      for (const double step : {1e-5, 0.03, 0.3})
        if (difference(
                at, u,
                step * (unknowns_[u].scale == Unknown::Scale::linear ? std::max(1.0, std::abs(at[u])) : 1),
                residuals, *jacobian))
          break;
    }
    return true;
  }

 private:
  bool fill(const Coordinates& at, std::span<double> residuals) {
    if (run(at).status != StopReason::none) return false;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      const auto& point = data_.points[i];
      const double predicted = interpolate(outcome_.times, outcome_.series[data_.series[point.series].column],
                                           data_.times[point.time]);
      residuals[i] = point.residual(predicted, log_residuals_);
    }
    return true;
  }

  /// One-sided next to a place where the run stops. False if nothing changes.
  bool difference(const Coordinates& at, std::size_t u, double step, std::span<const double> centre,
                  Matrix& jacobian) {
    std::array<std::vector<double>, 2> sides;
    double width = 0;
    for (std::size_t side = 0; side < 2; ++side) {
      Coordinates moved = at;
      moved[u] += side == 0 ? -step : step;
      sides[side].assign(centre.begin(), centre.end());
      width += fill(moved, sides[side]) ? step : 0;
    }
    for (std::size_t i = 0; i < centre.size(); ++i)
      jacobian(i, u) = width > 0 ? (sides[1][i] - sides[0][i]) / width : 0;
    return sides[0] != sides[1];
  }

  std::unique_ptr<Runner> runner_;
  const Observations& data_;
  const Unknowns& unknowns_;
  bool log_residuals_;
  Outcome outcome_;
};

}  // namespace

Fit calibrate(const Subject& subject, const Observations& data, const FitOptions& options) {
  if (options.free.empty())
    throw InputError("say which of the deck's parameters to fit, such as --free DA,VB");
  if (options.counts != Counts::none || !options.bounds.empty() || options.until)
    throw InputError("a deck cannot be fitted with poisson or negbin residuals, bounds or a forecast");
  Unknowns unknowns;
  Coordinates start;
  for (const auto& name : options.free) {
    const Input input = subject.input(name);
    if (input.range.whole)
      throw InputError(fmt::format(
          "--free: {} takes only whole values or words, so it cannot be fitted; try sweep", input.name));
    if (std::ranges::count(unknowns, input.name, &Unknown::name) > 0)
      throw InputError(fmt::format("--free: {} is given twice", input.name));
    using enum Unknown::Scale;
    const auto scale = input.range.low < 0            ? linear
                       : input.range.high == 1        ? logit
                       : std::isinf(input.range.high) ? log
                                                      : linear;
    unknowns.push_back({input.name, unknowns.size(), scale});
    // A value at the very end of its range has no coordinate.
    const double value = scale == linear                      ? input.value
                         : input.value == 0                   ? 0.01
                         : scale == logit && input.value == 1 ? 0.99
                                                              : input.value;
    start.push_back(unknowns.back().coordinate(value));
  }
  check_fittable(data, unknowns.size(), options.log_residuals);
  SubjectCurve curve(subject, data, unknowns, options);
  const Outcome& outcome = curve.run(start);
  if (outcome.status != StopReason::none)
    throw InputError(fmt::format("the deck's own run stops ({}), so it cannot be fitted; see 'tercafs run'",
                                 status_word(outcome.status)));
  for (const auto& point : data.points)
    if (const double time = data.times[point.time]; time < outcome.times[0] || time > outcome.times.back())
      throw InputError(
          fmt::format("{}:{}: the time {} is outside the deck's steps, {} to {}; steps run on across CYCLES",
                      data.source, point.line, time, outcome.times[0], outcome.times.back()));

  Minimum best;
  RandomStream random(options.seed, 0);
  for (int attempt = 0; attempt < (outcome.times.size() > 1000 ? 3 : 12); ++attempt) {
    Coordinates from = start;
    for (double& coordinate : from) coordinate += attempt == 0 ? 0 : 0.7 * random.normal();
    const Minimum found = minimise(std::ref(curve), data.points.size(), unknowns, from, 1e-11, 100);
    if (found.sse < best.sse * (1 - 1e-9)) best = found;
  }
  if (best.at.empty())
    throw InputError("the deck gives a count of 0 where the data have one above 0, so use --residuals raw");
  Fit fit = assess(std::ref(curve), data.points.size(), unknowns, best, options.log_residuals);
  // An interval that is even in the coordinate stays within the input's range.
  for (std::size_t u = 0; u < unknowns.size(); ++u) {
    Estimate& estimate = fit.estimates[u];
    const double reach = (estimate.high - estimate.value) / unknowns[u].slope(best.at[u]);
    estimate.low = unknowns[u].value(best.at[u] - reach);
    estimate.high = unknowns[u].value(best.at[u] + reach);
  }
  std::ranges::move(residual_warnings(data, fit), std::back_inserter(fit.warnings));
  curve.run(best.at);
  for (const auto& series : data.series)
    fit.curves.push_back({subject.series()[series.column], outcome.times, outcome.series[series.column]});
  return fit;
}

}  // namespace tercafs
