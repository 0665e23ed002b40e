#pragma once

#include "comparison/engine/graph.hpp"

namespace tercafs::steady {

/// For each root, the size of the terms that it sums, to which its rounding error is proportional.
Nodes term_sizes(Graph& graph, const Nodes& roots);

/// Expressions that change their value wherever the roots have a kink or a jump.
Nodes switch_positions(Graph& graph, const Nodes& roots);

}  // namespace tercafs::steady
