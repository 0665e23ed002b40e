#pragma once

#include "comparison/language/model.hpp"

// Which operations make a formula jump or bend.
namespace tercafs {

/// Its value is constant between its jumps.
inline bool takes_steps(Op op) {
  return op == Op::less || op == Op::less_equal || op == Op::equal || op == Op::floor || op == Op::segment;
}
/// It jumps as an operand passes a level. A table's segment may only bend.
inline bool is_threshold(Op op) {
  return op == Op::less || op == Op::less_equal || op == Op::floor || op == Op::mod;
}
inline bool only_bends(Op op) { return op == Op::abs || op == Op::min || op == Op::max; }
inline bool is_switch(Op op) {
  return takes_steps(op) || only_bends(op) || op == Op::mod || op == Op::choose;
}

/// Marks the inputs that change as a run goes on: all but the parameters.
std::vector<bool> moving_inputs(const Model& model);

/// Marks t alone.
std::vector<bool> time_input_only(const Model& model);

/// For each node, whether it moves with a marked input between its jumps.
std::vector<bool> smooth_dependence(const Graph& graph, const std::vector<bool>& marked_inputs);

/// Whether the expressions have an operation of some kind that is decided by a node which `varies`.
bool has_switch(const Graph& graph, std::span<const Node> roots, const std::vector<bool>& varies,
                bool (*is_of_kind)(Op));

/// The expressions with every jump held: input i has moved on to input `count + i`, but each comparison,
/// floor and mod stays on the branch that it was on.
Nodes with_jumps_held(Graph& graph, std::span<const Node> roots, std::size_t count);

/// The expressions with each operation of some kind that is decided by a node which `varies` put on its jump,
/// if it is within so many rounding errors of it. At t = 0.3, mod(t, 0.1) is then 0 and 3 * 0.1 <= t is true.
Nodes with_jumps_rounded(Graph& graph, std::span<const Node> roots, const std::vector<bool>& varies,
                         bool (*is_of_kind)(Op), double roundings);

}  // namespace tercafs
