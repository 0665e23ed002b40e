#pragma once

#include <optional>
#include "comparison/solvers/solver.hpp"

namespace tercafs {

/// An oscillation, measured over whole cycles between upward crossings of the first variable's mean.
struct Cycle {
  double period = 0;
  std::vector<double> means{};  ///< of each column
  double peak_width = 0;  ///< the share of the time the first variable spends in the upper half of its swing
  bool steady = false;    ///< the first and the last swing are alike
};

/// None if the rows from `first_row` on hold no whole cycle.
std::optional<Cycle> measure_cycle(const std::vector<double>& times, const Trajectory& run,
                                   std::size_t first_row = 0);

/// Repeats a run with rows dense enough to measure its latest cycles.
std::optional<Cycle> find_cycle(const Model& model, RunOptions options, std::uint64_t stream = 0);

}  // namespace tercafs
