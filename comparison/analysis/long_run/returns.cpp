#include <algorithm>
#include <cmath>

#include "comparison/analysis/long_run/detectors.hpp"

namespace tercafs::attractor {
namespace {

constexpr std::size_t kRowsOfACycle = 6000;

/// How far a later state is from an earlier one, as a share of the swing. Variables that die out do not
/// count.
double gap_between(const Orbit& orbit, const Window& window, const State& earlier, const State& later) {
  double gap = 0;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    if (earlier[i] == later[i] || orbit.is_fading(i, window.size(i), earlier[i], later[i])) continue;
    const double size = std::max(window.size(i), std::abs(later[i]));  // rows may miss a spike
    double scale = orbit.strobe_period() > 0 ? size : window.swing(i) + 0.03 * size;
    // A population's fate hangs on its proportional change, however deep the trough it is seen in.
    if (orbit.proportional[i]) scale = std::min(scale, 100 * std::abs(later[i]));
    gap = std::max(gap, std::abs(later[i] - earlier[i]) / scale);
  }
  return gap;
}

/// The least number of returns, up to `most`, after which the orbit closes, or 0. An orbit that closes in on
/// a cycle from alternate sides closes after two returns first, so a near miss by a divisor means "not yet".
std::size_t closing_count(std::size_t most, double closure, const auto& gap_after) {
  std::vector<double> gaps{0};
  for (std::size_t count = 1; count <= most; ++count) {
    gaps.push_back(gap_after(count));
    if (gaps.back() > closure) continue;
    for (std::size_t part = 1; part < count; ++part)
      if (count % part == 0 && gaps[part] < std::sqrt(closure)) return 0;
    return count;
  }
  return 0;
}

struct SectionCrossing {
  double time = 0;
  State state{};
};

/// Locates a crossing by running between its two rows again, in ever finer rows.
SectionCrossing crossing_at(Orbit& orbit, const Window& window, const Section& section, std::size_t row) {
  constexpr std::size_t kPieces = 24;
  constexpr int kMostZooms = 7;
  const std::size_t i = section.variable;
  double time = static_cast<double>(row) * window.spacing, spacing = window.spacing;
  State before = window.state(row), after = window.state(row + 1);
  const double straight = 0.5 * std::sqrt(orbit.effort.closure);
  for (int zoom = 0; zoom < kMostZooms && gap_between(orbit, window, before, after) > straight; ++zoom) {
    const Window finer = orbit.probe(before, spacing, kPieces);
    if (orbit.stop) break;
    std::size_t piece = 0;
    while (piece + 1 < kPieces && finer.at(piece + 1, i) < section.level) ++piece;
    spacing = finer.spacing;
    time += static_cast<double>(piece) * spacing;
    before = finer.state(piece);
    after = finer.state(piece + 1);
  }

  const double share = after[i] > before[i] ? (section.level - before[i]) / (after[i] - before[i]) : 0;
  for (std::size_t j = 0; j < before.size(); ++j) before[j] = std::lerp(before[j], after[j], share);
  return {time + share * spacing, before};
}

/// How many periods the rows hold. Coarse rows can miss a crossing, and cos(t)^2 repeats twice a season.
std::size_t periods_within(const Orbit& orbit, const Window& cycle) {
  const std::size_t intervals = cycle.run.rows() - 1;
  for (std::size_t periods = 6; periods > 1; --periods) {
    bool alike = intervals % periods == 0;
    for (std::size_t row = 0; alike && row + intervals / periods <= intervals; row += 7)
      alike = gap_between(orbit, cycle, cycle.state(row), cycle.state(row + intervals / periods)) < 1e-6;
    if (alike) return periods;
  }
  return 1;
}

/// Adds the area under each variable of a flow. Where the state leaps between two rows, it takes finer ones.
void add_areas(Orbit& orbit, const Window& cycle, const Window& part, double phase, int depth, State& areas) {
  for (std::size_t row = 0; row + 1 < part.run.rows(); ++row) {
    bool leaps = false;
    for (std::size_t i = 0; i < orbit.size(); ++i)
      leaps = leaps || std::abs(part.at(row + 1, i) - part.at(row, i)) >
                           0.05 * cycle.size(i) + 0.05 * std::abs(part.at(row, i));
    const double time = phase + static_cast<double>(row) * part.spacing;
    if (leaps && depth < 3) {
      add_areas(orbit, cycle, orbit.probe(part.state(row), part.spacing, 200, time), time, depth + 1, areas);
      continue;
    }
    for (std::size_t i = 0; i < orbit.size(); ++i)
      areas[i] += (part.at(row, i) + part.at(row + 1, i)) / 2 * part.spacing;
  }
}

/// Goes once round a cycle from `from`, and measures it.
std::optional<Attractor> measured_cycle(Orbit& orbit, const State& from, double period) {
  const std::size_t intervals = orbit.model.is_map   ? static_cast<std::size_t>(period)
                                : orbit.effort.exact ? kRowsOfACycle
                                                     : 120;
  const Window cycle = orbit.probe(from, period, intervals);
  if (orbit.stop) return std::nullopt;

  Attractor found{.kind = Attractor::Kind::equilibrium, .extents = cycle.extents};
  if (orbit.effort.exact && !orbit.model.is_map) {
    State areas(orbit.size());
    add_areas(orbit, cycle, cycle, 0, 0, areas);
    for (std::size_t i = 0; i < orbit.size(); ++i)
      found.extents[i].mean = std::abs(areas[i]) < 1e-6 * cycle.swing(i) * period ? 0 : areas[i] / period;
  }

  // A season closes ten times more tightly than a free loop, so a smaller swing can be believed.
  const double least_swing = orbit.model.is_map ? 1e-7 : (orbit.season > 0 ? 10 : 100) * orbit.effort.closure;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    if (orbit.is_fading(i, cycle.size(i), from[i], cycle.at(intervals, i)))
      found.extents[i] = {.gone = true};
    else if (cycle.swing(i) > least_swing * cycle.size(i))
      found.kind = Attractor::Kind::cycle;
  }
  if (found.kind == Attractor::Kind::equilibrium) return found;

  found.period = period / static_cast<double>(orbit.model.is_map ? 1 : periods_within(orbit, cycle));
  for (std::size_t row = 0; row < intervals; ++row)
    if (cycle.at(row, 0) > cycle.extents[0].low + cycle.swing(0) / 2)
      found.peak_width += 1 / static_cast<double>(intervals);
  return found;
}

/// Whether a map has been cut off at 0 by `max(0, ...)`. That is for good, however unstable 0 is.
bool has_crashed(const Orbit& orbit) {
  for (std::size_t i = 0; i < orbit.size() && orbit.model.is_map; ++i) {
    const Graph::Entry& next = orbit.model.graph[orbit.model.rates[i]];
    const bool is_cut =
        next.op == Op::max && (next.operands[0] == Graph::kZero || next.operands[1] == Graph::kZero);
    if (is_cut && orbit.state[i] == 0 && orbit.peaks[i] > 0) return true;
  }
  return false;
}

}  // namespace

Section section_of(const Orbit& orbit, const Window& window) {
  const std::size_t last = window.run.rows() - 1;
  Section best;
  double widest = 0;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    if (window.swing(i) <= 1e3 * orbit.effort.tolerance * window.size(i) ||
        orbit.is_fading(i, window.size(i), window.at(0, i), window.at(last, i)))
      continue;
    Section section{.variable = i, .level = window.extents[i].mean};
    for (std::size_t row = 0; row < last; ++row)
      if (window.at(row, i) < section.level && window.at(row + 1, i) >= section.level)
        section.rows.push_back(row);
    const double width = window.swing(i) / window.size(i);
    if (section.rows.size() < 2 || width <= 2 * widest) continue;
    widest = width;
    best = std::move(section);
  }
  return best;
}

std::optional<Attractor> as_closed_orbit(Orbit& orbit, const Window& window, const Section& section) {
  if (section.rows.size() < 2) return std::nullopt;
  const SectionCrossing last = crossing_at(orbit, window, section, section.rows.back());
  SectionCrossing earlier;
  const auto gap_after = [&](std::size_t count) {
    earlier = crossing_at(orbit, window, section, section.rows[section.rows.size() - 1 - count]);
    return gap_between(orbit, window, earlier.state, last.state);
  };
  const std::size_t most = std::min(section.rows.size() - 1, orbit.effort.returns);
  if (closing_count(most, orbit.effort.closure, gap_after) == 0) return std::nullopt;

  auto found = measured_cycle(orbit, last.state, last.time - earlier.time);
  if (!found || found->kind != Attractor::Kind::cycle) return std::nullopt;
  found->lyapunov = 0;  // a shift along the cycle neither grows nor shrinks
  return found;
}

std::optional<Attractor> as_repeating(Orbit& orbit, const Window& window) {
  const std::size_t last = window.run.rows() - 1;
  const State latest = window.state(last);
  const double closure = orbit.effort.closure * (orbit.model.is_map ? 1e-4 : 0.1);
  const std::size_t count = closing_count(last, closure, [&](std::size_t iterations) {
    return gap_between(orbit, window, window.state(last - iterations), latest);
  });
  if (count == 0) return std::nullopt;

  const double period = static_cast<double>(count) * orbit.strobe_period();
  auto found = measured_cycle(orbit, orbit.state, period);
  if (!found || !(orbit.effort.exact || orbit.model.is_map)) return found;
  found->lyapunov = cycle_exponent(orbit, period);
  if (found->lyapunov * period > 1e-3 && !has_crashed(orbit))
    return Attractor{
        .extents = found->extents,
        .doubt = "it lands exactly on an unstable state, perhaps by rounding; try another start"};
  return found;
}

}  // namespace tercafs::attractor
