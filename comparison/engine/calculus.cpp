#include "comparison/engine/calculus.hpp"

#include <numbers>

namespace tercafs {
namespace {

/// The derivative of f = op(a, b, c), given those of its operands.
Term chain_rule(Op op, Term f, Term a, Term b, Term da, Term db, Term dc) {
  const Term zero = f.with(0);
  const Term one = f.with(1);
  // x^p has no logarithm at x = 0, where it does not change with p.
  const auto safe_log = [&] { return a.apply(Op::choose, a.apply(Op::log), zero); };
  // A slope that is infinite at one point must not spoil the derivative in a direction that leaves it alone.
  const auto times = [&](Term slope) { return da.apply(Op::choose, slope * da, zero); };
  // clang-format off
  switch (op) {
    case Op::add: return da + db;
    case Op::subtract: return da - db;
    case Op::multiply: return da * b + a * db;
    case Op::divide: return (da - f * db) / b;
    case Op::negate: return -da;
    case Op::choose: return a.apply(Op::choose, db, dc);
    case Op::min: return a.apply(Op::less, b).apply(Op::choose, da, db);
    case Op::max: return b.apply(Op::less, a).apply(Op::choose, da, db);
    case Op::abs: return a.apply(Op::less, zero).apply(Op::choose, -da, da);
    case Op::sqrt: return times(f.with(0.5) / f);
    case Op::pow: return times(b * a.apply(Op::pow, b - one)) + f * safe_log() * db;
    case Op::exp: return f * da;
    case Op::log: return da / a;
    case Op::log10: return da / (std::numbers::ln10 * a);
    case Op::sin: return a.apply(Op::cos) * da;
    case Op::cos: return -(a.apply(Op::sin) * da);
    case Op::tan: return (one + f * f) * da;
    case Op::asin: return da / (one - a * a).apply(Op::sqrt);
    case Op::acos: return -(da / (one - a * a).apply(Op::sqrt));
    case Op::atan: return da / (one + a * a);
    case Op::atan2: return (b * da - a * db) / (a * a + b * b);
    case Op::sinh: return a.apply(Op::cosh) * da;
    case Op::cosh: return a.apply(Op::sinh) * da;
    case Op::tanh: return (one - f * f) * da;
    case Op::erf: return 2 * std::numbers::inv_sqrtpi * (-(a * a)).apply(Op::exp) * da;
    case Op::erfc: return -2 * std::numbers::inv_sqrtpi * (-(a * a)).apply(Op::exp) * da;
    case Op::lgamma: return a.apply(Op::digamma) * da;
    case Op::mod: return da - (a / b).apply(Op::floor) * db;
    default: return zero;  // steps and comparisons
  }
  // clang-format on
}

}  // namespace

Nodes derivatives_along(Graph& graph, std::span<const Node> roots, std::span<const Node> direction) {
  Nodes slope(graph.size(), Graph::kZero);
  const auto term = [&](Node node) { return Term{&graph, node}; };
  for (const Node node : graph.needed_by(roots)) {
    const Graph::Entry entry = graph[node];
    const auto [a, b, c] = entry.operands;
    if (entry.op == Op::input && entry.value < static_cast<double>(direction.size()))
      slope[node] = direction[static_cast<std::size_t>(entry.value)];
    else if (slope[a] != Graph::kZero || slope[b] != Graph::kZero || slope[c] != Graph::kZero)
      slope[node] =
          chain_rule(entry.op, term(node), term(a), term(b), term(slope[a]), term(slope[b]), term(slope[c]));
  }
  Nodes result;
  for (const Node root : roots) result.push_back(slope[root]);
  return result;
}

Nodes derivatives(Graph& graph, std::span<const Node> roots, std::size_t input) {
  Nodes direction(input + 1, Graph::kZero);
  direction[input] = Graph::kOne;
  return derivatives_along(graph, roots, direction);
}

std::optional<Node> divide_out(Graph& graph, Node root, std::size_t input, bool positive) {
  const Node factor = graph.input(input);
  std::vector<std::optional<Node>> quotient(graph.size());
  quotient[Graph::kZero] = Graph::kZero;
  quotient[factor] = Graph::kOne;
  for (const Node node : graph.needed_by({&root, 1})) {
    const Op op = graph[node].op;
    const auto [a, b, c] = graph[node].operands;
    const bool termwise = op == Op::add || op == Op::subtract || op == Op::negate ||
                          (positive && (op == Op::min || op == Op::max));
    if (termwise && quotient[a] && quotient[b])
      quotient[node] = graph.make(op, *quotient[a], *quotient[b]);
    else if ((op == Op::multiply || op == Op::divide) && quotient[a])
      quotient[node] = graph.make(op, *quotient[a], b);
    else if (op == Op::multiply && quotient[b])
      quotient[node] = graph.make(op, a, *quotient[b]);
    else if (op == Op::choose && quotient[b] && quotient[c])
      quotient[node] = graph.make(op, a, *quotient[b], *quotient[c]);
  }
  return quotient[root];
}

}  // namespace tercafs
