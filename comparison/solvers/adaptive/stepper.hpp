#pragma once

#include <memory>

#include "comparison/solvers/adaptive/flow.hpp"
#include "comparison/solvers/adaptive/tableau.hpp"

namespace tercafs::adaptive {

/// The error that each variable may take on in a step.
struct Allowance {
  double tolerance = 0;
  std::vector<bool> logarithmic{};
  std::vector<double> floors{};  ///< the absolute part, for the other variables

  [[nodiscard]] double of(std::size_t i, double before, double after) const {
    const double size = std::max(std::abs(before), std::abs(after));
    return logarithmic[i] ? tolerance * (1 + 0.01 * size) : floors[i] + tolerance * size;
  }
};

struct Step {
  double time = 0, length = 0;
  State start{}, slope{};  ///< the state at `time`, and its rates

  // What an attempt finds.
  State end{};
  double error = 0;    ///< over the allowance: the step is good up to 1. NaN if a rate was
  bool stiff = false;  ///< stability, and not accuracy, is what limits a step like this
};

/// One method for one step of smooth equations.
class Stepper {
 public:
  virtual ~Stepper() = default;

  /// Forgets the last run.
  virtual void restart() {}
  virtual void attempt(Step& step) = 0;
  /// The solution within the step just attempted.
  virtual void interpolate(const Step& step, Piece& piece) = 0;
  /// The error estimate grows as this power of the step.
  [[nodiscard]] virtual int error_order() const = 0;
};

/// The arguments must outlive the stepper.
std::unique_ptr<Stepper> make_runge_kutta(const Tableau& tableau, Flow& flow, const Allowance& allowance);
/// The implicit Radau IIA method of five stages and order 9.
std::unique_ptr<Stepper> make_radau(Flow& flow, const Allowance& allowance);

}  // namespace tercafs::adaptive
