#include "studies/fit/likelihood.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/tools/minima.hpp>

namespace tercafs {
namespace {

constexpr double kNormalQuantile = 1.959963984540054;  // for 95%

/// std::lgamma writes to a global, so threads cannot share it.
double log_gamma(double x) {
  return boost::math::lgamma(
      x, boost::math::policies::make_policy(boost::math::policies::promote_double<false>()));
}

/// The log of the chance of a count whose mean is that count.
double saturated_log_chance(double count, double size) {
  if (count == 0) return 0;
  const double shared = count * std::log(count) - log_gamma(count + 1);
  if (std::isinf(size)) return shared - count;
  return shared + log_gamma(count + size) - log_gamma(size) - size * std::log1p(count / size) -
         count * std::log(count + size);
}

}  // namespace

double Scatter::variance(double mean) const { return std::max(std::abs(mean) + mean * mean / size, 1e-14); }

double Scatter::residual(const Observations::Point& point, double predicted) const {
  if (counts == Counts::none) return point.residual(predicted, log);

  const double count = point.value;
  // The solver's error may take a mean just below 0. That must neither end a fit nor pay.
  const double mean = count == 0 ? std::abs(predicted) : predicted;
  const double miss = mean - count;
  if (std::abs(miss) < 1e-5 * count)
    return miss / std::sqrt(variance(count + miss / 3));  // the logs would cancel

  const double of_count = count == 0 ? 0 : count * std::log1p(-miss / (mean * (1 + count / size)));
  const double of_mean = std::isinf(size) ? miss : size * std::log1p(miss / (count + size));
  return mean < 0 ? kMissing : std::copysign(std::sqrt(2 * (of_count + of_mean)), predicted - count);
}

ResidualFunction Scatter::applied_to(ResidualFunction curve, const Observations& data) const {
  if (counts == Counts::none) return curve;
  return [scatter = *this, differences = std::move(curve), &data](
             const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
    if (!differences(at, residuals, jacobian)) return false;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      const double miss = residuals[i];
      const double mean = data.points[i].value + miss;
      residuals[i] = scatter.residual(data.points[i], mean);
      const double variance = scatter.variance(mean);
      const double slope = residuals[i] == 0 ? 1 / std::sqrt(variance) : miss / (variance * residuals[i]);
      for (std::size_t u = 0; jacobian != nullptr && u < jacobian->columns; ++u) (*jacobian)(i, u) *= slope;
    }
    return true;
  };
}

Scatter first_scatter(const FitOptions& options) {
  return {.log = options.log_residuals,
          .counts = options.counts,
          .size = options.counts == Counts::negbin ? 10 : kInfinity};
}

void check_counts(const Observations& data) {
  for (const auto& point : data.points)
    if (!whole_numbers(0, 1e12).contains(point.value))
      throw InputError(
          fmt::format("{}:{}: {} is {}, but poisson and negbin residuals need the counts themselves: whole "
                      "numbers from 0 to 1e12. For densities use --residuals raw or log",
                      data.source, point.line, data.series[point.series].label, point.value));
}

double residual_scale(const Observations& data, bool log_residuals) {
  double sum = 0;
  for (const auto& point : data.points) sum += std::abs(point.value);
  return log_residuals || sum == 0 ? 1 : sum / static_cast<double>(data.points.size());
}

Likelihood::Likelihood(ResidualFunction curve, const Observations& data, Scatter scatter,
                       std::size_t unknowns)
    : curve_(std::move(curve)),
      data_(data),
      scatter_(scatter),
      freedom_(static_cast<double>(points() - unknowns)),
      quantile_(scatter.counts == Counts::poisson ? kNormalQuantile
                                                  : quantile(boost::math::students_t(freedom_), 0.975)),
      least_sse_(static_cast<double>(points()) * std::pow(1e-8 * residual_scale(data, scatter.log), 2)) {}

Optimum Likelihood::climb(const Unknowns& unknowns, const Coordinates& start, double size, double tolerance,
                          int evaluations) const {
  Optimum found{.minimum = {.at = start}, .size = size};
  Scatter scatter = scatter_;
  std::vector<double> differences(points());
  // The size and the curve hardly affect each other, so a few turns settle both.
  for (int turn = 0; turn < 20; ++turn) {
    scatter.size = found.size;
    found.minimum = minimise(scatter.applied_to(curve_, data_), points(), unknowns, found.minimum.at,
                             tolerance, evaluations);
    if (std::isinf(found.minimum.sse)) return {.minimum = found.minimum, .size = size};
    if (scatter.counts == Counts::none) {
      found.score = static_cast<double>(points()) * std::log(std::max(found.minimum.sse, least_sse_));
      break;
    }

    curve_(found.minimum.at, differences, nullptr);
    if (scatter.counts == Counts::negbin) found.size = best_size(differences);
    found.score = count_score(differences, found.size);
    if (count_score(differences, scatter.size) - found.score <= 100 * tolerance) break;
  }
  return found;
}

double Likelihood::count_score(std::span<const double> differences, double size) const {
  const Scatter scatter{.counts = scatter_.counts, .size = size};
  double score = 0;
  for (std::size_t i = 0; i < differences.size(); ++i) {
    const auto& point = data_.points[i];
    const double residual = scatter.residual(point, point.value + differences[i]);
    score += residual * residual - 2 * saturated_log_chance(point.value, size);
  }
  return score;
}

double Likelihood::best_size(std::span<const double> differences) const {
  const auto found = boost::math::tools::brent_find_minima(
      [&](double log_size) { return count_score(differences, std::exp(log_size)); }, -7.0, 18.0, 22);
  return found.second < count_score(differences, kInfinity) - 1e-4 ? std::exp(found.first) : kInfinity;
}

double Likelihood::distance(double score, const Optimum& best) const {
  const double loss = std::max(score - best.score, 0.0);
  if (scatter_.counts == Counts::poisson) return std::sqrt(loss) / quantile_;
  // The F test, which allows for a spread that was estimated from the same few points.
  return std::sqrt(freedom_ * std::expm1(std::min(loss / static_cast<double>(points()), 600.0))) / quantile_;
}

ResidualFunction Likelihood::standardised(const Optimum& best) const {
  if (scatter_.counts == Counts::none) return curve_;
  return [this, scatter = Scatter{.size = best.size}](const Coordinates& at, std::span<double> residuals,
                                                      Matrix* jacobian) {
    if (!curve_(at, residuals, jacobian)) return false;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      const double spread = std::sqrt(scatter.variance(data_.points[i].value + residuals[i]));
      residuals[i] /= spread;
      for (std::size_t u = 0; jacobian != nullptr && u < jacobian->columns; ++u) (*jacobian)(i, u) /= spread;
    }
    return true;
  };
}

double Likelihood::reach(const Optimum& best) const {
  if (scatter_.counts == Counts::poisson) return quantile_;
  const double sum = scatter_.counts == Counts::negbin ? static_cast<double>(points()) : best.minimum.sse;
  return quantile_ * std::sqrt(sum / freedom_);
}

}  // namespace tercafs
