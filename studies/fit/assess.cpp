#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include <boost/math/distributions/students_t.hpp>

#include "studies/fit/differences.hpp"
#include "studies/fit/fit.hpp"

namespace tercafs {
namespace {

/// The part of one unknown's effect that the others cannot imitate, and its whole effect. The first is the
/// inverse root of its diagonal element in (J'J)^-1, and is still defined when that matrix is singular.
std::pair<double, double> own_effect(const Matrix& jacobian, std::size_t u) {
  const auto column = std::span(jacobian.values).subspan(u * jacobian.rows, jacobian.rows);
  Matrix others = jacobian;
  std::fill_n(&others(0, u), others.rows, 0);
  const auto weights = least_squares(others, column);
  std::vector<double> left(column.begin(), column.end());
  for (std::size_t row = 0; row < others.rows; ++row)
    for (std::size_t other = 0; other < others.columns; ++other)
      left[row] -= others(row, other) * weights[other];
  return {std::sqrt(sum_of_squares(left)), std::sqrt(sum_of_squares(column))};
}

}  // namespace

const char* Fit::residuals_name() const {
  if (counts == Counts::none) return log_residuals ? "log" : "raw";
  return counts == Counts::poisson ? "poisson" : "negbin";
}

double Fit::aicc() const {
  const auto n = static_cast<double>(residuals.size());
  const auto k = static_cast<double>(unknowns + (counts == Counts::poisson ? 0 : 1));
  const double misfit =
      counts == Counts::none ? n * std::log(std::max(sse, 1e-300) / n) : -2 * log_likelihood;
  return n > k + 1 ? misfit + 2 * k * n / (n - k - 1) : kMissing;
}

void check_fittable(const Observations& data, std::size_t unknowns, bool log_residuals) {
  if (data.points.size() <= unknowns || data.times.size() < 2)
    throw InputError(
        fmt::format("{}: {} values at {} times are too few to fit {} unknowns; hold some with --fix",
                    data.source, data.points.size(), data.times.size(), unknowns));
  if (data.points.size() > 100'000 || unknowns > 60)
    throw InputError(fmt::format("{}: a fit is limited to 100,000 values and 60 unknowns", data.source));
  for (const auto& point : data.points)
    if (log_residuals && point.value <= 0)
      throw InputError(fmt::format(
          "{}:{}: {} is {}, which has no logarithm; use --residuals raw, poisson or negbin, or leave "
          "the cell empty",
          data.source, point.line, data.series[point.series].label, point.value));
}

Fit assess(const ResidualFunction& function, std::size_t points, const Unknowns& unknowns,
           const Minimum& minimum, bool log_residuals) {
  return assess_within(1e-7, function, points, unknowns, minimum, log_residuals);
}

Fit assess_within(double precision, const ResidualFunction& function, std::size_t points,
                  const Unknowns& unknowns, const Minimum& minimum, bool log_residuals) {
  Fit fit{.sse = minimum.sse,
          .unknowns = unknowns.size(),
          .log_residuals = log_residuals,
          .residuals = std::vector<double>(points)};
  Matrix jacobian(points, unknowns.size());
  const bool has_slopes = function(minimum.at, fit.residuals, &jacobian);
  function(minimum.at, fit.residuals, nullptr);
  const auto freedom = static_cast<double>(points - unknowns.size());
  const double reach = quantile(boost::math::students_t(freedom), 0.975);
  Strings undetermined;
  Strings vague;
  for (std::size_t u = 0; u < unknowns.size(); ++u) {
    Estimate& estimate =
        fit.estimates.emplace_back(Estimate{unknowns[u].name, unknowns[u].value(minimum.at[u]), true});
    const auto [own, whole] = own_effect(jacobian, u);
    const double error = std::sqrt(fit.sse / freedom) / own * unknowns[u].slope(minimum.at[u]);
    if (!has_slopes || !(own > precision * whole) || !std::isfinite(error)) {
      undetermined.push_back(estimate.name);
      continue;
    }
    estimate = {estimate.name,
                estimate.value,
                true,
                error,
                estimate.value - reach * error,
                estimate.value + reach * error};
    if (error > std::abs(estimate.value)) vague.push_back(estimate.name);
  }
  if (!undetermined.empty())
    fit.warnings.push_back(fmt::format(
        "the data cannot determine {}: other values fit as well. Hold some with --fix, or observe more",
        join(undetermined)));
  if (!vague.empty())
    fit.warnings.push_back(fmt::format(
        "the data can barely determine {}: the standard error is larger than the value", join(vague)));
  if (!minimum.converged)
    fit.warnings.emplace_back(
        "the search had not settled when it ended, so a better fit may lie at ever more extreme values");
  return fit;
}

}  // namespace tercafs
