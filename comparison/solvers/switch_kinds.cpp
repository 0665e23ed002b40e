#include "comparison/solvers/switch_kinds.hpp"

#include <algorithm>

namespace tercafs {

std::vector<bool> moving_inputs(const Model& model) {
  std::vector<bool> marked(model.variables, true);
  marked.resize(model.time_input(), false);
  marked.resize(model.input_count(), true);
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
  return std::ranges::any_of(graph.needed_by(roots), [&](Node node) {
    const Graph::Entry& entry = graph[node];
    return is_of_kind(entry.op) &&
           (varies[entry.operands[0]] || (entry.op != Op::choose && varies[entry.operands[1]]));
  });
}

Nodes with_jumps_held(Graph& graph, std::span<const Node> roots, std::size_t count) {
  Nodes moved(graph.size(), Graph::kZero);
  const auto term = [&](Node node) { return Term{&graph, node}; };
  for (const Node node : graph.needed_by(roots)) {
    const Graph::Entry entry = graph[node];
    const auto [a, b, c] = entry.operands;
    if (entry.op == Op::input)
      moved[node] = graph.input(count + static_cast<std::size_t>(entry.value));
    else if (entry.op < Op::add || takes_steps(entry.op))
      moved[node] = node;
    else if (entry.op == Op::mod)
      moved[node] = term(moved[a]) - (term(a) - term(node)) * (term(moved[b]) / term(b));
    else
      moved[node] = graph.make(entry.op, entry.op == Op::choose ? a : moved[a], moved[b], moved[c]);
  }

  Nodes result;
  for (const Node root : roots) result.push_back(moved[root]);
  return result;
}

}  // namespace tercafs
