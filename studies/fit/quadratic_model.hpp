#pragma once

#include "studies/fit/minimiser.hpp"

namespace tercafs {

/// The sum of squares near one place, as its slopes predict it: it changes by 2 g's + s'Hs over a step s.
struct QuadraticModel {
  Matrix curvature;                ///< H
  std::vector<double> gradient{};  ///< g

  struct Step {
    std::vector<double> move{};
    bool damped = false;  ///< the radius kept it short
  };
  /// The best step that is no longer than about `radius`.
  [[nodiscard]] Step best_step(double radius) const;
  /// Keeps every later step from moving one unknown.
  void hold(std::size_t unknown);
  /// g's
  [[nodiscard]] double slope_along(std::span<const double> step) const;
  /// How much a step should lower the sum.
  [[nodiscard]] double gain(std::span<const double> step) const;
};

}  // namespace tercafs
