#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "comparison/analysis/equilibria/echelon.hpp"
#include "comparison/analysis/long_run/detectors.hpp"

namespace tercafs::attractor {
namespace {

struct Root {
  State state{}, first_guess{};  ///< where Newton's method ends, and where its first step led
};

/// Where a species only just fails to invade, or a rate is like 1 - exp(-a*p), rounding leaves a trace of it
/// at the root. This puts to 0 the smallest variables, if the rates cannot tell them from 0.
void clear_traces(Orbit& orbit, State& state) {
  std::vector<std::pair<double, std::size_t>> small;
  for (std::size_t i = 0; i < orbit.size(); ++i)
    if (state[i] != 0 && std::abs(state[i]) < 1e-6 * orbit.peaks[i])
      small.emplace_back(std::abs(state[i]) / orbit.peaks[i], i);
  std::ranges::sort(small);

  State cleared = state, between = state;
  for (const auto& [share, i] : small) {
    cleared[i] = 0;
    between[i] = share < 1e-17 ? 0 : 0.37 * between[i];
    if (!orbit.is_at_rest(between, 1e-9) || !orbit.is_at_rest(cleared, 1e-9)) continue;
    State along = cleared;
    along[i] = orbit.peaks[i];
    if (orbit.is_at_rest(along, 1e-9)) return;  // a line of equilibria, on which any value is real
    state = cleared;
  }
}

std::optional<Root> nearby_root(Orbit& orbit) {
  constexpr int kMostIterations = 100;  // a double root gains one bit in each, and a triple root less
  Root root{orbit.state};
  for (int iteration = 0; iteration < kMostIterations; ++iteration) {
    auto [change, jacobian] = orbit.linearise(root.state);
    std::vector<bool> absent(orbit.size());
    for (std::size_t i = 0; i < orbit.size(); ++i)
      absent[i] = orbit.peaks[i] == 0 || (root.state[i] == 0 && change[i] == 0);
    for (std::size_t i = 0; i < orbit.size(); ++i) {
      if (orbit.model.is_map) change[i] -= root.state[i];
      if (orbit.model.is_map) jacobian(i, i) -= 1;
      // Rows in each variable's own units weigh alike, and an absent species stays absent.
      const double weight = orbit.peaks[i] > 0 ? 1 / orbit.peaks[i] : 0;
      change[i] *= weight;
      for (std::size_t j = 0; j < orbit.size(); ++j) jacobian(i, j) = absent[j] ? 0 : jacobian(i, j) * weight;
    }
    if (!std::isfinite(sum_of_squares(change) + sum_of_squares(jacobian.values))) return std::nullopt;

    const State step = least_squares(jacobian, change);
    bool converged = true;
    for (std::size_t i = 0; i < orbit.size(); ++i) {
      double terms = 0, left = change[i];
      for (std::size_t j = 0; j < orbit.size(); ++j) {
        terms += std::abs(jacobian(i, j)) * orbit.peaks[j];
        left -= jacobian(i, j) * step[j];
      }
      if (std::abs(left) > 1e-6 * terms) return std::nullopt;  // no step can cancel this change
      root.state[i] -= step[i];
      if (!(std::abs(root.state[i] - orbit.state[i]) <= 2 * orbit.effort.nearness * orbit.peaks[i]))
        return std::nullopt;
      converged = converged && std::abs(step[i]) <= 1e-11 * std::abs(root.state[i]) + 1e-17 * orbit.peaks[i];
    }
    if (iteration == 0) root.first_guess = root.state;
    const State before = root.state;
    clear_traces(orbit, root.state);
    if (converged && root.state == before) return root;
  }
  return std::nullopt;
}

/// The largest exponent at an equilibrium. Missing if the rates have no slope there.
double growth_at(Orbit& orbit, const State& state) {
  const bool is_map = orbit.model.is_map;
  double growth = kMissing, fastest = is_map ? 1 : 0;
  for (const auto& value : orbit.eigenvalues_within(orbit.linearise(state).second, is_map ? 1 : 0)) {
    const double modulus = std::abs(value);
    growth = std::fmax(growth, !is_map ? value.real() : modulus < 1e-14 ? -kInfinity : std::log(modulus));
    fastest = std::max(fastest, modulus);
  }
  return std::abs(growth) <= 1e-12 * fastest ? 0 : growth;
}

/// The slopes of the change in the state, with each variable in units of its peak. One that has been 0 all
/// along stays there, so it is given a slope of -1 of its own.
Matrix slopes_in_peaks(Orbit& orbit, const State& state) {
  Matrix slopes = orbit.linearise(state).second;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    if (orbit.model.is_map) slopes(i, i) -= 1;
    for (std::size_t j = 0; j < orbit.size(); ++j) {
      const double alone = i == j ? -1 : 0;
      slopes(i, j) = orbit.peaks[i] > 0 ? slopes(i, j) * orbit.peaks[j] / orbit.peaks[i] : alone;
    }
  }
  return slopes;
}

/// The one direction in which a state does not change, to first order, and the weights that measure a
/// distance along it.
struct NeutralAxis {
  State direction{}, weights{};
};

std::optional<NeutralAxis> neutral_axis(Matrix slopes) {
  const double noise = 1e-11 * std::sqrt(sum_of_squares(slopes.values));
  Matrix transposed = slopes;
  for (std::size_t i = 0; i < slopes.rows; ++i) {
    for (std::size_t j = 0; j < slopes.rows; ++j) {
      if (std::abs(slopes(i, j)) <= noise) slopes(i, j) = 0;
      transposed(j, i) = slopes(i, j);
    }
  }
  const auto right = steady::Echelon(slopes, 1e-10).null_vectors();
  const auto left = steady::Echelon(transposed, 1e-10).null_vectors();
  if (right.size() != 1 || left.size() != 1) return std::nullopt;

  NeutralAxis axis{right[0], left[0]};
  const double length = std::sqrt(sum_of_squares(axis.direction));
  for (double& part : axis.direction) part /= length;
  const double overlap = std::inner_product(left[0].begin(), left[0].end(), axis.direction.begin(), 0.0);
  if (overlap == 0) return std::nullopt;
  for (double& weight : axis.weights) weight /= overlap;
  return axis;
}

}  // namespace

bool is_slipping_away(Orbit& orbit) {
  auto root = nearby_root(orbit);
  if (!root) return false;
  for (std::size_t i = 0; i < orbit.size(); ++i)
    if (std::abs(root->state[i]) <= 1e-13 * orbit.peaks[i])
      root->state[i] = 0;  // or it blurs the zero slopes
  const Matrix slopes = slopes_in_peaks(orbit, root->state);
  const auto axis = neutral_axis(slopes);
  if (!axis) return false;

  double side = 0;
  for (std::size_t i = 0; i < orbit.size(); ++i)
    if (orbit.peaks[i] > 0) side += axis->weights[i] * (orbit.state[i] - root->state[i]) / orbit.peaks[i];
  if (side == 0) return false;

  // Along the axis s' = c s^2, which repels where its slope 2 c s is positive.
  constexpr double kNudge = 1e-7;
  State beside = root->state;
  for (std::size_t i = 0; i < orbit.size(); ++i)
    beside[i] += std::copysign(kNudge, side) * axis->direction[i] * orbit.peaks[i];
  const Matrix nudged = slopes_in_peaks(orbit, beside);
  double growth = 0, terms = 0;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    for (std::size_t j = 0; j < orbit.size(); ++j) {
      growth += axis->weights[i] * (nudged(i, j) - slopes(i, j)) * axis->direction[j];
      terms += std::abs(axis->weights[i] * slopes(i, j) * axis->direction[j]);
    }
  }
  // On a line of equilibria, or with a conserved total, only rounding and higher orders are left.
  const double floor = 1e-13 * (terms + (orbit.model.is_map ? 1 : 0));
  return growth > floor + kNudge * kNudge * std::sqrt(sum_of_squares(slopes.values));
}

bool are_losses_real(Orbit& orbit, const Attractor& found, double return_time) {
  const bool is_map = orbit.model.is_map;
  std::vector<std::size_t> falling;
  State rare = orbit.state;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    if (!found.extents[i].gone) continue;
    rare[i] *= is_map ? 1e-4 : 1e-8;  // not so rare that a map loses it in rounding
    if (std::abs(orbit.state[i]) > std::max(1e-20 * orbit.peaks[i], (is_map ? 1e5 : 1) * orbit.noise[i]))
      falling.push_back(i);
  }
  if (falling.empty()) return true;

  constexpr std::size_t kReturns = 4;
  const Window now = orbit.probe(orbit.state, kReturns * return_time, kReturns),
               then = orbit.probe(rare, kReturns * return_time, kReturns);
  if (std::exchange(orbit.stop, {})) return true;
  for (const std::size_t i : falling) {
    for (std::size_t row = 0; row < kReturns; ++row) {
      // A fall to a thousandth is as good as one to 0.
      const auto change = [&](const Window& run) {
        return std::log(std::max(std::abs(run.at(row + 1, i) / run.at(row, i)), 1e-3));
      };
      if (change(then) > 3e-3 || std::abs(change(now) - change(then)) > 3e-3 - 0.3 * change(then))
        return false;
    }
  }
  return true;
}

std::optional<Attractor> as_equilibrium(Orbit& orbit) {
  auto root = nearby_root(orbit);
  if (!root) return std::nullopt;

  Attractor found{.kind = Attractor::Kind::equilibrium};
  double distance = 0, bend = 0;
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    double& value = root->state[i];
    if (std::abs(value) <= 1e-14 * orbit.peaks[i]) value = 0;
    if (value < 0 && orbit.model.positive) return std::nullopt;
    found.extents.push_back({.low = value, .high = value, .mean = value, .gone = value == 0});
    const double scale = value != 0 ? std::abs(value) : orbit.peaks[i];
    if (scale == 0) continue;
    distance = std::max(distance, std::abs(orbit.state[i] - value) / scale);
    bend = std::max(bend, std::abs(root->first_guess[i] - value) / scale);
  }
  if (distance > orbit.effort.nearness) return std::nullopt;

  double growth = growth_at(orbit, root->state);
  // A double root is found to only half the digits, and its growth is then no more than that error.
  State beside = root->state;
  for (double& value : beside) value *= 1 + 1e-7;
  if (std::abs(growth_at(orbit, beside) - growth) > 0.5 * std::abs(growth)) growth = 0;
  if (!(growth <= 0)) return std::nullopt;

  // Eigenvalues promise the rest of the way only where the rates are nearly linear. And on a conserved total
  // Newton's method may stray to a neighbouring one.
  const bool linear = bend <= 0.1 * distance + 1e-11;
  const bool promised = growth < 0 && linear && (!orbit.effort.exact || orbit.count_totals() == 0);
  if (!promised && distance > orbit.effort.closure) return std::nullopt;
  found.lyapunov = linear ? growth : 0;
  return found;
}

}  // namespace tercafs::attractor
