#pragma once

#include <span>
#include <vector>

namespace tercafs::adaptive {

/// An explicit Runge-Kutta pair with dense output. Stage `last` stands at the end of the step, on the new
/// state. The stages after it serve only the dense output.
struct Tableau {
  using Weights = std::vector<double>;

  std::size_t last = 0;
  int error_order = 0;     ///< the error estimate grows as this power of the step
  double stiff_reach = 0;  ///< the step times the fastest rate, above which stability is what limits the step
  Weights times{};
  std::vector<Weights> weights{};
  Weights error{}, rough_error{};  ///< with both, the estimate is e^2 / sqrt(e^2 + 0.01 rough^2)
  std::vector<Weights> dense{};

  /// The polynomial of one variable, from the constant up. `changes` are the step times each stage's rate.
  void interpolate(double start, double end, std::span<const double> changes,
                   std::span<double> polynomial) const;
  [[nodiscard]] std::size_t terms() const { return 4 + dense.size(); }
};

/// Dormand and Prince's (1980) pair of orders 5 and 4, with Shampine's dense output.
const Tableau& fifth_order();
/// Their method of order 8, with the error estimate and dense output of Hairer, Norsett and Wanner (1993).
const Tableau& eighth_order();

}  // namespace tercafs::adaptive
