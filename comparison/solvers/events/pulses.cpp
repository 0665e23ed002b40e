// Interval bounds on each part of a formula lead to the times where that part jumps or turns. Samples of the
// whole formula around each such time then tell whether it is a pulse.
#include "comparison/solvers/events/pulses.hpp"

#include <algorithm>
#include <cmath>

#include "common/range.hpp"
#include "comparison/engine/enclosure.hpp"
#include "comparison/engine/routine.hpp"
#include "comparison/solvers/events/switch_kinds.hpp"

namespace tercafs {
namespace {

bool turns_by_itself(Op op) {
  return takes_steps(op) || op == Op::mod || op == Op::abs || op == Op::sin || op == Op::cos ||
         op == Op::cosh || op == Op::pow;
}

/// Finds the times where one expression jumps or turns.
class TurnFinder {
 public:
  TurnFinder(Graph& graph, Node node, double step)
      : bounds_(bounds_and_ends(graph, node)), takes_steps_(takes_steps(graph[node].op)), step_(step) {}

  std::vector<double> first_turns(Interval times, std::size_t most) {
    std::vector<double> turns;
    std::vector<Interval> pending;
    if (excess(times) > 0) pending.push_back(times);
    while (!pending.empty() && turns.size() < most) {
      const Interval whole = pending.back();
      pending.pop_back();
      const double middle = (whole.low + whole.high) / 2;
      const Interval left{whole.low, middle}, right{middle, whole.high};
      const double in_left = excess(left), in_right = excess(right);

      const double length = whole.high - whole.low;
      if ((in_left == 0 && in_right == 0) || length <= resolution(middle, step_)) {
        turns.push_back(middle);
      } else if (length <= step_) {
        pending.push_back(in_left >= in_right ? left : right);
      } else {
        if (in_right > 0) pending.push_back(right);
        if (in_left > 0) pending.push_back(left);
      }
    }
    return turns;
  }

  /// The shortest time that is told apart from an instant.
  static double resolution(double time, double step) {
    return std::max(1e-10 * step, 1e-14 * std::abs(time));
  }

 private:
  static Routine bounds_and_ends(Graph& graph, Node node) {
    const Bounds times{{&graph, graph.input(0)}, {&graph, graph.input(1)}};
    const Bounds bounds = enclose(graph, {&node, 1}, {&times, 1})[0];
    const Node at_end = graph.substitute({&node, 1}, {&times.high.node, 1})[0];
    return {graph, {bounds.low, bounds.high, node, at_end}};
  }

  /// Above 0 if there may be a jump, or a value beyond those at the two ends.
  double excess(Interval times) {
    const auto found = bounds_(std::array{times.low, times.high});
    const double swing = found[1] - found[0], rise = std::abs(found[3] - found[2]);
    if (!std::isfinite(swing + rise)) return kInfinity;
    if (takes_steps_) return swing + rise;
    return swing - rise > 1e-12 * (std::abs(found[0]) + std::abs(found[1])) ? swing - rise : 0;
  }

  Routine bounds_;
  bool takes_steps_;
  double step_;
};

/// The expressions and the terms that they add up, so that a small pulse shows beside a large season.
struct Summands {
  Nodes nodes;
  std::vector<std::size_t> roots;
};

/// Adds the sums of terms that stand near each other, since two steps may make a pulse between them.
void add_pairs(const std::vector<Term>& terms, std::size_t root, Summands& summands) {
  constexpr std::size_t kFarthest = 4;
  for (std::size_t i = 0; i < terms.size() && terms.size() > 2; ++i) {
    for (std::size_t j = i + 1; j < terms.size() && j <= i + kFarthest; ++j) {
      summands.nodes.push_back(terms[i] + terms[j]);
      summands.roots.push_back(root);
    }
  }
}

Summands summands_of(Graph& graph, const Nodes& roots) {
  struct Part {
    Node node;
    double weight;
  };
  const auto varies = dependence(graph, {true});
  Summands result;
  std::vector<bool> seen(graph.size());
  for (std::size_t root = 0; root < roots.size(); ++root) {
    std::vector<Term> terms;
    for (std::vector<Part> pending{{roots[root], 1}}; !pending.empty();) {
      const auto [node, weight] = pending.back();
      pending.pop_back();
      if (!varies[node] || seen[node]) continue;
      seen[node] = true;
      result.nodes.push_back(node);
      result.roots.push_back(root);

      const Op op = graph[node].op;
      const Node a = graph[node].operands[0], b = graph[node].operands[1];
      if (op == Op::add || op == Op::subtract)
        pending.insert(pending.end(), {{a, weight}, {b, op == Op::add ? weight : -weight}});
      else if (op == Op::negate)
        pending.push_back({a, -weight});
      else if (op == Op::multiply && varies[a] != varies[b])
        pending.push_back({varies[a] ? a : b, weight * graph[varies[a] ? b : a].value});
      else if (op == Op::divide && !varies[b])
        pending.push_back({a, weight / graph[b].value});
      else
        terms.push_back(weight * Term{&graph, node});
    }
    add_pairs(terms, root, result);
  }
  return result;
}

/// The parts of the expressions that can jump or turn. Of very many, an even sample.
Nodes turning_parts(const Graph& graph, const Nodes& needed, const std::vector<bool>& varies) {
  constexpr std::size_t kMostOfAKind = 100;
  std::array<Nodes, 2> kinds;
  for (const Node node : needed) {
    const Graph::Entry& entry = graph[node];
    if (varies[node] && turns_by_itself(entry.op))
      kinds[0].push_back(node);
    else if (varies[entry.operands[0]] && varies[entry.operands[1]])
      kinds[1].push_back(node);
  }

  Nodes parts;
  for (const Nodes& kind : kinds)
    for (std::size_t i = 0; i < kind.size(); i += kind.size() / kMostOfAKind + 1) parts.push_back(kind[i]);
  return parts;
}

/// Which output of `values` stands out at `time` from both ends of some span just short of a step, by a good
/// share of all that it does within four steps.
std::optional<std::size_t> standing_out(Routine& values, double time, double start, double step) {
  // In steps. Each of the first five pairs with the one five places on.
  constexpr std::array kOffsets{-0.001, -0.251, -0.499, -0.747, -0.997, 0.997, 0.747,
                                0.499,  0.251,  0.001,  -3.97,  -1.93,  1.93,  3.97};
  constexpr std::size_t kPairs = 5;
  const auto sample = [&](double at) {
    const auto found = values(std::array{at});
    return std::vector(found.begin(), found.end());
  };
  const auto peaks = sample(time);
  std::array<std::vector<double>, kOffsets.size()> around;
  for (std::size_t k = 0; k < around.size(); ++k)
    around[k] = time + kOffsets[k] * step > start ? sample(time + kOffsets[k] * step) : peaks;

  for (std::size_t i = 0; i < peaks.size(); ++i) {
    const double peak = peaks[i];
    Interval range{peak, peak};
    for (const auto& row : around) range = {std::min(range.low, row[i]), std::max(range.high, row[i])};
    const double swing = range.high - range.low;
    if (!(swing > 1e-9 * std::abs(peak) && swing > 1e-12)) continue;

    for (std::size_t k = 0; k < kPairs; ++k) {
      const double before = around[k][i], after = around[k + kPairs][i];
      if (std::max(peak - std::max(before, after), std::min(before, after) - peak) > swing / 3) return i;
    }
    // A pulse that the run starts in has no side before it.
    const double next = around[kPairs][i];
    if (time - start < 1e-3 * step && std::abs(peak) - std::abs(next) > 0.9 * swing) return i;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Pulse> find_pulse(Graph& graph, const Nodes& roots, Interval times, double step) {
  const Summands summands = summands_of(graph, roots);
  const auto varies = dependence(graph, {true});
  if (summands.nodes.empty()) return std::nullopt;
  const Nodes needed = graph.needed_by(summands.nodes);
  const Nodes parts = turning_parts(graph, needed, varies);
  const std::size_t most_turns =
      std::clamp<std::size_t>(200'000 / (parts.size() * needed.size() + 1), 2, 100);

  std::vector<double> turns{times.low};
  for (const Node part : parts) {
    const auto found = TurnFinder(graph, part, step).first_turns(times, most_turns);
    turns.insert(turns.end(), found.begin(), found.end());
  }
  std::ranges::sort(turns);

  // Looking just beside a turn passes over the single instant at which t < 5 and t > 5 both fail.
  Routine values(graph, summands.nodes);
  for (const double turn : turns) {
    for (const double side : {-2, 2}) {
      const double time = turn + side * TurnFinder::resolution(turn, step);
      if (time <= times.low || time >= times.high) continue;
      if (const auto found = standing_out(values, time, times.low, step))
        return Pulse{.root = summands.roots[*found], .time = turn};
    }
  }
  return std::nullopt;
}

}  // namespace tercafs
