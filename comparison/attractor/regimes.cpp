#include "comparison/attractor/regimes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "comparison/analysis/steady/populations.hpp"
#include "comparison/attractor/judge.hpp"
#include "comparison/attractor/survey.hpp"

namespace tercafs {
namespace {

std::string motion_of(const Model& model, const Attractor& found) {
  if (found.kind == Attractor::Kind::equilibrium) return "steady";
  if (found.kind != Attractor::Kind::cycle) return name_of(found.kind);
  if (found.season == 0 && !model.is_map) return "cycle";

  const double beats = std::ceil(found.period / (found.season > 0 ? found.season : 1) - 1e-6);
  if (beats > 4) return "longer cycle";
  return found.season > 0 ? fmt::format("{}-season cycle", beats) : fmt::format("{}-cycle", beats);
}

/// The model as it is at one moment of its season.
Model without_seasons(Model model) {
  Nodes inputs;
  for (std::size_t i = 0; i < model.input_count(); ++i)
    inputs.push_back(i == model.time_input() ? Graph::kZero : model.graph.input(i));
  model.rates = model.graph.substitute(model.rates, inputs);
  return model;
}

/// Such as "x only, steady". Survival is told only of populations.
std::string outcome_of(const Model& model, const Attractor& found, bool populations) {
  if (found.kind == Attractor::Kind::unsettled) return found.unbounded ? "unbounded" : "unsettled";
  Strings left, gone;
  for (std::size_t i = 0; i < model.variables; ++i)
    (found.extents[i].gone ? gone : left).push_back(model.names[i]);

  std::string motion = motion_of(model, found);
  if (!populations) return left.empty() ? "steady at 0" : motion;
  if (left.empty()) return "extinct";
  if (model.variables == 1) return motion;
  if (gone.empty())
    return fmt::format("{}, {}", left.size() == 2 ? join(left, " and ") : "all persist", motion);
  if (gone.size() < left.size()) return fmt::format("without {}, {}", join(gone, " and "), motion);
  return fmt::format("{} only, {}", join(left, " and "), motion);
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

/// On the boundary between two regimes a rare species changes so slowly that a season seems to repeat. But
/// its change does not die down.
bool is_still_drifting(attractor::Orbit& orbit, const Attractor& found, const attractor::State& usual_peaks) {
  if (found.kind != Attractor::Kind::cycle || orbit.beat() == 0) return false;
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

RegimeMap::Cell regime_at(attractor::Orbit& orbit, std::vector<double> values, bool like_populations) {
  const Model& model = orbit.model;
  const bool populations = like_populations || are_all_proportional(orbit);
  const Attractor own = attractor::judge(orbit, values);
  const std::string outcome = outcome_of(model, own, populations);
  RegimeMap::Cell cell{.regime = outcome, .kind = own.kind, .period = own.period};
  // Irregular runs are too costly to repeat. And with another conserved total, a start is another system.
  const bool regular = own.kind == Attractor::Kind::equilibrium || own.kind == Attractor::Kind::cycle;
  if (!regular || orbit.count_totals() > 0) return cell;

  std::set<std::string> outcomes{outcome};
  bool two_states = false;
  const attractor::State start(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(model.variables));
  const attractor::State peaks = orbit.peaks;
  for (const attractor::State& rival : rival_starts(start, peaks, own)) {
    std::ranges::copy(rival, values.begin());
    const Attractor other = attractor::judge(orbit, values);
    if (other.kind == Attractor::Kind::unsettled ||
        (other.kind == Attractor::Kind::equilibrium && other.lyapunov > 0))
      continue;
    const std::string reached = outcome_of(model, other, populations);
    if (!outcomes.contains(reached) && is_still_drifting(orbit, other, peaks)) continue;
    outcomes.insert(reached);
    two_states = two_states || are_rival_states(own, other);
  }

  if (outcomes.size() > 1)
    cell.regime = "by the start: " + join({outcomes.begin(), outcomes.end()}, "; or ");
  else if (two_states)
    cell.regime = "by the start: two states, " + outcome;
  return cell;
}

}  // namespace

RegimeMap regime_map(const Model& model, const RunOptions& options, RegimeMap::Side across,
                     RegimeMap::Side up, std::size_t threads) {
  RegimeMap map{.across = std::move(across), .up = std::move(up)};
  const std::size_t columns = map.across.values.size();
  map.cells.resize(columns * map.up.values.size());
  const bool populations = steady::looks_like_populations(without_seasons(model));
  attractor::survey(model, options, kSurvey, map.cells.size(), threads,
                    [&](attractor::Orbit& orbit, std::size_t cell) {
                      std::vector<double> values = model.values;
                      values[map.across.input] = map.across.values[cell % columns];
                      values[map.up.input] = map.up.values[cell / columns];
                      map.cells[cell] = regime_at(orbit, std::move(values), populations);
                    });
  return map;
}

TextTable regime_stretches(const Model& model, const RunOptions& options, RegimeMap::Side side,
                           std::size_t threads) {
  std::ranges::sort(side.values);
  Strings outcomes(side.values.size());
  const bool populations = steady::looks_like_populations(without_seasons(model));
  attractor::survey(
      model, options, kSurvey, outcomes.size(), threads, [&](attractor::Orbit& orbit, std::size_t point) {
        std::vector<double> values = model.values;
        values[side.input] = side.values[point];
        outcomes[point] =
            outcome_of(model, attractor::judge(orbit, values), populations || are_all_proportional(orbit));
      });

  TextTable table{
      fmt::format("The long run against {}, at {} values", model.names[side.input], outcomes.size()),
      {"from", "to", "regime"}};
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (i == 0 || outcomes[i] != outcomes[i - 1])
      table.rows.push_back({rounded(side.values[i]), "", outcomes[i]});
    table.rows.back()[1] = rounded(side.values[i]);
  }
  return table;
}

}  // namespace tercafs
