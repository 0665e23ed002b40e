#pragma once

#include <array>
#include <boost/container_hash/hash.hpp>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "comparison/engine/operation.hpp"

namespace tercafs {

using Node = std::uint32_t;
using Nodes = std::vector<Node>;

/// Expressions that share their common parts, with constants folded. A node comes after its operands, so
/// every pass over a graph is a loop, however deep the expression.
class Graph {
 public:
  static constexpr Node kZero = 0, kOne = 1;

  struct Entry {
    Op op{};
    std::array<Node, 3> operands{};  ///< kZero where the operation has fewer
    double value = 0;                ///< of a constant; the number of an input or of a random draw
  };

  Graph();

  Node constant(double value);
  Node input(std::size_t number) { return intern({Op::input, {}, static_cast<double>(number)}); }
  Node random(Op kind) { return intern({kind, {}, static_cast<double>(size())}); }
  Node make(Op op, Node a, Node b = kZero, Node c = kZero);
  /// Keeps some numbers, and returns the second operand of the look-ups in them.
  Node add_column(std::vector<double> values);
  [[nodiscard]] const DataColumns& columns() const { return columns_; }
  [[nodiscard]] const std::vector<double>& column(Node operand) const {
    return *columns_[static_cast<std::size_t>(entries_[operand].value)];
  }

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] const Entry& operator[](Node node) const { return entries_[node]; }
  [[nodiscard]] std::optional<double> constant_value(Node node) const;
  /// The nodes that `roots` need, themselves included, in order.
  [[nodiscard]] Nodes needed_by(std::span<const Node> roots) const;
  [[nodiscard]] bool depends_on(std::span<const Node> roots, std::size_t input_number) const;

  /// The expressions with input i replaced by `inputs[i]`.
  Nodes substitute(std::span<const Node> roots, std::span<const Node> inputs);

 private:
  Node intern(const Entry& entry);
  std::optional<Node> simplified(Op op, Node a, Node b, Node c);

  using Key = std::array<std::uint64_t, 3>;
  std::vector<Entry> entries_;
  std::unordered_map<Key, Node, boost::hash<Key>> known_;
  DataColumns columns_;
};

/// A node with its graph, so that formulas can be written as such.
struct Term {
  Graph* graph;
  Node node;

  operator Node() const { return node; }
  [[nodiscard]] Term with(double value) const { return {graph, graph->constant(value)}; }
  [[nodiscard]] Term apply(Op op, Node b = Graph::kZero, Node c = Graph::kZero) const {
    return {graph, graph->make(op, node, b, c)};
  }

  friend Term operator+(Term a, Term b) { return a.apply(Op::add, b); }
  friend Term operator-(Term a, Term b) { return a.apply(Op::subtract, b); }
  friend Term operator*(Term a, Term b) { return a.apply(Op::multiply, b); }
  friend Term operator/(Term a, Term b) { return a.apply(Op::divide, b); }
  friend Term operator-(Term a) { return a.apply(Op::negate); }
  friend Term operator*(double a, Term b) { return b.with(a) * b; }
};

}  // namespace tercafs
