#pragma once

#include "comparison/theory/theory.hpp"

namespace tercafs {

/// x' = a x - b x y, y' = d x y - c y.
struct LotkaVolterra {
  double a, b, c, d;

  /// Of lv, or of lv-harvest with its harvest taken from a and added to c.
  static LotkaVolterra of(const Model& model);
  [[nodiscard]] double first_integral(double x, double y) const;
  /// Of the orbit through (x, y), by quadrature.
  [[nodiscard]] double period(double x, double y) const;
  [[nodiscard]] double small_swing_period() const;
};

void lotka_volterra_theory(Evidence& evidence);
void logistic_prey_theory(Evidence& evidence);

}  // namespace tercafs
