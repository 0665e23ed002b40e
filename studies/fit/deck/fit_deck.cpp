#include "studies/fit/deck/fit_deck.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/fit/deck/global_search.hpp"
#include "studies/fit/deck/intervals.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kSearches = 4;

void check_problem(const DeckProblem& problem, bool has_bounds) {
  const Traces& traces = problem.traces;
  if (traces.points.size() <= problem.inputs.size())
    throw InputError(fmt::format("{}: {} counts are too few to fit {} unknowns; free fewer, or trace more",
                                 traces.source, traces.points.size(), problem.inputs.size()));
  for (const Traces::Point& point : traces.points)
    if (problem.errors.log && point.count <= 0)
      throw InputError(
          fmt::format("{}:{}: the count {} has no logarithm; leave out the row, or --residuals log",
                      traces.source, point.line, point.count));
  check_values(problem.data, problem.inputs.size(), problem.errors);

  Misfit misfit(problem);
  if (std::isfinite(misfit.sse(problem.start()))) return;
  if (const Stop& stop = misfit.common().clock.stop)
    throw InputError(fmt::format("the deck's own run{} stops, so it cannot be fitted. {}",
                                 has_bounds ? ", moved within the bounds," : "", stop.message));
  if (misfit.runs() == 0)
    throw InputError(
        "the fit cannot start from the deck's values; give the freed inputs values above 0, and within any "
        "bounds");
  throw InputError(fmt::format(
      "the deck gives a count of 0 where the data have one above 0; leave out --residuals {}",
      Fit{.log_residuals = problem.errors.log, .counts = problem.errors.counts}.residuals_name()));
}

Observations observations_of(const Traces& traces) {
  Observations data{.source = traces.source};
  for (const Traces::Curve& curve : traces.curves)
    data.series.push_back({.label = fmt::format("{} ({})", curve.name, curve.place)});
  std::set<double> times;
  for (const Traces::Point& point : traces.points) times.insert(point.time);
  data.times.assign(times.begin(), times.end());
  for (const Traces::Point& point : traces.points) {
    const auto time = std::lower_bound(data.times.begin(), data.times.end(), point.time) - data.times.begin();
    data.points.push_back({static_cast<std::size_t>(time), point.curve, point.count, point.line});
  }
  return data;
}

double largest_count(const Traces& traces) {
  double largest = 0;
  for (const Traces::Point& point : traces.points) largest = std::max(largest, std::abs(point.count));
  return largest > 0 ? largest : 1;
}

/// Takes errors to be in proportion to `counts` above `knee`, and of one size below it.
void scale_by(DeckProblem& problem, const std::vector<double>& counts, double knee) {
  for (std::size_t i = 0; i < counts.size(); ++i) problem.scales[i] = std::hypot(counts[i], knee);
}

/// A census errs in proportion to each count, and a tracing by the width of the pen. The misses of a first
/// fit show which: this takes the knee under which they are most likely.
void scale_by_misses(DeckProblem& problem, const Tape& tape) {
  const Traces& traces = problem.traces;
  std::vector<double> counts;
  for (const auto& point : traces.points) counts.push_back(traces.curves[point.curve].on(tape, point.time));

  std::pair best{kInfinity, 0.0};
  for (int halvings = 0; halvings <= 12; ++halvings) {
    const double knee = std::ldexp(largest_count(traces), -halvings);
    double squares = problem.least_sse;
    double logs = 0;
    for (std::size_t i = 0; i < counts.size(); ++i) {
      const double scale = std::hypot(counts[i], knee);
      squares += std::pow((counts[i] - traces.points[i].count) / scale, 2);
      logs += std::log(scale);
    }
    best = std::min(best, {std::log(squares) / 2 + logs / static_cast<double>(counts.size()), knee});
  }
  scale_by(problem, counts, best.second);
}

/// Fits the error model to the misses at a place. False if it has nothing to fit.
bool fit_errors(DeckProblem& problem, Misfit& misfit, const Coordinates& at, DeckResiduals residuals) {
  if (residuals == DeckResiduals::negbin) {
    problem.errors.size = misfit.likelihood().evaluate(problem.unknowns(), at, problem.errors.size).size;
  } else if (residuals == DeckResiduals::scaled) {
    misfit.sse(at);
    scale_by_misses(problem, misfit.common().bande.tape);
  }
  return residuals == DeckResiduals::negbin || residuals == DeckResiduals::scaled;
}

DeckProblem pose(const Deck& deck, const Traces& traces, const DeckFitOptions& options) {
  if (options.free.empty())
    throw InputError("say which of the deck's inputs to fit, such as --free COUNT,ZET");
  const Counts counts = options.residuals == DeckResiduals::poisson  ? Counts::poisson
                        : options.residuals == DeckResiduals::negbin ? Counts::negbin
                                                                     : Counts::none;
  DeckProblem problem{
      .deck = deck,
      .traces = traces,
      .data = observations_of(traces),
      .inputs = chosen_inputs(deck, {.free = options.free, .fixed = options.fixed, .bounds = options.bounds}),
      .errors = error_model_of({.log_residuals = options.residuals == DeckResiduals::log, .counts = counts}),
      .scales = std::vector<double>(traces.points.size(), 1)};
  for (FreeInput& input : problem.inputs) prepare_search(input, deck);
  problem.ties = ClimateTies(deck, problem.inputs);
  const double rounding = 1e-7 * (options.residuals == DeckResiduals::raw ? largest_count(traces) : 1);
  problem.least_sse = rounding * rounding * static_cast<double>(traces.points.size());
  if (options.residuals == DeckResiduals::scaled) {
    std::vector<double> seen;
    for (const Traces::Point& point : traces.points) seen.push_back(point.count);
    scale_by(problem, seen, 0.03 * largest_count(traces));
  }
  check_problem(problem, !options.bounds.empty());
  return problem;
}

/// For each search. A deck larger than that of 1970 gets fewer, so that it takes about as long.
std::size_t affordable_runs(const DeckProblem& problem) {
  const Deck& deck = problem.deck;
  const std::size_t size = deck.cycles * deck.i1 * deck.zones.size() * deck.classes.size();
  const std::size_t affordable = std::max<std::size_t>(2000, 30'000'000 / size);
  return std::min(affordable, 2000 * problem.inputs.size());
}

/// Independent searches, each of which evolves a population and then descends from its best member.
std::vector<Minimum> global_searches(const DeckProblem& problem, const Coordinates& centre,
                                     const DeckFitOptions& options, std::size_t& runs) {
  std::vector<Minimum> ends(kSearches);
  std::vector<std::size_t> runs_of(kSearches);
  run_in_order(
      kSearches, std::min(options.threads, kSearches),
      [&](std::size_t search, std::size_t /*slot*/) {
        Misfit misfit(problem);
        RandomStream random(options.seed, search);
        ends[search] =
            local_search(misfit, differential_evolution(misfit, centre, affordable_runs(problem), random).at);
        runs_of[search] = misfit.runs();
      },
      [&](std::size_t search, std::size_t /*slot*/) {
        runs += runs_of[search];
        if (options.progress) options.progress(static_cast<double>(search + 1) / kSearches);
        return true;
      });
  return ends;
}

void title_as_fitted(Deck& deck) {
  if (!deck.title.ends_with(", fitted")) deck.title = deck.heading() + ", fitted";
}

}  // namespace

DeckFit fit_deck(const Deck& deck, const Traces& traces, const DeckFitOptions& options) {
  DeckProblem problem = pose(deck, traces, options);
  Misfit misfit(problem);
  const Minimum near = local_search(misfit, problem.start());
  const bool refits_errors = fit_errors(problem, misfit, near.at, options.residuals);

  DeckFit result{.residuals = options.residuals};
  std::vector<Minimum> ends = global_searches(problem, near.at, options, result.runs);
  ends.insert(ends.begin(), near);
  if (refits_errors) {
    ends[0].sse = misfit.sse(near.at);
    fit_errors(problem, misfit, std::ranges::min(ends, {}, &Minimum::sse).at, options.residuals);
    for (Minimum& end : ends) end = local_search(misfit, end.at);
  }

  // Of fits that are equally good the first wins, since it stayed nearest to the deck.
  Minimum best = ends[0];
  for (const Minimum& end : ends)
    if (end.sse < best.sse - 1e-3 * problem.variance(best.sse)) best = end;
  best = nearest_to_deck(misfit, best, assess_deck_fit(misfit, best, ends));
  result.fit = assess_deck_fit(misfit, best, ends);

  // The staircase leaves searches that found the same valley a little apart.
  const double same_valley = best.sse + std::max(0.05 * best.sse, 4 * problem.variance(best.sse));
  result.searches = ends.size();
  for (const Minimum& end : ends) result.agreeing += end.sse <= same_valley ? 1 : 0;
  if (result.agreeing == 1 && best.sse > problem.least_sse)
    result.fit.warnings.emplace_back(
        "only one search reached this fit, so a better one may exist; try another --seed, or free fewer "
        "inputs");

  misfit.sse(best.at);
  result.runs += misfit.runs();
  result.tape = misfit.common().bande.tape;
  result.deck = misfit.common().deck;
  for (const FreeInput& input : problem.inputs)
    for (const Parameter& parameter : input.parameters)
      result.deck.origins[parameter.name(deck)] = Origin::deck;
  title_as_fitted(result.deck);
  return result;
}

Deck with_estimates(Deck deck, const Fit& fit) {
  for (const Estimate& estimate : fit.estimates) set_parameter(deck, estimate.name, exact(estimate.value));
  title_as_fitted(deck);
  return deck;
}

}  // namespace tercafs
