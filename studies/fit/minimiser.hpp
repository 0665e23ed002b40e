#pragma once

#include <functional>
#include <span>
#include <string>

#include "common/numerics/linear_algebra.hpp"
#include "common/range.hpp"

namespace tercafs {

/// An input to be fitted, and the coordinate in which the search moves it.
struct Unknown {
  enum class Scale { linear, log, logit };

  std::string name{};
  std::size_t input = 0;
  Scale scale = Scale::linear;
  Range bounds{};  ///< of its value

  [[nodiscard]] double value(double coordinate) const;
  [[nodiscard]] double coordinate(double value) const;
  /// d value / d coordinate.
  [[nodiscard]] double slope(double coordinate) const;
  /// The coordinates of the bounds.
  [[nodiscard]] double lowest() const;
  [[nodiscard]] double highest() const;
};
using Unknowns = std::vector<Unknown>;
using Coordinates = std::vector<double>;

/// The nearest place that the bounds allow.
Coordinates within_bounds(const Unknowns& unknowns, Coordinates place);

/// Fills in the residuals and, if it is not null, their Jacobian. False where the model cannot be run.
using ResidualFunction =
    std::function<bool(const Coordinates&, std::span<double> residuals, Matrix* jacobian)>;

struct Minimum {
  Coordinates at{};
  double sse = kInfinity;
  bool converged = false;
};

/// Levenberg and Marquardt's method with a trust region, kept within the unknowns' bounds.
Minimum minimise(const ResidualFunction& function, std::size_t residuals, const Unknowns& unknowns,
                 const Coordinates& start, double tolerance, int evaluations);

}  // namespace tercafs
