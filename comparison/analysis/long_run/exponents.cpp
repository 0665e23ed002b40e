#include <algorithm>
#include <cmath>
#include <set>

#include "comparison/analysis/long_run/detectors.hpp"

// A map's exponents come from its exact Jacobian. A flow's come from a second run close by, which unlike
// tangent equations also feels the jump at a threshold.
namespace tercafs::attractor {
namespace {

constexpr std::size_t kBlocks = 16;

double nudge_of(const Orbit& orbit) { return 0.1 * std::sqrt(orbit.effort.tolerance); }

/// What a displacement of variable i is measured against: its size, or where that is 0 its present value.
double unit_of(const Orbit& orbit, const State& at, const State& sizes, std::size_t i) {
  return sizes[i] == 0 || (orbit.proportional[i] && !orbit.model.is_map) ? std::abs(at[i]) : sizes[i];
}

State product(const Matrix& matrix, std::span<const double> vector) {
  State result(matrix.rows);
  for (std::size_t column = 0; column < matrix.columns; ++column)
    for (std::size_t row = 0; row < matrix.rows && vector[column] != 0; ++row)
      result[row] += matrix(row, column) * vector[column];
  return result;
}

/// Where a flow goes in a short time, and how that depends on where it was.
std::pair<State, Matrix> linearise_flow(Orbit& orbit, const State& from, double span, double phase) {
  const auto end_of = [&](const State& start) {
    const Window window = orbit.probe(start, span, 1, phase);
    return orbit.stop ? start : window.state(1);
  };
  const State to = end_of(from);
  State sizes = orbit.peaks;
  for (std::size_t i = 0; i < orbit.size(); ++i)
    if (orbit.model.positive && from[i] > 0) sizes[i] = std::min(sizes[i], 100 * from[i]);

  Matrix jacobian(orbit.size(), orbit.size());
  for (std::size_t column = 0; column < orbit.size(); ++column) {
    State moved = from;
    const double nudge = nudge_of(orbit) * unit_of(orbit, from, sizes, column);
    if (nudge == 0) continue;
    moved[column] += nudge;
    moved = end_of(moved);
    for (std::size_t row = 0; row < orbit.size(); ++row)
      jacobian(row, column) = (moved[row] - to[row]) / nudge;
  }
  return {to, jacobian};
}

/// Moves on by one loop, and gives the logarithm of how much a displacement grew. `direction` has length 1.
double stretch(Orbit& orbit, State& direction, const State& sizes, double return_time) {
  State moved(orbit.size());
  if (orbit.model.is_map) {
    for (std::size_t i = 0; i < orbit.size(); ++i) moved[i] = direction[i] * sizes[i];
    for (std::size_t step = 0; step < static_cast<std::size_t>(return_time); ++step) {
      auto [next, jacobian] = orbit.linearise(orbit.state, static_cast<double>(step));
      moved = product(jacobian, moved);
      orbit.state = std::move(next);
    }
    orbit.elapsed += return_time;
  } else {
    for (std::size_t i = 0; i < orbit.size(); ++i) {
      moved[i] = orbit.state[i] + nudge_of(orbit) * direction[i] * unit_of(orbit, orbit.state, sizes, i);
      if (orbit.model.positive) moved[i] = std::abs(moved[i]);
    }
    const Window twin = orbit.probe(moved, return_time);
    orbit.advance(return_time);
    if (orbit.stop) return kMissing;
    for (std::size_t i = 0; i < orbit.size(); ++i)
      moved[i] = twin.at(1, i) == 0 ? 0 : (twin.at(1, i) - orbit.state[i]) / nudge_of(orbit);
  }

  for (std::size_t i = 0; i < orbit.size(); ++i) {
    const double unit = unit_of(orbit, orbit.state, sizes, i);
    direction[i] = unit > 0 ? moved[i] / unit : 0;
  }
  const double length = std::sqrt(sum_of_squares(direction));
  for (double& part : direction) part /= length;
  return std::log(length);
}

/// The mean and the deviation of a variable, under a weight that fades smoothly at both ends. On a torus
/// these converge faster than any power of the length (Das, Saiki, Sander and Yorke 2017).
std::pair<double, double> smooth_moments(const Window& window, std::size_t i) {
  double weights = 0, sum = 0, squares = 0;
  for (std::size_t row = 1; row < window.run.rows(); ++row) {
    const double place = static_cast<double>(row) / static_cast<double>(window.run.rows());
    const double weight = std::exp(-1 / (place * (1 - place)));
    const double value = window.at(row, i) - window.extents[i].mean;
    weights += weight;
    sum += weight * value;
    squares += weight * value * value;
  }
  const double mean = sum / weights;
  return {window.extents[i].mean + mean, std::sqrt(std::max(0.0, squares / weights - mean * mean))};
}

/// Irregular peaks differ a little from one window to the next, so only a clear fall counts.
bool has_faded(const Orbit& orbit, const Window& early, const Window& late, std::size_t i) {
  return late.size(i) <= 1e-200 * orbit.peaks[i] ||
         orbit.is_fading(i, late.size(i), early.size(i) / 2, late.size(i));
}

/// How much two windows differ in their moments, as a share of the deviation.
double drift_between(const Orbit& orbit, const Window& early, const Window& late) {
  double drift = 0;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    if (has_faded(orbit, early, late, i)) continue;
    const auto [mean, deviation] = smooth_moments(early, i);
    const auto [late_mean, late_deviation] = smooth_moments(late, i);
    drift = std::max(drift, (std::abs(late_mean - mean) + std::abs(late_deviation - deviation)) /
                                (std::min(deviation, late_deviation) + 1e-5 * late.size(i)));
  }
  return drift;
}

/// Whether the returns spread along a curve, and do not gather at the few points of a cycle.
bool fills_a_curve(const Orbit& orbit, const Window& window) {
  const Section section = orbit.strobe_period() > 0 ? Section{} : section_of(orbit, window);
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    if (window.swing(i) <= 1e-6 * window.size(i) || window.size(i) <= orbit.effort.fading * orbit.peaks[i])
      continue;
    std::set<long> places;
    const auto visit = [&](double value) {
      places.insert(std::lround(200 * (value - window.extents[i].low) / window.swing(i)));
    };
    for (std::size_t row = 0; row < window.run.rows() && orbit.strobe_period() > 0; ++row)
      visit(window.at(row, i));
    for (const std::size_t row : section.rows) {
      const double before = window.at(row, section.variable), after = window.at(row + 1, section.variable);
      visit(std::lerp(window.at(row, i), window.at(row + 1, i), (section.level - before) / (after - before)));
    }
    if (places.size() >= 24) return true;
  }
  return false;
}

}  // namespace

double cycle_exponent(Orbit& orbit, double period) {
  const double span = orbit.model.is_map ? 1 : orbit.season / 48;
  const std::size_t size = orbit.size();
  Matrix whole(size, size);
  for (std::size_t i = 0; i < size; ++i) whole(i, i) = orbit.peaks[i] > 0 ? 1 : 0;

  State at = orbit.state;
  double shrinkage = 0;  // the logarithm of what has been divided out of `whole`
  for (long piece = 0; piece < std::lround(period / span); ++piece) {
    const double phase = static_cast<double>(piece) * span;
    auto [next, jacobian] =
        orbit.model.is_map ? orbit.linearise(at, phase) : linearise_flow(orbit, at, span, phase);
    at = std::move(next);
    for (std::size_t column = 0; column < size; ++column) {
      const auto values = std::span(whole.values).subspan(column * size, size);
      std::ranges::copy(product(jacobian, values), values.begin());
    }
    const double largest = largest_size(whole.values);
    // Two runs cannot resolve so sharp a contraction.
    if (!orbit.model.is_map && largest < 1e-3) return kMissing;
    if (largest == 0) return -kInfinity;
    for (double& value : whole.values) value /= largest;
    shrinkage += std::log(largest);
  }

  double exponent = kMissing;
  for (const auto& value : orbit.eigenvalues_within(whole, std::exp(std::min(-shrinkage, 700.0))))
    exponent = std::fmax(exponent, (shrinkage + std::log(std::abs(value))) / period);
  return exponent;
}

std::optional<Attractor> as_irregular(Orbit& orbit, double return_time) {
  // In the plane, or on a line with seasons, paths that cannot cross must end in a cycle or at rest.
  if (!orbit.model.is_map && orbit.dimension() < (orbit.season > 0 ? 2 : 3)) return std::nullopt;
  const std::size_t factor = !orbit.model.is_map ? 1 : orbit.effort.exact ? 64 : 8;
  const std::size_t returns =
      orbit.effort.lyapunov_returns * factor /
      (orbit.model.is_map ? std::min<std::size_t>(8, static_cast<std::size_t>(return_time)) : 1);
  const std::size_t seen = std::clamp<std::size_t>(returns / 8, 100, 8000);
  const auto look = [&] {
    return orbit.advance(static_cast<double>(seen) * return_time,
                         seen * (orbit.strobe_period() > 0 ? 1 : 23));
  };

  const double steps_before = orbit.steps;
  const Window early = look();
  if (orbit.stop) return std::nullopt;
  State sizes, direction;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    // A nudge must stay small beside a population in its deepest trough.
    const bool is_population = !orbit.model.is_map && early.extents[i].low > 0;
    sizes.push_back(is_population ? 0 : std::max(early.size(i), orbit.effort.fading * orbit.peaks[i]));
    direction.push_back(std::cos(static_cast<double>(i)));
  }

  // Costly returns are fewer.
  const double affordable = 2 * orbit.effort.steps * static_cast<double>(seen) / (orbit.steps - steps_before);
  const std::size_t block_returns =
      std::min(returns, std::max<std::size_t>(320, static_cast<std::size_t>(affordable))) / kBlocks;
  std::vector<double> growths(kBlocks + 1);
  for (double& growth : growths)
    for (std::size_t i = 0; i < block_returns && std::isfinite(growth); ++i)
      growth += stretch(orbit, direction, sizes, return_time);
  growths.erase(growths.begin());  // the first block only turns the displacement the right way
  const double total = std::accumulate(growths.begin(), growths.end(), 0.0);
  const double latest = std::accumulate(growths.end() - kBlocks / 4, growths.end(), 0.0);
  const Window late = look();
  if (orbit.stop || orbit.lost || !std::isfinite(total)) return std::nullopt;

  Attractor found{.extents = late.extents};
  for (std::size_t i = 0; i < orbit.size(); ++i)
    if (has_faded(orbit, early, late, i)) found.extents[i] = {.gone = true};
  for (double& growth : growths) growth -= total / kBlocks;
  const double error = std::sqrt(sum_of_squares(growths) * kBlocks / (kBlocks - 1));
  const double time = static_cast<double>(kBlocks * block_returns) * return_time;
  const double drift = drift_between(orbit, early, late);

  // Without chaos, neighbours part no faster than in proportion to the time.
  const double shear = std::log(static_cast<double>(kBlocks * block_returns));
  if (total > 2 * shear && total > 3 * error && latest > total / 12 && drift < 2) {
    found.kind = Attractor::Kind::chaos;
    found.lyapunov = total / time;
    found.lyapunov_error = error / time;
    return found;
  }
  if (std::abs(total) > shear || drift > (orbit.effort.exact ? 1e-4 : 3e-3) || !fills_a_curve(orbit, late))
    return std::nullopt;
  found.kind = Attractor::Kind::quasiperiodic;
  found.lyapunov = 0;
  return found;
}

}  // namespace tercafs::attractor
