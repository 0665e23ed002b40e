#include "comparison/solvers/events/sharpness.hpp"

#include <numbers>

#include "comparison/engine/formulas.hpp"
#include "comparison/engine/routine.hpp"

namespace tercafs::adaptive {
namespace {

using namespace formulas;

/// The width of the part of a range within `reach` of 0. Beyond that the function is flat.
Term width_within(Bounds range, double reach) {
  return clamped(range.high, -reach, reach) - clamped(range.low, -reach, reach);
}

/// 1 where the size grows tenfold across the range.
Term growth(Bounds range, double floor) {
  const Bounds size = range.size();
  return 1.0 / 9 * (clamped(size.high, floor, 1e30) / clamped(size.low, floor, 1e30) - size.low.with(1));
}

/// Whether an operation can turn a steady change of its operand into a pulse, and of which operand.
std::optional<Node> pulse_operand(const Graph& graph, Node node, const std::vector<bool>& timed) {
  const auto [a, b, c] = graph[node].operands;
  switch (graph[node].op) {
    case Op::exp:
    case Op::sin:
    case Op::cos:
    case Op::tan:
    case Op::tanh:
    case Op::erf:
    case Op::erfc:
    case Op::atan: return timed[a] ? std::optional(a) : std::nullopt;
    case Op::divide: return timed[b] ? std::optional(b) : std::nullopt;
    case Op::pow: return timed[node] ? std::optional(node) : std::nullopt;
    default: return std::nullopt;
  }
}

/// The share of its allowance that a step uses.
Term share_used(Op op, Bounds range) {
  switch (op) {
    case Op::exp: return 0.25 * width_within(range, 40);
    case Op::tanh: return 1.0 / 3 * width_within(range, 20);
    case Op::erf:
    case Op::erfc: return 0.5 * width_within(range, 6.5);
    case Op::atan: return growth(range, 0.3);
    case Op::divide: return growth(range, 1e-300);
    case Op::pow: return growth(range, 1e-17);
    default: return std::numbers::inv_pi * (range.high - range.low);
  }
}

Term magnitude_of(Op op, Term value, Term a, Term b, Term c, Term first, Term second) {
  switch (op) {
    case Op::add:
    case Op::subtract: return a + b;
    case Op::multiply: return most(a * size_of(second), size_of(first) * b);
    case Op::divide: return most(a, size_of(value) * b) / size_of(second);
    case Op::negate:
    case Op::abs: return a;
    case Op::choose: return pick(first, b, c);
    case Op::min:
    case Op::max: return most(a, b);
    case Op::sqrt: return a.apply(Op::sqrt);
    case Op::pow: return most(size_of(value), a.apply(Op::pow, second));
    case Op::log:
    case Op::log10:
    case Op::acos:
    case Op::lgamma: return size_of(value) + value.with(1);
    case Op::sin:
    case Op::cos:
    case Op::tan:
    case Op::asin:
    case Op::atan:
    case Op::sinh:
    case Op::erf:
    case Op::tanh:
    case Op::mod: return size_of(value) + a;
    default: return size_of(value);
  }
}

}  // namespace

Term sharpness(Graph& graph, const Nodes& roots, const std::vector<bool>& clocks,
               std::span<const Bounds> inputs) {
  const std::vector<bool> timed = dependence(graph, clocks);
  std::vector<Op> operations;
  Nodes operands;
  for (const Node node : graph.needed_by(roots)) {
    if (const auto operand = pulse_operand(graph, node, timed)) {
      operations.push_back(graph[node].op);
      operands.push_back(*operand);
    }
  }

  Term worst{&graph, Graph::kZero};
  const std::vector<Bounds> ranges = enclose(graph, operands, inputs);
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    const Term share = share_used(operations[i], ranges[i]);
    worst = pick(below(worst, share), share, worst);  // passes over a NaN, as in a branch not taken
  }
  return worst;
}

Nodes magnitudes(Graph& graph, const Nodes& roots) {
  Nodes known(graph.size());
  const auto term = [&](Node node) { return Term{&graph, node}; };
  for (const Node node : graph.needed_by(roots)) {
    const Op op = graph[node].op;
    const auto [a, b, c] = graph[node].operands;
    known[node] =
        magnitude_of(op, term(node), term(known[a]), term(known[b]), term(known[c]), term(a), term(b));
  }

  Nodes result;
  for (const Node root : roots) result.push_back(known[root]);
  return result;
}

}  // namespace tercafs::adaptive
