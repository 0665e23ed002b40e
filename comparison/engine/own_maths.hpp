#pragma once

#include <span>

#include "comparison/engine/graph.hpp"

namespace tercafs {

/// The expressions with exp, ln, sin, cos and powers written out as arithmetic, which runs across vector
/// lanes and gives the same bits on every processor. Each is right to a few units in the last place, or to
/// the rounding of its argument. A result or an argument of ln below 1e-307 counts as 0.
Nodes with_own_maths(Graph& graph, std::span<const Node> roots);

}  // namespace tercafs
