#pragma once

#include <algorithm>
#include <cmath>

#include "comparison/solvers/history.hpp"

namespace tercafs {

/// On a grid of `dt`, times that differ by less than this are the same but for rounding.
inline double grid_slack(double time, double dt) { return std::max(1e-9 * dt, 2e-15 * std::abs(time)); }

/// Which side of a jump in the past a delay reads.
enum class Limit { from_before = -1, from_after = 1 };

/// The delays of a run of fixed steps.
class StepDelays {
 public:
  StepDelays(const Model& model, double dt);

  void restart(std::span<const double> values, double start);
  /// Keeps a step that has been taken, and forgets what no lag can reach.
  void remember(const Piece& step);

  struct BadLag {
    std::size_t variable = 0;
    double lag = 0;
  };
  /// Fills in the delays of `inputs`, whose time is not before that of the `present` inputs.
  std::optional<BadLag> read(std::span<const double> present, std::span<double> inputs, Limit limit);

 private:
  const Model& model_;
  double dt_;
  Routine lags_;
  History history_;
  bool lags_are_fixed_;
  double longest_lag_ = 0;
};

}  // namespace tercafs
