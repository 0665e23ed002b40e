#include "studies/fit/quadratic_model.hpp"

#include <algorithm>
#include <cmath>

namespace tercafs {
namespace {

double inner(std::span<const double> a, std::span<const double> b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Solves (H + damping) x = b, scaled to a unit diagonal so that a faint unknown is not lost in rounding.
std::vector<double> solve_damped(Matrix curvature, double damping, std::vector<double> b) {
  const std::size_t n = b.size();
  std::vector<double> scales(n);
  for (std::size_t i = 0; i < n; ++i) {
    curvature(i, i) += damping;
    scales[i] = curvature(i, i) > 1e-290 ? 1 / std::sqrt(curvature(i, i)) : 0;
    b[i] *= scales[i];
  }
  for (std::size_t i = 0; i < n; ++i)
    for (std::size_t j = 0; j < n; ++j) curvature(i, j) = curvature(i, j) * scales[i] * scales[j];

  std::vector<double> x = least_squares(curvature, b);
  for (std::size_t i = 0; i < n; ++i) x[i] *= scales[i];
  return x;
}

}  // namespace

QuadraticModel::Step QuadraticModel::best_step(double radius) const {
  std::vector<double> downhill;
  for (const double slope : gradient) downhill.push_back(-slope);

  // Newton's method finds the damping that gives the step the radius as its length.
  double too_little = 0;
  double enough = std::sqrt(sum_of_squares(gradient)) / radius;
  double damping = 0;
  for (int round = 0; round < 20; ++round) {
    std::vector<double> move = solve_damped(curvature, damping, downhill);
    const double length = std::sqrt(sum_of_squares(move));
    if (length <= 1.1 * radius && (damping == 0 || length >= 0.9 * radius))
      return {.move = std::move(move), .damped = damping > 0};

    (length < radius ? enough : too_little) = damping;
    damping += (length / radius - 1) * length * length / inner(move, solve_damped(curvature, damping, move));
    if (!(damping > too_little && damping < enough))
      damping = std::max(1e-3 * enough, std::sqrt(too_little) * std::sqrt(enough));
  }
  return {.move = solve_damped(curvature, enough, downhill), .damped = true};
}

void QuadraticModel::hold(std::size_t unknown) {
  gradient[unknown] = 0;
  for (std::size_t i = 0; i < gradient.size(); ++i) curvature(i, unknown) = curvature(unknown, i) = 0;
}

double QuadraticModel::slope_along(std::span<const double> step) const { return inner(gradient, step); }

double QuadraticModel::gain(std::span<const double> step) const {
  double change = 2 * slope_along(step);
  for (std::size_t i = 0; i < step.size(); ++i)
    change += step[i] * inner(step, std::span(curvature.values).subspan(i * step.size(), step.size()));
  return -change;
}

}  // namespace tercafs
