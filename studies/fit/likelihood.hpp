#pragma once

#include "studies/fit/fit.hpp"

namespace tercafs {

/// How data scatter about a curve. The squares of its residuals add up to the deviance, so that least squares
/// finds the greatest likelihood of counts too.
struct Scatter {
  bool log = false;
  Counts counts = Counts::none;
  double size = kInfinity;  ///< the k of a negative binomial, whose variance is m + m^2/k

  [[nodiscard]] double residual(const Observations::Point& point, double predicted) const;
  /// Of a count with this mean.
  [[nodiscard]] double variance(double mean) const;
  /// Turns the differences or log ratios of `curve` into these residuals. The data must outlive the result.
  [[nodiscard]] ResidualFunction applied_to(ResidualFunction curve, const Observations& data) const;
};

/// What a search assumes before the size is known.
Scatter first_scatter(const FitOptions& options);
/// Throws an InputError unless every value is a count.
void check_counts(const Observations& data);
/// The size of a difference, or of a log ratio, that is as large as the data.
double residual_scale(const Observations& data, bool log_residuals);

/// The best place found, with the best variance or size for it.
struct Optimum {
  Minimum minimum{};
  double size = kInfinity;
  double score = kInfinity;  ///< -2 log likelihood; for differences and log ratios, less a constant
};

class Likelihood {
 public:
  /// `curve` gives differences, or log ratios. The data must outlive the likelihood.
  Likelihood(ResidualFunction curve, const Observations& data, Scatter scatter, std::size_t unknowns);

  [[nodiscard]] Optimum climb(const Unknowns& unknowns, const Coordinates& start, double size,
                              double tolerance, int evaluations) const;
  /// How much worse than the best a score is: 0 at the best, 1 at the end of a 95% interval, and in
  /// proportion to the distance if the model is linear.
  [[nodiscard]] double distance(double score, const Optimum& best) const;

  /// Residuals over their expected spread, whose slopes give the Fisher information.
  [[nodiscard]] ResidualFunction standardised(const Optimum& best) const;
  /// The length of a change in those residuals that takes a linear model to the end of a 95% interval.
  [[nodiscard]] double reach(const Optimum& best) const;
  [[nodiscard]] std::size_t points() const { return data_.points.size(); }

 private:
  /// Of counts with these differences from the curve.
  [[nodiscard]] double count_score(std::span<const double> differences, double size) const;
  [[nodiscard]] double best_size(std::span<const double> differences) const;

  ResidualFunction curve_;
  const Observations& data_;
  Scatter scatter_;
  double freedom_, quantile_;
  double least_sse_;  ///< below this, the solver's error would decide between fits
};

}  // namespace tercafs
