#pragma once

#include <optional>

#include "comparison/engine/graph.hpp"
#include "comparison/solvers/piece.hpp"

namespace tercafs {

struct Pulse {
  std::size_t root = 0;  ///< which expression has it
  double time = 0;
};

/// A place where one of `roots`, which are functions of input 0 alone, rises and falls back (or the reverse)
/// in less than `step`. The work is bounded: of a forcing that repeats, only the first turns are examined.
std::optional<Pulse> find_pulse(Graph& graph, const Nodes& roots, Interval times, double step);

}  // namespace tercafs
