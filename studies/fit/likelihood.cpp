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

/// The log likelihood of a count whose mean is that count.
double saturated_log_likelihood(double count, double size) {
  if (count == 0) return 0;
  const double shared = count * std::log(count) - log_gamma(count + 1);
  if (std::isinf(size)) return shared - count;
  return shared + log_gamma(count + size) - log_gamma(size) - size * std::log1p(count / size) -
         count * std::log(count + size);
}

}  // namespace

double ErrorModel::variance(double mean) const {
  return std::max(std::abs(mean) + mean * mean / size, 1e-14);
}

double ErrorModel::residual(const Observations::Point& point, double predicted) const {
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

ResidualFunction ErrorModel::applied_to(ResidualFunction curve, const Observations& data) const {
  if (counts == Counts::none) return curve;
  return [errors = *this, differences = std::move(curve), &data](
             const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
    if (!differences(at, residuals, jacobian)) return false;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      const double miss = residuals[i];
      const double mean = data.points[i].value + miss;
      residuals[i] = errors.residual(data.points[i], mean);
      const double variance = errors.variance(mean);
      const double slope = residuals[i] == 0 ? 1 / std::sqrt(variance) : miss / (variance * residuals[i]);
      for (std::size_t u = 0; jacobian != nullptr && u < jacobian->columns; ++u) (*jacobian)(i, u) *= slope;
    }
    return true;
  };
}

ErrorModel error_model_of(const FitOptions& options) {
  return {.log = options.log_residuals,
          .counts = options.counts,
          .size = options.counts == Counts::negbin ? 10 : kInfinity};
}

void check_values(const Observations& data, std::size_t unknowns, const ErrorModel& errors) {
  if (errors.is_counted() && errors.log)
    throw InputError("a fit takes log residuals or a law of counts, but not both");
  if (data.points.size() > 100'000 || unknowns > 60)
    throw InputError(fmt::format("{}: a fit is limited to 100,000 values and 60 unknowns", data.source));
  for (const auto& point : data.points) {
    const auto refuse = [&](std::string_view reason) {
      throw InputError(fmt::format("{}:{}: {} is {}, {}", data.source, point.line,
                                   data.series[point.series].label, point.value, reason));
    };
    if (errors.log && point.value <= 0)
      refuse("which has no logarithm; use --residuals raw, poisson or negbin, or leave the cell empty");
    if (errors.is_counted() && !whole_numbers(0, 1e12).contains(point.value))
      refuse(
          "but poisson and negbin residuals need the counts themselves: whole numbers from 0 to 1e12. For "
          "densities use --residuals raw or log");
  }
}

void check_fittable(const Observations& data, std::size_t unknowns, const ErrorModel& errors) {
  if (data.points.size() <= unknowns || data.times.size() < 2)
    throw InputError(
        fmt::format("{}: {} values at {} times are too few to fit {} unknowns; hold some with --fix",
                    data.source, data.points.size(), data.times.size(), unknowns));
  check_values(data, unknowns, errors);
}

double student_quantile(double freedom) { return quantile(boost::math::students_t(freedom), 0.975); }

double residual_scale(const Observations& data, bool log_residuals) {
  double sum = 0;
  for (const auto& point : data.points) sum += std::abs(point.value);
  return log_residuals || sum == 0 ? 1 : sum / static_cast<double>(data.points.size());
}

Likelihood::Likelihood(ResidualFunction curve, const Observations& data, ErrorModel errors,
                       std::size_t unknowns)
    : curve_(std::move(curve)),
      data_(data),
      errors_(errors),
      freedom_(static_cast<double>(points() - unknowns)),
      quantile_(errors.counts == Counts::poisson ? kNormalQuantile : student_quantile(freedom_)),
      least_sse_(static_cast<double>(points()) * std::pow(1e-8 * residual_scale(data, errors.log), 2)) {}

Optimum Likelihood::maximise(const Unknowns& unknowns, const Coordinates& start, double size,
                             double tolerance, int evaluations) const {
  Optimum found{.minimum = {.at = start}, .size = size};
  ErrorModel errors = errors_;
  std::vector<double> differences(points());
  // The size and the curve hardly affect each other, so a few turns settle both.
  for (int turn = 0; turn < 20; ++turn) {
    errors.size = found.size;
    found.minimum = minimise(errors.applied_to(curve_, data_), points(), unknowns, found.minimum.at,
                             tolerance, evaluations);
    if (std::isinf(found.minimum.sse)) return {.minimum = found.minimum, .size = size};
    if (errors.counts == Counts::none) {
      found.objective = static_cast<double>(points()) * std::log(std::max(found.minimum.sse, least_sse_));
      break;
    }

    curve_(found.minimum.at, differences, nullptr);
    if (errors.counts == Counts::negbin) found.size = best_size(differences);
    found.objective = count_objective(differences, found.size);
    if (count_objective(differences, errors.size) - found.objective <= 100 * tolerance) break;
  }
  return found;
}

Fit Likelihood::misfit(const Optimum& best) const {
  Fit fit{.sse = best.minimum.sse,
          .unknowns = best.minimum.at.size(),
          .log_residuals = errors_.log,
          .residuals = std::vector<double>(points()),
          .counts = errors_.counts};
  curve_(best.minimum.at, fit.residuals, nullptr);
  if (!errors_.is_counted()) return fit;

  fit.sse = sum_of_squares(fit.residuals);
  fit.log_likelihood = -best.objective / 2;
  if (fit.counts == Counts::negbin) fit.negbin_size = best.size;
  const ErrorModel errors{.counts = fit.counts, .size = best.size};
  for (std::size_t i = 0; i < points(); ++i)
    fit.residuals[i] = errors.residual(data_.points[i], data_.points[i].value + fit.residuals[i]);
  return fit;
}

double Likelihood::count_objective(std::span<const double> differences, double size) const {
  const ErrorModel errors{.counts = errors_.counts, .size = size};
  double objective = 0;
  for (std::size_t i = 0; i < differences.size(); ++i) {
    const auto& point = data_.points[i];
    const double residual = errors.residual(point, point.value + differences[i]);
    objective += residual * residual - 2 * saturated_log_likelihood(point.value, size);
  }
  return objective;
}

double Likelihood::best_size(std::span<const double> differences) const {
  const auto found = boost::math::tools::brent_find_minima(
      [&](double log_size) { return count_objective(differences, std::exp(log_size)); }, -7.0, 18.0, 22);
  return found.second < count_objective(differences, kInfinity) - 1e-4 ? std::exp(found.first) : kInfinity;
}

double Likelihood::distance(double objective, const Optimum& best) const {
  const double loss = std::max(objective - best.objective, 0.0);
  if (errors_.counts == Counts::poisson) return std::sqrt(loss) / quantile_;
  // The F test, which allows for a spread that was estimated from the same few points.
  return std::sqrt(freedom_ * std::expm1(std::min(loss / static_cast<double>(points()), 600.0))) / quantile_;
}

ResidualFunction Likelihood::standardised(const Optimum& best) const {
  if (errors_.counts == Counts::none) return curve_;
  return [this, errors = ErrorModel{.size = best.size}](const Coordinates& at, std::span<double> residuals,
                                                        Matrix* jacobian) {
    if (!curve_(at, residuals, jacobian)) return false;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      const double spread = std::sqrt(errors.variance(data_.points[i].value + residuals[i]));
      residuals[i] /= spread;
      for (std::size_t u = 0; jacobian != nullptr && u < jacobian->columns; ++u) (*jacobian)(i, u) /= spread;
    }
    return true;
  };
}

double Likelihood::reach(const Optimum& best) const {
  if (errors_.counts == Counts::poisson) return quantile_;
  const double sum = errors_.counts == Counts::negbin ? static_cast<double>(points()) : best.minimum.sse;
  return quantile_ * std::sqrt(sum / freedom_);
}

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

}  // namespace tercafs
