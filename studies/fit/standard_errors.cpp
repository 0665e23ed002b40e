#include "studies/fit/standard_errors.hpp"

#include <algorithm>
#include <cmath>

#include "studies/fit/bounds.hpp"

namespace tercafs {
namespace {

std::span<const double> column_of(const Matrix& matrix, std::size_t u) {
  return std::span(matrix.values).subspan(u * matrix.rows, matrix.rows);
}

double norm_of(std::span<const double> values) { return std::sqrt(sum_of_squares(values)); }

/// Column u, less each column times its weight.
std::vector<double> less_weighted(const Matrix& matrix, std::size_t u, const std::vector<double>& weights) {
  const auto column = column_of(matrix, u);
  std::vector<double> left(column.begin(), column.end());
  for (std::size_t other = 0; other < matrix.columns; ++other)
    for (std::size_t row = 0; weights[other] != 0 && row < matrix.rows; ++row)
      left[row] -= matrix(row, other) * weights[other];
  return left;
}

/// The part of one unknown's effect that the others cannot imitate. It is the inverse root of its diagonal
/// element in (J'J)^-1, and is still defined when that matrix is singular.
double own_effect(const Matrix& jacobian, std::size_t u) {
  Matrix others = jacobian;
  std::fill_n(&others(0, u), others.rows, 0);
  return norm_of(less_weighted(jacobian, u, least_squares(others, column_of(jacobian, u))));
}

/// The root of g (J'J)^-1 g' for each row g of `curve`. What each column of J adds to those before it is
/// independent of them, so these parts add up in squares. One that they imitate adds no freedom.
std::vector<double> spreads(const Matrix& jacobian, const Matrix& curve, double precision) {
  std::vector<double> result(curve.rows);
  Matrix before(jacobian.rows, jacobian.columns);
  for (std::size_t u = 0; u < jacobian.columns; ++u) {
    const auto column = column_of(jacobian, u);
    const auto weights = least_squares(before, column);
    const double added = norm_of(less_weighted(jacobian, u, weights));
    if (!(added > precision * norm_of(column))) continue;
    const auto change = less_weighted(curve, u, weights);
    for (std::size_t row = 0; row < curve.rows; ++row)
      result[row] = std::hypot(result[row], change[row] / added);
    std::ranges::copy(column, &before(0, u));
  }
  return result;
}

/// A population's band is even in logarithms, until that would blow up a value that is all but 0.
std::pair<double, double> ends_around(double value, double half_width, bool positive) {
  if (!positive || value < 0) return {value - half_width, value + half_width};
  if (value == 0) return {0, half_width};
  const double share = half_width / value;
  return {value * std::exp(-share), std::max(value + half_width, value * std::exp(std::min(share, 1.0)))};
}

}  // namespace

Fit fit_at(const Likelihood& likelihood, const Unknowns& unknowns, const Optimum& best, double precision) {
  const Coordinates& at = best.minimum.at;
  std::vector<double> residuals(likelihood.points());
  Matrix jacobian(residuals.size(), unknowns.size());
  const bool has_slopes = likelihood.standardised(best)(at, residuals, &jacobian);

  Fit fit = likelihood.misfit(best);
  const auto freedom = static_cast<double>(residuals.size() - unknowns.size());
  const double spread = fit.counts == Counts::none ? std::sqrt(fit.sse / freedom) : 1;
  const double quantile = student_quantile(freedom);
  for (std::size_t u = 0; u < unknowns.size(); ++u) {
    Estimate& estimate =
        fit.estimates.emplace_back(Estimate{unknowns[u].name, bounded_value(unknowns[u], at[u]), true});
    const double own = own_effect(jacobian, u);
    const double error = spread / own * unknowns[u].slope(at[u]);
    if (!has_slopes || !(own > precision * norm_of(column_of(jacobian, u))) || !std::isfinite(error))
      continue;
    estimate.std_error = error;
    estimate.low = estimate.value - quantile * error;
    estimate.high = estimate.value + quantile * error;
  }
  return fit;
}

Observations zeros_at(const std::vector<double>& times, const Observations& data) {
  Observations zeros{.series = data.series, .times = times};
  for (std::size_t time = 0; time < times.size(); ++time)
    for (std::size_t s = 0; s < data.series.size(); ++s) zeros.points.push_back({.time = time, .series = s});
  return zeros;
}

std::vector<Band> confidence_bands(const Likelihood& likelihood, const Optimum& best,
                                   const Observations& zeros, const ResidualFunction& curve,
                                   const std::vector<bool>& positive, double precision) {
  const Coordinates& at = best.minimum.at;
  if (zeros.times.size() < 2 || zeros.points.size() > 20'000'000 / at.size()) return {};
  std::vector<double> residuals(likelihood.points());
  std::vector<double> values(zeros.points.size());
  Matrix jacobian(residuals.size(), at.size());
  Matrix slopes(values.size(), at.size());
  if (!likelihood.standardised(best)(at, residuals, &jacobian) || !curve(at, values, &slopes)) return {};

  const auto spread = spreads(jacobian, slopes, precision);
  const double reach = likelihood.reach(best);
  std::vector<Band> bands(zeros.series.size(), {.label = "95% band", .x = zeros.times});
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::size_t s = zeros.points[i].series;
    const auto [low, high] = ends_around(values[i], reach * spread[i], positive[s]);
    bands[s].low.push_back(low);
    bands[s].high.push_back(high);
  }
  return bands;
}

}  // namespace tercafs
