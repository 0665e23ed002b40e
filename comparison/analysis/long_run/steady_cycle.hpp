#pragma once

#include "common/text_table.hpp"
#include "comparison/analysis/long_run/cycle.hpp"

namespace tercafs {

struct SteadyCycle {
  Cycle cycle{};
  int digits = 6;  ///< of the period that can be trusted
};

/// The cycle that a run without chance settles on, if a short search can tell. `steps` is what the run took.
std::optional<SteadyCycle> steady_cycle(const Model& model, const RunOptions& options, double steps);

/// What `model` says of the swings: a cycle's period and the width of its peaks, or that a map never repeats.
TextTable swing_table(const Model& model, const RunOptions& options, double steps);

}  // namespace tercafs
