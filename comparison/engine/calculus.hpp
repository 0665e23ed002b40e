#pragma once

#include <optional>
#include <span>
#include "comparison/engine/graph.hpp"

namespace tercafs {

/// The exact derivative of each expression along a direction: input i changes at the rate `direction[i]`.
Nodes derivatives_along(Graph& graph, std::span<const Node> roots, std::span<const Node> direction);
/// The exact derivative of each expression by one input.
Nodes derivatives(Graph& graph, std::span<const Node> roots, std::size_t input);

/// `root / input`, if every term of `root` has that input as a factor. `positive` promises that it is above
/// 0.
std::optional<Node> divide_out(Graph& graph, Node root, std::size_t input, bool positive);

}  // namespace tercafs
