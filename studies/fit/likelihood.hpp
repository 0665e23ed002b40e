#pragma once

#include "studies/fit/fit.hpp"

namespace tercafs {

/// How data scatter about a curve. The squares of its residuals add up to the deviance, so that least squares
/// finds the greatest likelihood of counts too.
struct ErrorModel {
  bool log = false;
  Counts counts = Counts::none;
  double size = kInfinity;  ///< the k of a negative binomial, whose variance is m + m^2/k

  [[nodiscard]] bool is_counted() const { return counts != Counts::none; }
  [[nodiscard]] double residual(const Observations::Point& point, double predicted) const;
  /// Of a count with this mean.
  [[nodiscard]] double variance(double mean) const;
  /// Turns the differences or log ratios of `curve` into these residuals. The data must outlive the result.
  [[nodiscard]] ResidualFunction applied_to(ResidualFunction curve, const Observations& data) const;
};

/// What a search assumes before the size is known.
ErrorModel error_model_of(const FitOptions& options);
/// Throws an InputError if the fit is too large, or a value cannot follow the error model.
void check_values(const Observations& data, std::size_t unknowns, const ErrorModel& errors);
/// The same, and also if there are too few values or times.
void check_fittable(const Observations& data, std::size_t unknowns, const ErrorModel& errors);
/// The half-width of a 95% interval, in standard errors that were estimated with so many degrees of freedom.
double student_quantile(double freedom);
/// The size of a difference, or of a log ratio, that is as large as the data.
double residual_scale(const Observations& data, bool log_residuals);

/// The best place found, with the best variance or size for it.
struct Optimum {
  Minimum minimum{};
  double size = kInfinity;
  double objective = kInfinity;  ///< -2 log likelihood; for differences and log ratios, less a constant
};

class Likelihood {
 public:
  /// `curve` gives differences, or log ratios. The data must outlive the likelihood.
  Likelihood(ResidualFunction curve, const Observations& data, ErrorModel errors, std::size_t unknowns);

  [[nodiscard]] Optimum maximise(const Unknowns& unknowns, const Coordinates& start, double size,
                                 double tolerance, int evaluations) const;
  /// With the unknowns held where they are.
  [[nodiscard]] Optimum evaluate(const Unknowns& unknowns, const Coordinates& at, double size) const {
    return maximise(unknowns, at, size, 1, 1);
  }
  /// A fit that has only its residuals and their measures.
  [[nodiscard]] Fit misfit(const Optimum& best) const;
  /// How much worse than the best an objective is: 0 at the best, 1 at the end of a 95% interval, and in
  /// proportion to the distance if the model is linear.
  [[nodiscard]] double distance(double objective, const Optimum& best) const;

  /// Residuals over their expected spread, whose slopes give the Fisher information.
  [[nodiscard]] ResidualFunction standardised(const Optimum& best) const;
  /// The length of a change in those residuals that takes a linear model to the end of a 95% interval.
  [[nodiscard]] double reach(const Optimum& best) const;
  /// The half-width of a 95% interval, in standard errors.
  [[nodiscard]] double quantile() const { return quantile_; }
  [[nodiscard]] std::size_t points() const { return data_.points.size(); }

 private:
  /// Of counts with these differences from the curve.
  [[nodiscard]] double count_objective(std::span<const double> differences, double size) const;
  [[nodiscard]] double best_size(std::span<const double> differences) const;

  ResidualFunction curve_;
  const Observations& data_;
  ErrorModel errors_;
  double freedom_, quantile_;
  double least_sse_;  ///< below this, the solver's error would decide between fits
};

}  // namespace tercafs
