#pragma once

#include "comparison/solvers/adaptive/stepper.hpp"

namespace tercafs::adaptive {

/// Sets the absolute error allowed in the variables that are not logarithmic.
///
/// It is normally a share of the variable's peak. A positive variable far below its peak, such as the exposed
/// between two epidemics, is instead allowed a share of the terms in its rate, so that it returns on time.
class ErrorFloors {
 public:
  void restart(std::span<const double> peaks, double size_of_zero);
  void record(const State& state);
  /// A variable that is refilled from almost nothing cannot keep its relative accuracy.
  void forget_troughs();
  void apply(const Step& step, Flow& flow, Allowance& allowance) const;

  /// The floor outside a trough.
  [[nodiscard]] double usual(std::size_t i, double tolerance) const;

 private:
  struct Record {
    double size = 0, peak = 0;
    bool was_negative = false;
  };
  std::vector<Record> records_;
};

}  // namespace tercafs::adaptive
