#include "comparison/analysis/equilibria/rounding.hpp"

namespace tercafs::steady {

Nodes term_sizes(Graph& graph, const Nodes& roots) {
  Nodes sizes(graph.size(), Graph::kZero);
  const auto size = [&](Node node) { return Term{&graph, sizes[node]}; };
  const auto plain = [&](Node node) { return Term{&graph, node}.apply(Op::abs); };
  const auto size_of = [&](Node node) -> Node {
    const auto operands = graph[node].operands;
    const Node a = operands[0];
    const Node b = operands[1];
    switch (graph[node].op) {
      case Op::add:
      case Op::subtract: return size(a) + size(b);
      case Op::multiply: return (size(a) * plain(b)).apply(Op::max, plain(a) * size(b));
      case Op::divide: return size(a).apply(Op::max, plain(node) * size(b)) / plain(b);
      case Op::negate:
      case Op::abs: return size(a);
      case Op::choose: return graph.make(Op::choose, a, size(b), size(operands[2]));
      case Op::min: return graph.make(Op::choose, graph.make(Op::less, a, b), size(a), size(b));
      case Op::max: return graph.make(Op::choose, graph.make(Op::less, b, a), size(a), size(b));
      case Op::exp: return plain(node) + plain(node) * size(a);
      case Op::log:
      case Op::log10: return plain(node) + size(a) / plain(a);
      case Op::sin:
      case Op::cos: return plain(node) + size(a);
      default: return plain(node);
    }
  };
  for (const Node node : graph.needed_by(roots)) sizes[node] = size_of(node);

  Nodes result;
  for (const Node root : roots) result.push_back(sizes[root]);
  return result;
}

Nodes switch_positions(Graph& graph, const Nodes& roots) {
  Nodes positions;
  for (const Node node : graph.needed_by(roots)) {
    const Graph::Entry entry = graph[node];
    const auto [a, b, c] = entry.operands;
    switch (entry.op) {
      case Op::less:
      case Op::less_equal:
      case Op::floor:
      case Op::segment: positions.push_back(node); break;
      case Op::min:
      case Op::abs: positions.push_back(graph.make(Op::less, a, b)); break;
      case Op::max: positions.push_back(graph.make(Op::less, b, a)); break;
      case Op::mod: positions.push_back(graph.make(Op::floor, graph.make(Op::divide, a, b))); break;
      default: break;
    }
  }
  return positions;
}

}  // namespace tercafs::steady
