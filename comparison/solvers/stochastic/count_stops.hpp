#pragma once

#include <fmt/format.h>

#include "comparison/solvers/solver.hpp"

namespace tercafs {

constexpr double kLargestCount = 9e15;  // beyond this a double cannot add 1

/// Why a run that counts individuals ends early, in the same words for all of its solvers.
struct CountStops : private Solver {
  /// Rounds each start, `state[i * stride]`, to individuals. It stops the run if one is no count.
  static Stop round_starts(const Model& model, double time, double* state, std::size_t stride) {
    for (std::size_t i = 0; i < model.variables; ++i) {
      const auto count = whole_count(state[i * stride]);
      if (!count)
        return stop_at(StopReason::invalid, time, model.names[i] + " does not start at a count",
                       "Give it a whole number");
      state[i * stride] = *count;
    }
    return {};
  }

  static Stop too_many_events(double time, double cap) {
    return stop_at(StopReason::event_cap, time, fmt::format("the run reached the cap of {:.0f} events", cap),
                   "Use --method tau for large populations, or raise --max-events");
  }

  /// For a count below 0 or above the largest.
  static Stop out_of_range(double time, const std::string& name, double count) {
    return count < 0 ? stop_at(StopReason::negative, time, "a reaction took " + name + " below 0",
                               "Make its rate vanish when there are too few")
                     : stop_at(StopReason::overflow, time, name + " is too large to count one by one",
                               "Use --method tau");
  }
};

}  // namespace tercafs
