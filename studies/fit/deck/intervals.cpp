#include "studies/fit/deck/intervals.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/fit/deck/global_search.hpp"
#include "studies/fit/doubts.hpp"
#include "studies/fit/standard_errors.hpp"

namespace tercafs {
namespace {

constexpr double kReach = 1.96;  // standard errors, for 95%

/// How much worse than the best a sum of squares may be at the end of an interval.
double allowance(const DeckProblem& problem, double best_sse) {
  return kReach * kReach * (problem.errors.is_counted() ? 1 : problem.variance(best_sse));
}

/// Coordinates of one input that the data allow.
struct Allowed {
  double low = 0, high = 0;

  void hold(double coordinate) {
    low = std::min(low, coordinate);
    high = std::max(high, coordinate);
  }
};

/// Slopes say nothing of a plateau or of a second valley, so those are looked for directly.
void widen(Allowed& allowed, Misfit& misfit, std::size_t u, const Minimum& best,
           const std::vector<Minimum>& other_optima) {
  const DeckProblem& problem = misfit.problem();
  const double as_good = best.sse + allowance(problem, best.sse);
  for (const Minimum& other : other_optima)
    if (other.sse <= as_good) allowed.hold(other.at[u]);

  for (const Coordinates& at : scan_points(problem, best.at, u))
    if (misfit.sse(at) <= as_good) allowed.hold(at[u]);

  // Two zones' climates can part about their mean with little effect.
  for (std::size_t v = 0; v < best.at.size(); ++v) {
    if (problem.neighbour_of(u) != v && problem.neighbour_of(v) != u) continue;
    Coordinates at = best.at;
    for (const double value : scan_values(problem.inputs[u], best.at[u])) {
      at[u] = value;
      at[v] = best.at[v] - (value - best.at[u]);
      if (misfit.sse(at) <= as_good) allowed.hold(value);
    }
  }
}

/// The width of an interval that says next to nothing: half the range searched, or a factor of 100.
double useless_width(const FreeInput& input) { return input.is_stepped() ? input.span / 2 : std::log(100.0); }

/// Whether the search held the input back from values that the deck and the bounds allow.
bool is_held_back(const FreeInput& input, double coordinate) {
  const Range& range = input.parameters[0].kind->range;
  const double value = input.value(coordinate);
  const Range& bounds = input.unknown.bounds;
  return (coordinate <= input.low && value > std::max(range.low, bounds.low)) ||
         (coordinate >= input.high && value < std::min(range.high, bounds.high));
}

bool frees_neighbours(const DeckProblem& problem) {
  for (std::size_t u = 0; u < problem.inputs.size(); ++u)
    if (problem.neighbour_of(u)) return true;
  return false;
}

}  // namespace

Minimum nearest_to_deck(Misfit& misfit, const Minimum& best, const Fit& fit) {
  const DeckProblem& problem = misfit.problem();
  std::vector<std::size_t> open;
  for (std::size_t u = 0; u < best.at.size(); ++u)
    if (std::isnan(fit.estimates[u].std_error)) open.push_back(u);
  // Where only one of several can go back, it should be the one that the paper gives.
  std::ranges::stable_partition(
      open, [&](std::size_t u) { return problem.inputs[u].parameters[0].is_in_table1(problem.deck); });

  Minimum nearest = best;
  std::set<std::size_t> held;
  for (const std::size_t u : open) {
    Minimum moved{.at = nearest.at};
    moved.at[u] = problem.inputs[u].start;
    held.insert(u);
    for (const auto slopes : {Misfit::Slopes::all, Misfit::Slopes::smooth})
      moved = misfit.descend(moved.at, slopes, held);
    for (const std::size_t still : held) moved.at[still] = problem.inputs[still].start;
    moved.sse = misfit.sse(moved.at);
    if (moved.sse <= nearest.sse + allowance(problem, best.sse))
      nearest = moved;
    else
      held.erase(u);
  }
  return nearest;
}

Fit assess_deck_fit(Misfit& misfit, const Minimum& best, const std::vector<Minimum>& other_optima) {
  const DeckProblem& problem = misfit.problem();
  const Unknowns unknowns = problem.unknowns();
  const Likelihood likelihood = misfit.likelihood();
  const bool counted = problem.errors.is_counted();
  Fit fit =
      fit_at(likelihood, unknowns,
             counted ? likelihood.evaluate(unknowns, best.at, problem.errors.size)
                     : Optimum{.minimum = {.at = best.at, .sse = std::max(best.sse, problem.least_sse)}});
  if (!counted) fit.sse = best.sse;

  Strings undetermined;
  Strings vague;
  Strings held_back;
  for (std::size_t u = 0; u < best.at.size(); ++u) {
    const FreeInput& input = problem.inputs[u];
    Estimate& estimate = fit.estimates[u];
    const double reach = likelihood.quantile() * estimate.std_error / input.unknown.slope(best.at[u]);
    Allowed allowed{.low = best.at[u] - reach, .high = best.at[u] + reach};
    if (!std::isnan(reach)) widen(allowed, misfit, u, best, other_optima);

    const double width = allowed.high - allowed.low;
    const double error = estimate.std_error * width / (2 * reach);
    estimate = {.name = input.unknown.name, .value = input.value(best.at[u]), .fitted = true};
    if (std::isnan(width) || width > useless_width(input)) {
      undetermined.push_back(estimate.name);
      continue;
    }
    if (is_held_back(input, best.at[u])) {
      held_back.push_back(estimate.name);
      continue;
    }
    const Range& range = input.parameters[0].kind->range;
    estimate.std_error = error;
    set_interval(estimate, input.unknown, allowed.low, allowed.high);
    estimate.low = std::max(range.low, estimate.low);
    estimate.high = std::min(range.high, estimate.high);
    if (width > useless_width(input) / 4) vague.push_back(estimate.name);
  }

  if (!undetermined.empty())
    fit.warnings.push_back(fmt::format(
        "the data cannot determine {}: other values fit as well, so those in fitted.deck are no "
        "finding, and the other intervals may be too narrow. Free fewer inputs, or trace more curves",
        join(undetermined)));
  if (!held_back.empty())
    fit.warnings.push_back(fmt::format(
        "the search for {} ended at the edge of its range, so a better fit may lie beyond; start nearer with "
        "--set",
        join(held_back)));
  if (!vague.empty())
    fit.warnings.push_back(fmt::format("the data can barely determine {}: see the intervals", join(vague)));
  if (frees_neighbours(problem))
    fit.warnings.emplace_back(
        "the counts follow the mean of two zones' climates and hardly their difference, so with both free "
        "their intervals may be too narrow; trust the mean of the two");
  // A tracing's errors run along the pen's line, so only counts are held to be independent.
  if (counted) add_warnings(fit, residual_warnings(problem.data, fit));
  add_warnings(fit, interval_warnings(unknowns, fit));
  return fit;
}

}  // namespace tercafs
