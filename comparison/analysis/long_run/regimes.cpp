#include "comparison/analysis/long_run/regimes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "comparison/analysis/equilibria/populations.hpp"
#include "comparison/analysis/long_run/classify.hpp"
#include "comparison/analysis/long_run/survey.hpp"

namespace tercafs {
namespace {

std::string motion_of(const attractor::Orbit& orbit, const Attractor& found) {
  if (found.kind == Attractor::Kind::equilibrium) return "steady";
  if (found.kind != Attractor::Kind::cycle) return name_of(found.kind);
  if (orbit.strobe_period() == 0) return "cycle";

  const double iterations = orbit.iterations_in(found.period);
  if (iterations > 4) return "longer cycle";
  return found.season > 0 ? fmt::format("{}-season cycle", iterations) : fmt::format("{}-cycle", iterations);
}

Regime::Family family_of(const attractor::Orbit& orbit, const Attractor& found, bool all_left) {
  using Family = Regime::Family;
  if (found.kind == Attractor::Kind::chaos) return Family::chaos;
  if (found.kind == Attractor::Kind::quasiperiodic) return Family::wandering;
  if (found.kind == Attractor::Kind::cycle && !(found.season > 0 && orbit.iterations_in(found.period) == 1))
    return Family::cycling;
  if (all_left) return Family::all_steady;
  const auto gone =
      static_cast<std::size_t>(std::ranges::count(found.extents, true, &Attractor::Extent::gone));
  return !found.extents[0].gone && 2 * gone >= orbit.size() ? Family::first_steady : Family::others_steady;
}

/// Starts that favour each of the first variables in turn. A lone variable starts very high and very low.
/// Those that died out in the `own` run also start high, in case they persist only when common.
std::vector<attractor::State> rival_starts(const attractor::State& start, const attractor::State& peaks,
                                           const Attractor& own) {
  constexpr std::size_t kMostFavoured = 4;
  std::vector<attractor::State> starts;
  const auto add = [&](const auto& factor_of) {
    attractor::State& rival = starts.emplace_back(start);
    for (std::size_t i = 0; i < start.size(); ++i)
      rival[i] = std::copysign(peaks[i], start[i]) * factor_of(i);
  };
  for (std::size_t favoured = 0; favoured < std::min(start.size(), kMostFavoured); ++favoured)
    add([&](std::size_t i) { return i != favoured ? 1e-3 : start.size() == 1 ? 30 : 1; });
  if (start.size() == 1) add([](std::size_t) { return 1e-3; });
  if (start.size() > 1 && std::ranges::any_of(own.extents, &Attractor::Extent::gone))
    for (const double factor : {1e2, 1e4})
      add([&](std::size_t i) { return own.extents[i].gone ? factor : 1; });
  return starts;
}

/// Whether two runs came to rest far apart, each where it would return after a disturbance.
bool are_rival_states(const Attractor& a, const Attractor& b) {
  const auto is_stable = [](const Attractor& found) {
    return found.kind == Attractor::Kind::equilibrium && found.lyapunov < 0;
  };
  return is_stable(a) && is_stable(b) &&
         !std::ranges::equal(a.extents, b.extents, [](const auto& x, const auto& y) {
           return std::abs(x.mean - y.mean) <= 0.02 * std::abs(x.mean);
         });
}

/// Whether both runs lie by an equilibrium that is neutral, as one is exactly on the boundary between two
/// regimes. Who seems to be left there depends only on how rare each was to begin with.
bool are_both_neutral(const Attractor& a, const Attractor& b) {
  const auto is_unproven = [](const Attractor& found) {
    return found.kind == Attractor::Kind::equilibrium && !(found.lyapunov < 0);
  };
  return is_unproven(a) && is_unproven(b) && (a.lyapunov == 0 || b.lyapunov == 0);
}

/// On the boundary between two regimes a rare species changes so slowly that a season seems to repeat. But
/// its change does not die down.
bool is_still_drifting(attractor::Orbit& orbit, const Attractor& found, const attractor::State& usual_peaks) {
  if (found.kind != Attractor::Kind::cycle || orbit.strobe_period() == 0) return false;
  std::optional<attractor::Window> later;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    if (found.extents[i].gone || !orbit.proportional[i] || found.extents[i].high > 0.02 * usual_peaks[i])
      continue;
    if (!later) later = orbit.advance(100 * found.period, 2);
    if (orbit.stop) return false;
    const double first = later->at(1, i) / later->at(0, i) - 1,
                 second = later->at(2, i) / later->at(1, i) - 1;
    if (std::abs(second) > 1e-6 && second / first > 0.9) return true;
  }
  return false;
}

bool are_all_proportional(const attractor::Orbit& orbit) {
  return std::ranges::count(orbit.proportional, true) == std::ssize(orbit.proportional);
}

RegimeMap::Cell regime_at(attractor::Orbit& orbit, std::vector<double> values, bool populations) {
  const Model& model = orbit.model;
  const Attractor own = attractor::classify(orbit, values);
  RegimeMap::Cell cell{.regime = regime_of(orbit, own, populations), .kind = own.kind, .period = own.period};
  // Irregular runs are too costly to repeat. And with another conserved total, a start is another system.
  const bool regular = own.kind == Attractor::Kind::equilibrium || own.kind == Attractor::Kind::cycle;
  if (!regular || orbit.count_totals() > 0) return cell;

  std::set<std::string> outcomes{cell.regime.name};
  bool two_states = false;
  const attractor::State start(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(model.variables));
  // A start far above a survivor's usual level is no guide to what is common or rare.
  attractor::State peaks = orbit.peaks;
  for (std::size_t i = 0; i < peaks.size(); ++i)
    if (const double level = std::max(own.extents[i].high, -own.extents[i].low);
        peaks[i] > 1e3 * level && level > 0)
      peaks[i] = 10 * level;
  for (const attractor::State& rival : rival_starts(start, peaks, own)) {
    std::ranges::copy(rival, values.begin());
    const Attractor other = attractor::classify(orbit, values);
    if (other.kind == Attractor::Kind::unsettled ||
        (other.kind == Attractor::Kind::equilibrium && other.lyapunov > 0) || are_both_neutral(own, other))
      continue;
    const std::string reached = regime_of(orbit, other, populations).name;
    if (!outcomes.contains(reached) && is_still_drifting(orbit, other, peaks)) continue;
    outcomes.insert(reached);
    two_states = two_states || are_rival_states(own, other);
  }

  if (outcomes.size() > 1)
    cell.regime = {"by the start: " + join({outcomes.begin(), outcomes.end()}, "; or "),
                   Regime::Family::by_the_start};
  else if (two_states)
    cell.regime = {"by the start: two states, " + cell.regime.name, Regime::Family::by_the_start};
  return cell;
}

}  // namespace

Regime regime_of(const attractor::Orbit& orbit, const Attractor& found, bool like_populations) {
  using Family = Regime::Family;
  if (found.below_zero) return {"falls below 0", Family::none_left};
  if (found.unbounded) return {"unbounded", Family::wandering};
  if (found.kind == Attractor::Kind::unsettled) return {"unsettled", Family::unsettled};

  const Model& model = orbit.model;
  const bool populations = like_populations || are_all_proportional(orbit);
  Strings left, gone;
  for (std::size_t i = 0; i < model.variables; ++i)
    (found.extents[i].gone ? gone : left).push_back(model.names[i]);
  if (left.empty()) return {populations ? "extinct" : "steady at 0", Family::none_left};

  const std::string survivors = !populations || model.variables == 1 ? ""
                                : gone.empty()
                                    ? (left.size() == 2 ? join(left, " and ") : "all persist") + ", "
                                : gone.size() < left.size() ? fmt::format("without {}, ", join(gone, " and "))
                                                            : fmt::format("{} only, ", join(left, " and "));
  return {survivors + motion_of(orbit, found), family_of(orbit, found, !populations || gone.empty())};
}

RegimeMap regime_map(const Model& model, const RunOptions& options, RegimeMap::Side across,
                     RegimeMap::Side up, std::size_t threads) {
  RegimeMap map{.across = std::move(across), .up = std::move(up)};
  const std::size_t columns = map.across.values.size();
  map.cells.resize(columns * map.up.values.size());
  const bool populations = steady::looks_like_populations(model);
  attractor::survey(model, options, kSurvey, map.cells.size(), threads,
                    [&](attractor::Orbit& orbit, std::size_t cell) {
                      std::vector<double> values = model.values;
                      values[map.across.input] = map.across.values[cell % columns];
                      values[map.up.input] = map.up.values[cell / columns];
                      map.cells[cell] = regime_at(orbit, std::move(values), populations);
                    });
  return map;
}

}  // namespace tercafs
