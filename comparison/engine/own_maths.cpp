#include "comparison/engine/own_maths.hpp"

#include <cmath>
#include <numbers>

#include "common/range.hpp"
#include "comparison/engine/formulas.hpp"

namespace tercafs {
namespace {

using namespace formulas;

// Each constant in two parts. The first is short enough to be multiplied by a whole number exactly.
constexpr double kLn2High = 0x1.62e42fee00000p-1, kLn2Low = 0x1.a39ef35793c76p-33;
constexpr double kPiHigh = 0x1.921fb54400000p+1, kPiLow = 0x1.0b4611a626331p-33;

Term nearest_whole(Term x) { return x + x.with(0x1.8p52) - x.with(0x1.8p52); }

/// Estrin's scheme, whose chain of dependent operations is short.
Term polynomial(const std::vector<double>& coefficients, Term x) {
  std::vector<Term> terms;
  for (const double coefficient : coefficients) terms.push_back(x.with(coefficient));
  for (; terms.size() > 1; x = x * x) {
    std::vector<Term> pairs;
    for (std::size_t k = 0; k < terms.size(); k += 2)
      pairs.push_back(k + 1 < terms.size() ? terms[k] + terms[k + 1] * x : terms[k]);
    terms = pairs;
  }
  return terms[0];
}

/// 1/first!, then every `stride`th reciprocal factorial up to `last`, each `sign` times the one before.
std::vector<double> taylor_terms(int first, int last, int stride, double sign) {
  std::vector<double> terms;
  double factorial = 1, factor = 1;
  for (int n = 1; n <= last; ++n) {
    factorial *= n;
    if (n < first || (n - first) % stride != 0) continue;
    terms.push_back(factor / factorial);
    factor *= sign;
  }
  return terms;
}

Term own_exp(Term x) {
  x = clamped(x, -709.2, 710);
  const Term doublings = nearest_whole(std::numbers::log2e * x);
  const Term rest = x - kLn2High * doublings - kLn2Low * doublings;
  return (x.with(1) + rest * polynomial(taylor_terms(1, 12, 1, 1), rest)) * doublings.apply(Op::power_of_two);
}

Term own_log(Term x) {
  const Term doublings = clamped((std::numbers::sqrt2 * x).apply(Op::exponent), -1022, 1022);
  const Term near_one = x * (-doublings).apply(Op::power_of_two);
  const Term ratio = (near_one - x.with(1)) / (near_one + x.with(1));
  std::vector<double> series;  // of 2 atanh
  for (int n = 1; n <= 19; n += 2) series.push_back(2.0 / n);
  const Term usual = kLn2High * doublings + (kLn2Low * doublings + ratio * polynomial(series, ratio * ratio));

  const Term tiny = pick(below(x, 0), kMissing, x.with(-kInfinity));
  return pick(below(x, 0x1p-1022), tiny, pick(below(x.with(0x1p1022), x), kInfinity, usual));
}

/// 1 for an even number and -1 for an odd one.
Term alternating(Term whole) {
  return whole.with(1) - 2.0 * size_of(whole - 2.0 * nearest_whole(0.5 * whole));
}

/// sin(x + shift pi).
Term own_sine(Term x, double shift) {
  const Term half_turns = nearest_whole(std::numbers::inv_pi * x + x.with(shift));
  const Term taken = half_turns - x.with(shift);
  const Term rest = clamped(x - kPiHigh * taken - kPiLow * taken, -2, 2);
  return alternating(half_turns) * rest * polynomial(taylor_terms(1, 21, 2, -1), rest * rest);
}

Term own_power(Term base, Term power) {
  const std::optional<double> fixed = base.graph->constant_value(power);
  if (fixed && std::abs(*fixed) <= 8 && 2 * *fixed == std::floor(2 * *fixed)) {
    const double whole = std::floor(std::abs(*fixed));
    const Term product = base.apply(Op::pow, base.with(whole)) *
                         (whole < std::abs(*fixed) ? base.apply(Op::sqrt) : base.with(1));
    return *fixed < 0 ? base.with(1) / product : product;
  }

  const Term if_negative = pick(power.apply(Op::equal, nearest_whole(power)), alternating(power), kMissing);
  const Term size = own_exp(power * own_log(size_of(base)));
  return pick(power, pick(below(base, 0), if_negative * size, size), 1);
}

}  // namespace

Nodes with_own_maths(Graph& graph, std::span<const Node> roots) {
  Nodes image(graph.size());
  for (const Node node : graph.needed_by(roots)) {
    const Graph::Entry entry = graph[node];
    const Term a{&graph, image[entry.operands[0]]}, b{&graph, image[entry.operands[1]]};
    switch (entry.op) {
      case Op::exp: image[node] = own_exp(a); break;
      case Op::log: image[node] = own_log(a); break;
      case Op::sin: image[node] = own_sine(a, 0); break;
      case Op::cos: image[node] = own_sine(a, 0.5); break;
      case Op::pow: image[node] = own_power(a, b); break;
      default: image[node] = entry.op < Op::add ? node : a.apply(entry.op, b, image[entry.operands[2]]).node;
    }
  }

  Nodes result;
  for (const Node root : roots) result.push_back(image[root]);
  return result;
}

}  // namespace tercafs
