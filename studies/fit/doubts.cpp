#include "studies/fit/doubts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/fit/likelihood.hpp"

namespace tercafs {
namespace {

/// Independent errors pass this many standard deviations once in a hundred fits.
constexpr double kRare = 2.33;
/// The same for one fit in twenty, and for fewer in practice, since fitting makes residuals alternate.
constexpr double kUnusual = 1.645;

/// One series' mean residual at each of its times.
std::vector<double> residuals_by_time(const Observations& data, const Fit& fit, std::size_t series) {
  std::vector<double> sums(data.times.size());
  std::vector<double> counts(data.times.size());
  for (std::size_t i = 0; i < data.points.size(); ++i) {
    if (data.points[i].series != series) continue;
    sums[data.points[i].time] += fit.residuals[i];
    ++counts[data.points[i].time];
  }
  std::vector<double> means;
  for (std::size_t time = 0; time < sums.size(); ++time)
    if (counts[time] > 0) means.push_back(sums[time] / counts[time]);
  return means;
}

/// The correlation of each residual with the next, or 0 if chance could explain it. Where errors differ in
/// size a few large ones decide it, so its spread comes from the products themselves.
double clear_correlation(const std::vector<double>& residuals) {
  double products = 0;
  double squares = 0;
  for (std::size_t i = 1; i < residuals.size(); ++i) {
    products += residuals[i - 1] * residuals[i];
    squares += std::pow(residuals[i - 1] * residuals[i], 2);
  }
  return products > kUnusual * std::sqrt(squares) ? products / sum_of_squares(residuals) : 0;
}

}  // namespace

Strings estimate_warnings(const Fit& fit, bool converged) {
  Strings undetermined;
  Strings vague;
  for (const Estimate& estimate : fit.estimates) {
    if (std::isnan(estimate.std_error)) undetermined.push_back(estimate.name);
    if (estimate.std_error > std::abs(estimate.value)) vague.push_back(estimate.name);
  }

  Strings warnings;
  if (!undetermined.empty())
    warnings.push_back(fmt::format(
        "the data cannot determine {}: other values fit as well. Hold some with --fix, or observe more",
        join(undetermined)));
  if (!vague.empty())
    warnings.push_back(fmt::format(
        "the data can barely determine {}: the standard error is larger than the value", join(vague)));
  if (!converged)
    warnings.emplace_back(
        "the search had not settled when it ended, so a better fit may lie at ever more extreme values");
  return warnings;
}

Strings residual_warnings(const Observations& data, const Fit& fit) {
  // What is left of a fit to exact values is rounding.
  if (fit.rmse() < 1e-5 * residual_scale(data, fit.log_residuals)) return {};

  Strings warnings;
  Strings alike;
  double strongest = 0;
  for (std::size_t s = 0; s < data.series.size(); ++s) {
    const double correlation = clear_correlation(residuals_by_time(data, fit, s));
    if (correlation < 0.2) continue;
    alike.push_back(data.series[s].label);
    strongest = std::max(strongest, correlation);
  }
  if (!alike.empty())
    warnings.push_back(fmt::format(
        "successive residuals of {} are correlated ({:.2f}), so the intervals and the band are too narrow, "
        "perhaps by a factor of {:.1f}. The model misses something, or chance carries over from count to "
        "count",
        shorten(join(alike), 100), strongest, std::sqrt((1 + strongest) / (1 - strongest))));

  const auto freedom = static_cast<double>(data.points.size() - fit.unknowns);
  // Wilson and Hilferty's approximation to the tail of chi-squared.
  const double most = std::pow(1 - 2 / (9 * freedom) + kRare * std::sqrt(2 / (9 * freedom)), 3);
  if (const double excess = sum_of_squares(fit.residuals) / freedom;
      fit.counts == Counts::poisson && excess > most)
    warnings.push_back(
        fmt::format("the counts vary {:.1f} times as much as Poisson counts would, so the intervals are too "
                    "narrow; try --residuals negbin",
                    excess));
  return warnings;
}

Strings interval_warnings(const Unknowns& unknowns, const Fit& fit) {
  Strings warnings;
  Strings open;
  for (std::size_t u = 0; u < unknowns.size(); ++u) {
    const Estimate& estimate = fit.estimates[u];
    const Range& bounds = unknowns[u].bounds;
    if (estimate.value == bounds.low || estimate.value == bounds.high)
      warnings.push_back(fmt::format("{} lies on its bound, {}, so the data may favour a value beyond it",
                                     estimate.name, estimate.value));

    if (estimate.open_low && estimate.open_high && std::isnan(estimate.std_error)) continue;  // already said
    const bool below = estimate.open_low && std::isinf(unknowns[u].lowest());
    const bool above = estimate.open_high && std::isinf(unknowns[u].highest());
    if (below || above)
      open.push_back(fmt::format("no {} limit to {}",
                                 !above  ? "lower"
                                 : below ? "upper or lower"
                                         : "upper",
                                 estimate.name));
  }
  if (!open.empty()) warnings.push_back("the data set " + join(open, ", and "));
  return warnings;
}

}  // namespace tercafs
