#include "studies/fit/deck/totals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/deck/validation.hpp"
#include "common/numerics/grid.hpp"
#include "common/numerics/random.hpp"
#include "studies/fit/deck/fit_deck.hpp"
#include "studies/fit/deck/free_inputs.hpp"
#include "studies/fit/doubts.hpp"
#include "studies/fit/profile.hpp"
#include "studies/fit/standard_errors.hpp"

namespace tercafs {
namespace {

/// A subject's residuals against data, with derivatives by central differences.
class SubjectCurve {
 public:
  SubjectCurve(const Subject& subject, const Observations& data, const Unknowns& unknowns, bool log_residuals)
      : data_(data), unknowns_(unknowns), log_residuals_(log_residuals) {
    Strings names;
    for (const Unknown& unknown : unknowns) names.push_back(unknown.name);
    runner_ = subject.runner(names, true);
  }

  const Outcome& run(const Coordinates& at) {
    // The minimiser asks for the slopes at the place that it has just tried.
    if (at == last_) return outcome_;
    last_ = at;
    std::vector<double> values;
    for (std::size_t u = 0; u < at.size(); ++u) values.push_back(bounded_value(unknowns_[u], at[u]));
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
  Coordinates last_;
  Outcome outcome_;
};

/// Gives each unknown a scale that keeps it in its input's range, and returns where the search starts.
Coordinates choose_scales(Unknowns& unknowns, const Subject& subject) {
  if (unknowns.empty()) throw InputError("say which of the deck's parameters to fit, such as --free DA,VB");
  Coordinates start;
  for (Unknown& unknown : unknowns) {
    const Input input = subject.input(unknown.name);
    if (input.range.whole)
      throw InputError(fmt::format(
          "--free: {} takes only whole values or words, so it cannot be fitted; try sweep", input.name));
    using enum Unknown::Scale;
    unknown.scale = input.range.low < 0            ? linear
                    : input.range.high == 1        ? logit
                    : std::isinf(input.range.high) ? log
                                                   : linear;
    start.push_back(unknown.coordinate(off_the_ends(unknown, input.value)));
  }
  return within_bounds(unknowns, start);
}

void check_times(const Outcome& outcome, const Observations& data, const FitOptions& options) {
  if (outcome.status != StopReason::none)
    throw InputError(fmt::format("the deck's own run{} stops ({}), so it cannot be fitted; see 'tercafs run'",
                                 options.bounds.empty() ? "" : ", moved within the bounds,",
                                 status_word(outcome.status)));
  for (const auto& point : data.points)
    if (const double time = data.times[point.time]; time < outcome.times[0] || time > outcome.times.back())
      throw InputError(
          fmt::format("{}:{}: the time {} is outside the deck's steps, {} to {}; steps run on across CYCLES",
                      data.source, point.line, time, outcome.times[0], outcome.times.back()));
  if (options.until && !(*options.until >= data.times.back()))
    throw InputError(
        fmt::format("--until: t = {} is before the data's last time, {}", *options.until, data.times.back()));
}

/// The best of some descents, from the start and from random places near it.
Optimum best_descent(const Likelihood& likelihood, const Unknowns& unknowns, const Coordinates& start,
                     int descents, const FitOptions& options) {
  Optimum best;
  RandomStream random(options.seed, 0);
  const double rounding = 1e-9 * static_cast<double>(likelihood.points());
  for (int descent = 0; descent < descents; ++descent) {
    Coordinates from = start;
    for (double& coordinate : from) coordinate += descent == 0 ? 0 : 0.7 * random.normal();
    const Optimum found = likelihood.maximise(unknowns, from, error_model_of(options).size, 1e-11, 100);
    if (found.objective < best.objective - rounding) best = found;
  }
  if (best.minimum.at.empty())
    throw InputError("the deck gives a count of 0 where the data have one above 0, so use --residuals raw");
  return best;
}

/// Intervals from the standard errors are even in each coordinate, so they stay within an input's range. They
/// rest on the slopes at the best fit, which say little of a value that is e times as large. Then profiles
/// find the ends.
void set_intervals(Fit& fit, const Likelihood& likelihood, Unknowns unknowns, const Optimum& best,
                   const Coordinates& start) {
  const Coordinates& at = best.minimum.at;
  std::vector<double> reaches;
  std::vector<double> given;
  bool outruns_slopes = false;
  for (std::size_t u = 0; u < unknowns.size(); ++u) {
    reaches.push_back(likelihood.quantile() * fit.estimates[u].std_error / unknowns[u].slope(at[u]));
    outruns_slopes = outruns_slopes || (unknowns[u].scale == Unknown::Scale::log && reaches[u] > 1);
    given.push_back(unknowns[u].value(start[u]));
    unknowns[u].input = u;
  }
  if (outruns_slopes) {
    profile_intervals(likelihood, unknowns, best, {}, given, {}, fit.estimates, false);
    return;
  }
  for (std::size_t u = 0; u < unknowns.size(); ++u)
    set_interval(fit.estimates[u], unknowns[u], at[u] - reaches[u], at[u] + reaches[u]);
}

/// Makes the curves end at `until`, and gives them bands.
void add_forecast(Fit& fit, const Subject& subject, const Observations& data, const Unknowns& unknowns,
                  const Likelihood& likelihood, const Optimum& best, double until) {
  const Outcome outcome = SubjectCurve(subject, data, unknowns, false).run(best.minimum.at);
  if (outcome.status != StopReason::none || outcome.times.back() < until) {
    const std::string reason =
        outcome.status == StopReason::none ? "it ends" : std::string(status_word(outcome.status));
    fit.warnings.push_back(
        fmt::format("there is no forecast, since the fitted run does not reach t = {} ({})", until, reason));
    return;
  }

  std::vector<double> times = outcome.times;
  std::erase_if(times, [&](double time) { return time >= until; });
  times.push_back(until);
  for (std::size_t s = 0; s < data.series.size(); ++s) {
    Line& line = fit.curves[s] = {fit.curves[s].label, times};
    for (const double time : times)
      line.y.push_back(interpolate(outcome.times, outcome.series[data.series[s].column], time));
  }
  const Observations zeros = zeros_at(times, data);
  SubjectCurve curve(subject, zeros, unknowns, false);
  fit.bands =
      confidence_bands(likelihood, best, zeros, std::ref(curve), std::vector<bool>(data.series.size(), true));
  if (fit.bands.empty()) fit.warnings.emplace_back("no band could be worked out for this curve");
}

bool outlasts_climate(const Deck& deck, double time) {
  const auto ends_early = [&](const ClimateSeries& series) {
    return !series.repeats(deck.i1) && series.k.back() < time;
  };
  return std::ranges::any_of(deck.zones, [&](const Zone& zone) {
    return ends_early(zone.temperature) || ends_early(zone.humidity);
  });
}

/// With enough cycles to reach a time.
Deck lasting_until(Deck deck, double time) {
  const double cycles = std::ceil(time / static_cast<double>(deck.i1));
  if (!(cycles > static_cast<double>(deck.cycles))) return deck;
  try {
    set_parameter(deck, "CYCLES", exact(cycles));
    validate(deck);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--until: the deck cannot run until t = {}. {}", time, error.what()));
  }
  return deck;
}

}  // namespace

Fit fit_subject(const Subject& subject, const Subject& forecaster, const Observations& data,
                Unknowns unknowns, const FitOptions& options) {
  const Coordinates start = choose_scales(unknowns, subject);
  check_fittable(data, unknowns.size(), error_model_of(options));
  SubjectCurve curve(subject, data, unknowns, options.log_residuals);
  check_times(curve.run(start), data, options);

  const Likelihood likelihood(std::ref(curve), data, error_model_of(options), unknowns.size());
  const Optimum best =
      best_descent(likelihood, unknowns, start, curve.run(start).times.size() > 1000 ? 3 : 12, options);
  const Coordinates& at = best.minimum.at;
  Fit fit = fit_at(likelihood, unknowns, best);
  set_intervals(fit, likelihood, unknowns, best, start);
  add_warnings(fit, estimate_warnings(fit, best.minimum.converged));
  add_warnings(fit, residual_warnings(data, fit));
  add_warnings(fit, interval_warnings(unknowns, fit));

  const Outcome& outcome = curve.run(at);
  for (const auto& series : data.series)
    fit.curves.push_back({subject.series()[series.column], outcome.times, outcome.series[series.column]});
  if (options.until) add_forecast(fit, forecaster, data, unknowns, likelihood, best, *options.until);
  return fit;
}

Fit fit_deck_totals(const Deck& deck, const Observations& data, const FitOptions& options) {
  Unknowns unknowns;
  for (const FreeInput& input : chosen_inputs(deck, {options.free, options.fixed, options.bounds, false}))
    unknowns.push_back(input.unknown);
  const auto subject = deck_subject(deck);
  const auto forecaster = options.until ? deck_subject(lasting_until(deck, *options.until)) : nullptr;
  Fit fit = fit_subject(*subject, forecaster ? *forecaster : *subject, data, unknowns, options);
  if (options.until && outlasts_climate(with_estimates(deck, fit), *options.until))
    fit.warnings.emplace_back(
        "the forecast goes on past the deck's climate table, and holds its last values");
  return fit;
}

}  // namespace tercafs
