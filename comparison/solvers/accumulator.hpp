#pragma once

#include "comparison/solvers/ensemble.hpp"

namespace tercafs {

/// Makes an Ensemble of runs that come one at a time, by Welford's method.
class Accumulator {
 public:
  /// A whole run has `values` numbers. The first `variables` columns count in Ensemble::endings.
  Accumulator(std::size_t variables, std::size_t values, std::size_t runs);

  void add(const Trajectory& run);
  [[nodiscard]] bool has_stopped() const { return stopped_ > 0; }
  Ensemble finish(std::size_t wanted, std::size_t threads);

 private:
  struct Sums {
    double mean = 0, squares = 0, zeros = 0;
  };
  std::size_t variables_;
  std::vector<Sums> sums_;
  std::vector<double> sample_;  ///< for each value, the first `kept_` runs
  std::size_t kept_ = 0;
  std::size_t complete_;  ///< the values that every run has reached
  std::size_t stopped_ = 0;
  Ensemble result_;
};

/// What a report must say if the quantiles are of fewer runs than the rest.
std::string quantile_note(const Ensemble& ensemble);

}  // namespace tercafs
