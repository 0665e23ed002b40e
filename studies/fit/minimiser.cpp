#include "studies/fit/minimiser.hpp"
#include <algorithm>
#include <cmath>

#include <cminpack.h>

namespace tercafs {
namespace {

bool all_usable(std::span<const double> values) {
  return std::ranges::all_of(values, [](double value) { return std::abs(value) < 1e140; });
}

struct Search {
  const ResidualFunction& function;
  const Coordinates& start;
  Matrix jacobian;
  /// An extra residual for each unknown, this times its move. It is too weak to shift a minimum, but keeps an
  /// unknown that the data leave open from wandering off to 1e15.
  std::vector<double> tethers{};
};

/// MINPACK sees the move from the start, so that its first step is bounded wherever the start is.
int evaluate_move(void* context, int /*rows*/, int /*columns*/, const double* move, double* residuals,
                  double* jacobian, int /*stride*/, int wanted) {
  auto& search = *static_cast<Search*>(context);
  const std::size_t rows = search.jacobian.rows;
  const std::size_t n = search.start.size();
  Coordinates at = search.start;
  for (std::size_t i = 0; i < n; ++i) at[i] += move[i];
  if (wanted != 2) {
    const std::span values(residuals, rows);
    if (!search.function(at, values, nullptr) || !all_usable(values))
      std::ranges::fill(values, 1e140);  // the step is then refused
    for (std::size_t i = 0; i < n; ++i) residuals[rows + i] = search.tethers[i] * move[i];
    return 0;
  }
  std::vector<double> unused(rows);
  if (!search.function(at, unused, &search.jacobian) || !all_usable(search.jacobian.values)) return -1;
  for (std::size_t i = 0; i < n; ++i) {
    jacobian = std::copy_n(&search.jacobian(0, i), rows, jacobian);
    for (std::size_t j = 0; j < n; ++j) *jacobian++ = i == j ? search.tethers[i] : 0;
  }
  return 0;
}

}  // namespace

double Unknown::value(double coordinate) const {
  return scale == Scale::linear ? coordinate
         : scale == Scale::log  ? std::exp(coordinate)
                                : 1 / (1 + std::exp(-coordinate));
}

double Unknown::coordinate(double value) const {
  return scale == Scale::linear ? value : std::log(scale == Scale::log ? value : value / (1 - value));
}

double Unknown::slope(double coordinate) const {
  return scale == Scale::linear ? 1 : value(coordinate) * (scale == Scale::log ? 1 : 1 - value(coordinate));
}

Minimum minimise(const ResidualFunction& function, std::size_t residuals, const Unknowns& unknowns,
                 const Coordinates& start, double tolerance, int evaluations) {
  const std::size_t n = start.size();
  const std::size_t rows = residuals + n;
  std::vector<double> values(rows);
  const auto own = std::span(values).first(residuals);
  if (!function(start, own, nullptr) || !all_usable(own)) return {start};
  Search search{function, start, {residuals, n}};
  const double tether = std::sqrt(0.1 * tolerance * sum_of_squares(own));
  std::vector<double> weights;
  for (std::size_t i = 0; i < n; ++i) {
    const bool linear = unknowns[i].scale == Unknown::Scale::linear;
    weights.push_back(linear && start[i] != 0 ? 1 / std::abs(start[i]) : 1);
    search.tethers.push_back(linear ? 0 : tether);
  }
  std::vector<double> move(n);
  std::vector<double> jacobian(rows * n);
  std::vector<double> work(4 * n + rows);
  std::vector<int> pivots(n);
  int function_calls = 0;
  int jacobian_calls = 0;
  const int ending = lmder(evaluate_move, &search, static_cast<int>(rows), static_cast<int>(n), move.data(),
                           values.data(), jacobian.data(), static_cast<int>(rows), tolerance, tolerance, 0,
                           evaluations, weights.data(), 2, 1, 0, &function_calls, &jacobian_calls,
                           pivots.data(), work.data(), &work[n], &work[2 * n], &work[3 * n], &work[4 * n]);
  Minimum minimum{start, sum_of_squares(own), ending > 0 && ending != 5};
  for (std::size_t i = 0; i < n; ++i) minimum.at[i] += move[i];
  return minimum;
}

}  // namespace tercafs
