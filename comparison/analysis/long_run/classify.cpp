#include "comparison/analysis/long_run/classify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "comparison/analysis/long_run/detectors.hpp"
#include "comparison/engine/calculus.hpp"

namespace tercafs::attractor {
namespace {

/// Alternates ever longer waits with a close look at where the orbit has got to.
class AttractorSearch {
 public:
  explicit AttractorSearch(Orbit& orbit)
      : orbit_(orbit),
        return_time_(orbit.strobe_period() > 0 ? orbit.strobe_period() : first_return_time()) {}

  /// Until the orbit has taken this many steps.
  std::optional<Attractor> wait(double steps) {
    constexpr int kMostRounds = 60;
    for (; round_ < kMostRounds && !orbit_.stop && !orbit_.lost; ++round_) {
      if (auto found = look(); found && !is_false_rest(*found)) return orbit_.lost ? std::nullopt : found;
      if (orbit_.stop || orbit_.steps > steps) break;
      const double returns = std::min(pause_, std::ceil((steps - orbit_.steps + 1) / steps_a_return_));
      orbit_.advance(returns * return_time_);
      if (turning_) pause_ *= 2;
    }
    return std::nullopt;
  }

  [[nodiscard]] double return_time() const { return return_time_; }
  [[nodiscard]] bool is_turning() const { return turning_; }
  [[nodiscard]] const Window& window() const { return window_; }

 private:
  /// Short enough for the fastest rate at the start. It grows until it fits the orbit's loops.
  double first_return_time() {
    const Matrix jacobian = orbit_.linearise(orbit_.state).second;
    double fastest = 0;
    for (std::size_t i = 0; i < orbit_.size(); ++i)
      for (std::size_t j = 0; j <= i; ++j)
        fastest = std::fmax(fastest, std::sqrt(std::abs(jacobian(i, j) * jacobian(j, i))));
    return std::clamp(3 / fastest, 1e-9 * orbit_.usual_span, orbit_.usual_span / 4);
  }

  /// Exactly on the boundary between two regimes, eigenvalues do not show that a rare species invades.
  bool is_false_rest(const Attractor& found) {
    const bool is_stable = found.lyapunov < (orbit_.model.is_map ? -1e-3 : 0);
    return found.kind == Attractor::Kind::equilibrium && orbit_.season == 0 && !is_stable &&
           is_slipping_away(orbit_);
  }

  std::optional<Attractor> look() {
    if (orbit_.season == 0)
      if (auto found = as_equilibrium(orbit_)) return found;

    // Long cycles are looked for only once short ones have failed.
    const bool is_plain_map = orbit_.model.is_map && orbit_.season == 0;
    const std::size_t returns = std::min(static_cast<std::size_t>(std::clamp(pause_ / 8, 2.0, 1e6)),
                                         orbit_.effort.returns * (is_plain_map ? 32 : 1)) +
                                2;
    const double steps_before = orbit_.steps;
    window_ = orbit_.advance(static_cast<double>(returns) * return_time_,
                             returns * (orbit_.strobe_period() > 0 ? 1 : 31));
    if (orbit_.stop) return std::nullopt;
    steps_a_return_ = (orbit_.steps - steps_before) / static_cast<double>(returns);

    if (orbit_.strobe_period() > 0) {
      turning_ = true;
      auto found = as_repeating(orbit_, window_);
      const bool at_rest = found && found->kind == Attractor::Kind::equilibrium && is_plain_map;
      const auto sharper = at_rest ? as_equilibrium(orbit_) : std::nullopt;
      return sharper ? sharper : confirmed(found);
    }

    const Section section = section_of(orbit_, window_);
    turning_ = section.rows.size() > 1;
    if (!turning_) {
      return_time_ *= 3;
      return confirmed(as_standstill());
    }
    still_ = 0;
    return_time_ = window_.spacing * static_cast<double>(section.rows.back() - section.rows[0]) /
                   static_cast<double>(section.rows.size() - 1);
    return confirmed(as_closed_orbit(orbit_, window_, section));
  }

  std::optional<Attractor> confirmed(std::optional<Attractor> found) {
    if (!found || found->kind == Attractor::Kind::unsettled) return found;
    const double return_time = found->kind == Attractor::Kind::cycle ? found->period : return_time_;
    const double whole =
        orbit_.strobe_period() > 0 ? orbit_.strobe_period() * orbit_.iterations_in(return_time) : return_time;
    return are_losses_real(orbit_, *found, whole) ? found : std::nullopt;
  }

  /// A state held on a threshold is no root of the rates, and Newton's method may fail at a degenerate one.
  std::optional<Attractor> as_standstill() {
    constexpr int kStillRounds = 8;
    Attractor found{.kind = Attractor::Kind::equilibrium};
    ++still_;
    for (std::size_t i = 0; i < orbit_.size(); ++i) {
      const bool gone = orbit_.is_fading(i, window_.size(i), window_.at(0, i), window_.run.last()[i]);
      if (!gone && window_.swing(i) > 100 * orbit_.effort.tolerance * window_.size(i)) still_ = 0;
      const double value = gone ? 0 : orbit_.state[i];
      found.extents.push_back({.low = value, .high = value, .mean = value, .gone = gone});
    }
    return still_ >= kStillRounds ? std::optional(found) : std::nullopt;
  }

  Orbit& orbit_;
  double return_time_;  ///< the time of one loop, step or season
  double pause_ = 4, steps_a_return_ = 1;
  int round_ = 0, still_ = 0;
  bool turning_ = false;
  Window window_;
};

/// A start that is itself an equilibrium stays there, stable or not.
std::optional<Attractor> as_resting_start(Orbit& orbit) {
  const bool is_map = orbit.model.is_map;
  const auto [rates, jacobian] = orbit.linearise(orbit.state);
  if (orbit.season > 0 || rates != (is_map ? orbit.state : State(orbit.size()))) return std::nullopt;
  if (auto stable = as_equilibrium(orbit)) return stable;

  Attractor found{.kind = Attractor::Kind::equilibrium};
  for (const double value : orbit.state)
    found.extents.push_back({.low = value, .high = value, .mean = value, .gone = value == 0});
  if (!std::isfinite(sum_of_squares(jacobian.values))) return found;
  for (const auto& value : eigenvalues(jacobian))
    found.lyapunov = std::fmax(found.lyapunov, is_map ? std::log(std::abs(value)) : value.real());
  return found;
}

/// A variable that goes below 0 and stays there on the way to an overflow, as an overharvested stock does.
std::optional<std::size_t> sinking_variable(Orbit& orbit) {
  const double time = orbit.stop.time - orbit.model.start;
  const bool is_map = orbit.model.is_map;
  if (!(time > 0) || (is_map && time > 1e6)) return std::nullopt;
  const Window last = is_map ? orbit.probe(orbit.state, time, static_cast<std::size_t>(time))
                             : orbit.probe(orbit.state, time * (1 - 1e-5), 997);
  if (last.run.rows() == 0) return std::nullopt;
  // A map can go from just below 0 to an overflow in very few steps, so the one that overflows counts too.
  const State beyond = orbit.linearise(last.state(last.run.rows() - 1)).first;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    auto values = last.run.column(i);
    if (is_map) values.push_back(beyond[i]);
    const auto below = std::ranges::find_if(values, [](double value) { return value < 0; });
    if (below != values.end() && std::is_sorted(below, values.end(), std::greater{}) &&
        values.back() < 2 * *below)
      return i;
  }
  return std::nullopt;
}

Attractor unsettled(Orbit& orbit, const AttractorSearch& search) {
  if (orbit.stop.reason == StopReason::overflow) {
    const auto sinking = sinking_variable(orbit);
    return {.doubt = sinking ? orbit.model.names[*sinking] + " falls below 0, and then without bound"
                             : "it grows without bound",
            .unbounded = true,
            .below_zero = sinking.has_value()};
  }
  if (orbit.stop.reason == StopReason::negative)
    return {.doubt = "a population goes negative", .below_zero = true};
  if (orbit.stop)
    return {.doubt = fmt::format("it cannot be followed beyond t = {:.6g} ({})",
                                 orbit.elapsed + orbit.stop.time, status_word(orbit.stop.reason))};
  if (orbit.lost) return {.doubt = "a population comes back from troughs too deep to follow"};
  return {.extents = search.window().extents,
          .doubt = fmt::format("it is still changing at t = {:.3g}", orbit.model.start + orbit.elapsed)};
}

Attractor follow(Orbit& orbit) {
  if (auto found = as_resting_start(orbit)) return *found;
  AttractorSearch search(orbit);
  if (auto found = search.wait(orbit.effort.steps)) return *found;
  // However costly a season is, a transient is given a fair number of them.
  constexpr double kFewestSeasons = 200;
  if (const double seasons = orbit.season > 0 ? orbit.elapsed / orbit.season : 0;
      seasons > 0 && seasons < kFewestSeasons)
    if (auto found = search.wait(orbit.steps * kFewestSeasons / seasons)) return *found;

  if (orbit.effort.lyapunov_returns > 0 && search.is_turning() && !orbit.stop && !orbit.lost) {
    const auto irregular = as_irregular(orbit, search.return_time());
    // What looked like chaos may have been a long transient, which has ended since.
    if (auto found = search.wait(orbit.steps + orbit.effort.steps / 20)) return *found;
    if (irregular && !orbit.stop && !orbit.lost) return *irregular;
  }
  return unsettled(orbit, search);
}

/// Whether nothing depends on variable i, not even its own change.
bool is_running_total(const Model& model, std::size_t i) {
  Graph graph = model.graph;
  Nodes changes = model.rates;
  if (model.is_map) {
    if (graph.constant_value(derivatives(graph, {&changes[i], 1}, i)[0]) != 1.0) return false;
    changes[i] = Graph::kZero;
  }
  return !graph.depends_on(changes, i);
}

}  // namespace

Attractor classify(Orbit& orbit, std::span<const double> values) {
  if (!orbit.start(values))
    return {.doubt = "its rates depend on t, and no season was found in which they repeat"};
  Attractor found = follow(orbit);
  found.season = orbit.season;
  return found;
}

}  // namespace tercafs::attractor

namespace tercafs {

const std::string& name_of(Attractor::Kind kind) {
  static const Strings names{"equilibrium", "cycle", "quasiperiodic", "chaos", "unsettled"};
  return names[static_cast<std::size_t>(kind)];
}

Attractor find_attractor(const Model& model, const RunOptions& options, const Effort& effort) {
  if (!model.is_plain() || !model.shocks.empty()) return {.doubt = "it has events, delays or noise"};
  if (model.variables > kMostAttractorVariables) return {.doubt = "it has too many variables"};
  attractor::Orbit orbit(model, options, effort);
  Attractor whole = attractor::classify(orbit, model.values);
  if (whole.kind != Attractor::Kind::unsettled) return whole;

  // A running total, such as the catch so far, grows for ever beside a stock that has settled.
  Model rest = model;
  std::vector<std::size_t> running_totals;
  for (std::size_t i = 1; i < model.variables; ++i) {
    if (!attractor::is_running_total(model, i)) continue;
    running_totals.push_back(i);
    rest.rates[i] = Graph::kZero;
    rest.values[i] = 0;
  }
  if (running_totals.empty()) return whole;
  attractor::Orbit without_totals(rest, options, effort);
  Attractor found = attractor::classify(without_totals, rest.values);
  found.running_totals = std::move(running_totals);
  return found.kind == Attractor::Kind::unsettled ? whole : found;
}

}  // namespace tercafs
