#pragma once

#include <span>

#include "comparison/engine/graph.hpp"

namespace tercafs {

/// Two expressions between which a third stays.
struct Bounds {
  Term low, high;

  [[nodiscard]] bool is_point() const { return low.node == high.node; }
  /// The least and the greatest absolute value.
  [[nodiscard]] Bounds size() const;
};

/// Interval arithmetic, as more nodes of the graph: the bounds of each root while input i stays within
/// `inputs[i]`. They hold up to rounding, may be infinite, and are NaN where nothing is known.
std::vector<Bounds> enclose(Graph& graph, std::span<const Node> roots, std::span<const Bounds> inputs);

/// Each of the first inputs as its own two bounds.
std::vector<Bounds> point_inputs(Graph& graph, std::size_t count);

}  // namespace tercafs
