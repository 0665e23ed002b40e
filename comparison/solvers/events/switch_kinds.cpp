#include "comparison/solvers/events/switch_kinds.hpp"

#include <algorithm>
#include <limits>

#include "common/range.hpp"
#include "comparison/engine/formulas.hpp"
#include "comparison/solvers/events/sharpness.hpp"

namespace tercafs {
namespace {

/// Rebuilds expressions from their inputs up. `rewrite` gets an old node, and its entry with the new
/// operands.
template <typename Rewrite>
Nodes rewritten(Graph& graph, std::span<const Node> roots, const Rewrite& rewrite) {
  Nodes image(graph.size(), Graph::kZero);
  for (const Node node : graph.needed_by(roots)) {
    Graph::Entry entry = graph[node];
    for (Node& operand : entry.operands) operand = image[operand];
    image[node] = rewrite(node, entry);
  }

  Nodes result;
  for (const Node root : roots) result.push_back(image[root]);
  return result;
}

bool is_decided_by(const Graph::Entry& entry, const std::vector<bool>& varies, bool (*is_of_kind)(Op)) {
  return is_of_kind(entry.op) &&
         (varies[entry.operands[0]] || (entry.op != Op::choose && varies[entry.operands[1]]));
}

}  // namespace

std::vector<bool> moving_inputs(const Model& model) {
  std::vector<bool> marked(model.variables, true);
  marked.resize(model.time_input(), false);
  marked.resize(model.input_count(), true);
  return marked;
}

std::vector<bool> time_input_only(const Model& model) {
  std::vector<bool> marked(model.time_input(), false);
  marked.push_back(true);
  return marked;
}

std::vector<bool> smooth_dependence(const Graph& graph, const std::vector<bool>& marked_inputs) {
  std::vector<bool> moves(graph.size());
  for (Node node = 0; node < graph.size(); ++node) {
    const Op op = graph[node].op;
    const auto [a, b, c] = graph[node].operands;
    if (op == Op::input) {
      const auto input = static_cast<std::size_t>(graph[node].value);
      moves[node] = input < marked_inputs.size() && marked_inputs[input];
    } else if (!takes_steps(op)) {
      moves[node] = (moves[a] && op != Op::choose) || moves[b] || moves[c];
    }
  }
  return moves;
}

bool has_switch(const Graph& graph, std::span<const Node> roots, const std::vector<bool>& varies,
                bool (*is_of_kind)(Op)) {
  return std::ranges::any_of(graph.needed_by(roots),
                             [&](Node node) { return is_decided_by(graph[node], varies, is_of_kind); });
}

Nodes with_jumps_held(Graph& graph, std::span<const Node> roots, std::size_t count) {
  const auto term = [&](Node node) { return Term{&graph, node}; };
  return rewritten(graph, roots, [&](Node node, const Graph::Entry& moved) -> Node {
    if (moved.op == Op::input) return graph.input(count + static_cast<std::size_t>(moved.value));
    if (moved.op < Op::add || takes_steps(moved.op)) return node;

    const auto [a, b, c] = moved.operands;
    const Term old_a = term(graph[node].operands[0]), old_b = term(graph[node].operands[1]);
    if (moved.op == Op::mod) return term(a) - (old_a - term(node)) * (term(b) / old_b);
    return graph.make(moved.op, moved.op == Op::choose ? old_a.node : a, b, c);
  });
}

Nodes with_jumps_rounded(Graph& graph, std::span<const Node> roots, const std::vector<bool>& varies,
                         bool (*is_of_kind)(Op), double roundings) {
  using namespace formulas;
  const auto rounding_of = [&](Term term) {
    const Term size{&graph, adaptive::magnitudes(graph, {term.node})[0]};
    return pick(below(size, kInfinity), roundings * std::numeric_limits<double>::epsilon() * size, 0);
  };

  return rewritten(graph, roots, [&](Node node, const Graph::Entry& entry) -> Node {
    if (entry.op < Op::add) return node;
    const Term a{&graph, entry.operands[0]}, b{&graph, entry.operands[1]};
    const Term value = a.apply(entry.op, b, entry.operands[2]);
    if (!is_decided_by(graph[node], varies, is_of_kind)) return value;

    // The old operands show the rounding best: a mod that has been put at 0 has lost its size.
    const Term old_a{&graph, graph[node].operands[0]}, old_b{&graph, graph[node].operands[1]};
    switch (entry.op) {
      case Op::floor:
      case Op::segment: return (a + rounding_of(old_a)).apply(entry.op, b);
      case Op::mod: return pick(at_most(size_of(b - value), rounding_of(old_a)), 0, value);
      case Op::less:
      case Op::less_equal:
      case Op::equal:
        return pick(below(size_of(a - b), rounding_of(old_a - old_b)), entry.op == Op::less ? 0.0 : 1.0,
                    value);
      default: return value;
    }
  });
}

}  // namespace tercafs
