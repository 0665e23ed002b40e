#pragma once

#include "comparison/engine/graph.hpp"

namespace tercafs {

/// The value of every part of some expressions, for one run. A change to an input calls for working out again
/// only the cells that depend on it. Input i is cell i.
class IncrementalEvaluator {
 public:
  using Cell = std::uint32_t;
  using Cells = std::vector<Cell>;

  IncrementalEvaluator(const Graph& graph, std::size_t inputs, const Nodes& roots);

  [[nodiscard]] Cell cell_of(Node node) const { return cells_[node]; }
  [[nodiscard]] double& operator[](std::size_t cell) { return values_[cell]; }
  [[nodiscard]] std::span<double> first(std::size_t count) { return {values_.data(), count}; }

  /// The cells that depend on any of some inputs, in the order for working them out.
  [[nodiscard]] Cells downstream(const Cells& inputs) { return reachable(inputs, users_); }
  /// The cells that some cells depend on, in the same order.
  [[nodiscard]] Cells upstream(const Cells& cells) { return reachable(cells, operands_); }

  void update(const Cells& cells) {
    for (const Cell cell : cells) values_[cell] = value_of(formulas_[cell]);
  }
  void update_all();

 private:
  struct Formula {
    Op op = Op::input;
    Cell a = 0, b = 0, c = 0;
  };

  [[nodiscard]] double value_of(const Formula& formula) const {
    const double a = values_[formula.a], b = values_[formula.b];
    if (formula.op == Op::multiply) return a * b;
    if (formula.op == Op::divide) return a / b;
    if (formula.op == Op::add) return a + b;
    if (formula.op == Op::subtract) return a - b;
    if (is_look_up(formula.op)) return look_up(formula.op, a, *columns_[static_cast<std::size_t>(b)]);
    return evaluate(formula.op, a, b, values_[formula.c]);
  }
  Cells reachable(const Cells& starts, const std::vector<Cells>& links);

  Cells cells_;  ///< by node
  std::vector<Formula> formulas_;
  std::vector<double> values_;
  std::vector<Cells> users_, operands_;
  std::vector<bool> seen_;
  DataColumns columns_;
};

}  // namespace tercafs
