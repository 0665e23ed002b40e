#pragma once

#include "comparison/solvers/adaptive/smooth_model.hpp"
#include "comparison/solvers/adaptive/tableau.hpp"
#include "comparison/solvers/solver.hpp"

// The adaptive methods come in two tiers. BatchSolver takes many runs of a smooth model at once, for as long
// as nothing unusual happens. CarefulSolver takes one run of any model, and any run that the first hands
// over.
namespace tercafs::adaptive {

inline const Tableau& tableau_for(const RunOptions& options) {
  return options.by_name ? fifth_order() : eighth_order();
}

inline double longest_step(const RunOptions& options) {
  return std::min(options.max_step, (options.times.back() - options.times[0]) / 20);
}
inline double first_step(const RunOptions& options) { return 1e-3 * longest_step(options); }

/// The absolute error allowed in a variable is this share of the tolerance, times the largest size that the
/// variable has had. So no choice of units changes the accuracy.
constexpr double kFloorShare = 1e-3;
/// The size to assume for a variable that starts at 0: that of the smallest start, or 1.
double assumed_size(std::span<const double> starts);

/// Stiffness is worth acting on after this many steps that it limited, with this many still to come.
constexpr double kStiffStreak = 15, kStiffStepsLeft = 500;

/// Where a run is to go on from.
struct Handover {
  std::vector<double> values{};  ///< as Model::values, with the variables as they are now
  std::vector<double> peaks{};   ///< the largest size of each variable so far
  double time = 0, length = 0;
};

}  // namespace tercafs::adaptive
