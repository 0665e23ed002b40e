#include "comparison/engine/graph.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace tercafs {

Graph::Graph() {
  constant(0);
  constant(1);
}

Node Graph::intern(const Entry& entry) {
  const auto [a, b, c] = entry.operands;
  const Key key{std::uint64_t{a} << 32U | b, std::uint64_t{c} << 8U | static_cast<std::uint8_t>(entry.op),
                std::bit_cast<std::uint64_t>(entry.value)};
  const auto [place, added] = known_.try_emplace(key, static_cast<Node>(entries_.size()));
  if (added) entries_.push_back(entry);
  return place->second;
}

Node Graph::constant(double value) { return intern({Op::constant, {}, value + 0.0}); }

std::optional<double> Graph::constant_value(Node node) const {
  return entries_[node].op == Op::constant ? std::optional(entries_[node].value) : std::nullopt;
}

std::optional<Node> Graph::simplified(Op op, Node a, Node b, Node c) {
  const auto negated = [&](Node node) {
    return entries_[node].op == Op::negate ? std::optional(entries_[node].operands[0]) : std::nullopt;
  };
  switch (op) {
    case Op::add:
      if (a == kZero) return b;
      if (negated(b)) return make(Op::subtract, a, *negated(b));
      if (negated(a)) return make(Op::subtract, b, *negated(a));
      break;
    case Op::subtract:
      if (b == kZero) return a;
      if (a == kZero) return make(Op::negate, b);
      if (negated(b)) return make(Op::add, a, *negated(b));
      break;
    case Op::multiply:
      if (a == kZero) return kZero;
      if (a == kOne) return b;
      if (constant_value(a) == -1) return make(Op::negate, b);
      if (constant_value(b) == -1) return make(Op::negate, a);
      break;
    case Op::divide:
      if (b == kOne || a == kZero) return a;
      break;
    case Op::negate: return negated(a);
    case Op::choose:
      if (b == c) return b;
      if (constant_value(a)) return a == kZero ? c : b;
      break;
    case Op::pow:
      if (b == kZero) return kOne;
      if (b == kOne) return a;
      if (const double power = constant_value(b).value_or(0);
          power >= 2 && power <= 8 && power == std::floor(power))
        return make(Op::multiply, make(Op::pow, a, constant(std::floor(power / 2))),
                    make(Op::pow, a, constant(std::ceil(power / 2))));
      break;
    default: break;
  }
  return std::nullopt;
}

Node Graph::add_column(std::vector<double> values) {
  columns_.push_back(std::make_shared<const std::vector<double>>(std::move(values)));
  return constant(static_cast<double>(columns_.size() - 1));
}

Node Graph::make(Op op, Node a, Node b, Node c) {
  if (is_look_up(op) && constant_value(a)) return constant(look_up(op, entries_[a].value, column(b)));
  if (constant_value(a) && constant_value(b) && constant_value(c))
    return constant(evaluate(op, entries_[a].value, entries_[b].value, entries_[c].value));
  if ((op == Op::add || op == Op::multiply) && b < a) std::swap(a, b);
  if (const auto simple = simplified(op, a, b, c)) return *simple;
  return intern({op, {a, b, c}});
}

Nodes Graph::needed_by(std::span<const Node> roots) const {
  std::vector<bool> needed(size());
  for (const Node root : roots) needed[root] = true;
  Nodes nodes;
  for (auto node = static_cast<Node>(size()); node-- > 0;) {
    if (!needed[node]) continue;
    nodes.push_back(node);
    for (const Node operand : entries_[node].operands) needed[operand] = true;
  }
  std::ranges::reverse(nodes);
  return nodes;
}

bool Graph::depends_on(std::span<const Node> roots, std::size_t input_number) const {
  return std::ranges::any_of(needed_by(roots), [&](Node node) {
    return entries_[node].op == Op::input && entries_[node].value == static_cast<double>(input_number);
  });
}

Nodes Graph::substitute(std::span<const Node> roots, std::span<const Node> inputs) {
  Nodes image(size());
  for (const Node node : needed_by(roots)) {
    const Entry entry = entries_[node];
    const auto [a, b, c] = entry.operands;
    if (entry.op == Op::input)
      image[node] = inputs[static_cast<std::size_t>(entry.value)];
    else
      image[node] = entry.op < Op::add ? node : make(entry.op, image[a], image[b], image[c]);
  }
  Nodes result;
  for (const Node root : roots) result.push_back(image[root]);
  return result;
}

}  // namespace tercafs
