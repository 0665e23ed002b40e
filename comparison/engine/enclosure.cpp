#include "comparison/engine/enclosure.hpp"

#include <algorithm>
#include <numbers>

#include "common/range.hpp"
#include "comparison/engine/formulas.hpp"

namespace tercafs {
namespace {

using namespace formulas;
using std::numbers::pi;

Bounds between(Term a, Term b) { return a.node == b.node ? Bounds{a, a} : Bounds{least(a, b), most(a, b)}; }
Bounds hull(Bounds a, Bounds b) { return {least(a.low, b.low), most(a.high, b.high)}; }
Bounds rising(Op op, Bounds a) { return {a.low.apply(op), a.high.apply(op)}; }
Bounds everything(Term any) { return {any.with(-kInfinity), any.with(kInfinity)}; }
Bounds either(Term truth, Bounds yes, Bounds no) {
  return {pick(truth, yes.low, no.low), pick(truth, yes.high, no.high)};
}
Term holds_zero(Bounds a) { return at_most(a.low, 0) * at_most(a.high.with(0), a.high); }

/// For an operation that is monotone in each operand.
Bounds corners(Op op, Bounds a, Bounds b) {
  const auto along_a = [&](Term other) { return between(a.low.apply(op, other), a.high.apply(op, other)); };
  return b.is_point() ? along_a(b.low) : hull(along_a(b.low), along_a(b.high));
}

Bounds quotient(Bounds a, Bounds b) {
  const Bounds usual = corners(Op::divide, a, b);
  return b.is_point() ? usual : either(holds_zero(b), everything(a.low), usual);
}

Bounds power(Bounds a, Bounds b) {
  const Term zero = a.low.with(0);
  const Bounds usual = corners(Op::pow, a, b);
  const Bounds across_zero =
      either(below(b.low, 0), everything(zero), hull(usual, corners(Op::pow, {zero, zero}, b)));
  return either(below(a.low, 0) * at_most(zero, a.high), across_zero, usual);
}

/// Whether `a` passes `phase` plus a multiple of `period`.
Term passes(Bounds a, double phase, double period) {
  const auto turns = [&](Term x) { return (1 / period * (x - x.with(phase))).apply(Op::floor); };
  return below(turns(a.low), turns(a.high));
}

Bounds wave(Op op, Bounds a, double crest) {
  const Bounds ends = between(a.low.apply(op), a.high.apply(op));
  return {pick(passes(a, crest + pi, 2 * pi), -1, ends.low), pick(passes(a, crest, 2 * pi), 1, ends.high)};
}

Bounds remainder(Bounds a, Bounds b) {
  const Term reach = b.size().high;
  const Bounds whole{pick(below(b.low, 0), -2.0 * reach, 0), reach};
  if (!b.is_point()) return whole;
  const Bounds ends{a.low.apply(Op::mod, b.low), a.high.apply(Op::mod, b.low)};
  return either(below(a.high - a.low, b.low) * at_most(ends.low, ends.high), ends, whole);
}

Bounds table_entry(Bounds index, Term column) {
  const auto [lowest, highest] = std::ranges::minmax(column.graph->column(column));
  const Bounds ends = between(index.low.apply(Op::entry, column), index.high.apply(Op::entry, column));
  return either(at_most(index.high - index.low, 1), ends, {column.with(lowest), column.with(highest)});
}

Bounds log_gamma(Bounds a) {
  constexpr double kLowestAt = 1.4616321449683623, kLowest = -0.12148629053584963;
  const Bounds ends = between(a.low.apply(Op::lgamma), a.high.apply(Op::lgamma));
  const Term dips = below(a.low, kLowestAt) * below(a.high.with(kLowestAt), a.high);
  return either(at_most(a.low, 0), everything(a.low), {pick(dips, kLowest, ends.low), ends.high});
}

Bounds bounds_of(Op op, Bounds a, Bounds b, Bounds c, bool same_operands) {
  const Term zero = a.low.with(0);
  switch (op) {
    case Op::add:
    case Op::min:
    case Op::max: return {a.low.apply(op, b.low), a.high.apply(op, b.high)};
    case Op::subtract: return {a.low - b.high, a.high - b.low};
    case Op::negate: return {-a.high, -a.low};
    case Op::multiply:
      if (same_operands) return {a.size().low * a.size().low, a.size().high * a.size().high};
      return a.is_point() ? corners(op, b, a) : corners(op, a, b);
    case Op::divide: return quotient(a, b);
    case Op::pow: return power(a, b);
    case Op::less:
    case Op::less_equal: return {a.high.apply(op, b.low), a.low.apply(op, b.high)};
    case Op::equal:
      // x == x asks whether x is a number. Doubt here would widen the bounds of every smoothed min and max.
      if (same_operands) return {is_number(a.low) * is_number(a.high), zero.with(1)};
      return {at_most(a.high, b.low) * at_most(b.high, a.low),
              at_most(a.low, b.high) * at_most(b.low, a.high)};
    case Op::choose:
      if (a.is_point()) return either(a.low, b, c);
      return either(a.size().high, either(holds_zero(a), hull(b, c), b), c);
    case Op::abs: return a.size();
    case Op::sqrt:
    case Op::log:
    case Op::log10: return rising(op, {most(a.low, 0), a.high});
    case Op::asin: return rising(op, {most(a.low, -1), least(a.high, 1)});
    case Op::acos: return rising(op, {least(a.high, 1), most(a.low, -1)});
    case Op::erfc: return rising(op, {a.high, a.low});
    case Op::cosh: return rising(op, a.size());
    case Op::sin: return wave(op, a, pi / 2);
    case Op::cos: return wave(op, a, 0);
    case Op::tan: return either(passes(a, pi / 2, pi), everything(zero), rising(op, a));
    case Op::atan2:
      return either(holds_zero(a) * at_most(b.low, 0), {zero.with(-pi), zero.with(pi)}, corners(op, a, b));
    case Op::lgamma: return log_gamma(a);
    case Op::digamma: return either(at_most(a.low, 0), everything(zero), rising(op, a));
    case Op::mod: return remainder(a, b);
    case Op::segment: return {a.low.apply(op, b.low), a.high.apply(op, b.low)};
    case Op::entry: return table_entry(a, b.low);
    default: return rising(op, a);  // exp, atan, sinh, tanh, erf and floor
  }
}

}  // namespace

Bounds Bounds::size() const {
  if (is_point()) return {size_of(low), size_of(low)};
  return {most(most(low, -high), 0), most(-low, high)};
}

std::vector<Bounds> enclose(Graph& graph, std::span<const Node> roots, std::span<const Bounds> inputs) {
  const Term zero{&graph, Graph::kZero};
  std::vector<Bounds> known(graph.size(), {zero, zero});
  for (const Node node : graph.needed_by(roots)) {
    const Graph::Entry entry = graph[node];
    const Bounds a = known[entry.operands[0]], b = known[entry.operands[1]], c = known[entry.operands[2]];
    if (entry.op == Op::input) {
      known[node] = inputs[static_cast<std::size_t>(entry.value)];
    } else if (a.is_point() && b.is_point() && c.is_point()) {
      const Term value = entry.op < Op::add ? Term{&graph, node} : a.low.apply(entry.op, b.low, c.low);
      known[node] = {value, value};
    } else {
      known[node] = bounds_of(entry.op, a, b, c, entry.operands[0] == entry.operands[1]);
    }
  }

  std::vector<Bounds> result;
  for (const Node root : roots) result.push_back(known[root]);
  return result;
}

std::vector<Bounds> point_inputs(Graph& graph, std::size_t count) {
  std::vector<Bounds> inputs;
  for (std::size_t i = 0; i < count; ++i) {
    const Term input{&graph, graph.input(i)};
    inputs.push_back({input, input});
  }
  return inputs;
}

}  // namespace tercafs
