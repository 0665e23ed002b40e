#pragma once

#include <memory>
#include <span>
#include "comparison/solvers/solver.hpp"
#include "studies/fit/minimiser.hpp"
#include "studies/fit/observations.hpp"

namespace tercafs {

/// A model's residuals against data, with exact derivatives from its sensitivity equations where those
/// hold, and differences where they do not.
class ModelCurve {
 public:
  /// The model starts at the first time of the data. All arguments must outlive the curve.
  ModelCurve(const Model& model, const Observations& data, const Unknowns& unknowns, bool log_residuals,
             double tolerance);
  ModelCurve(const ModelCurve&) = delete;
  ModelCurve& operator=(const ModelCurve&) = delete;

  /// For as many of the first points as `residuals` holds.
  bool evaluate(const Coordinates& at, std::span<double> residuals, Matrix* jacobian);
  [[nodiscard]] ResidualFunction function();
  /// The sum of squares at each place, many at a time. Infinite where the model cannot be run.
  std::vector<double> screen(const std::vector<Coordinates>& places);  ///< in compat/
  /// The same for another kind of residual, given a point and the model's value there.
  std::vector<double> screen(const std::vector<Coordinates>& places,
                             const std::function<double(const Observations::Point&, double)>& residual);
  /// Whether the curve swings too fast for the data's times to show. It can then meet every point and still
  /// be wrong.
  bool outruns_data(const Coordinates& at);
  /// Model::values at a place.
  [[nodiscard]] std::vector<double> values_at(const Coordinates& at) const;

 private:
  /// With a Jacobian only if the slopes are exact.
  bool solve(const Coordinates& at, std::span<double> residuals, Matrix* jacobian);
  void estimate_slopes(const Coordinates& at, std::span<const double> residuals, Matrix& jacobian);

  const Model& model_;
  const Observations& data_;
  const Unknowns& unknowns_;
  bool log_residuals_, exact_slopes_;
  Model extended_;
  RunOptions options_;
  std::unique_ptr<Solver> plain_solver_, extended_solver_;
  Trajectory run_;
};

}  // namespace tercafs
