#include "comparison/solvers/stochastic/incremental_evaluator.hpp"

#include <algorithm>

namespace tercafs {

IncrementalEvaluator::IncrementalEvaluator(const Graph& graph, std::size_t inputs, const Nodes& roots)
    : cells_(graph.size()), formulas_(inputs), values_(inputs), columns_(graph.columns()) {
  for (const Node node : graph.needed_by(roots)) {
    const Graph::Entry& entry = graph[node];
    cells_[node] = entry.op == Op::input ? static_cast<Cell>(entry.value) : static_cast<Cell>(values_.size());
    if (entry.op == Op::input) continue;
    formulas_.push_back({.op = entry.op,
                         .a = cells_[entry.operands[0]],
                         .b = cells_[entry.operands[1]],
                         .c = cells_[entry.operands[2]]});
    values_.push_back(entry.value);
  }

  users_.resize(values_.size());
  operands_.resize(values_.size());
  seen_.resize(values_.size());
  for (Cell cell = 0; cell < formulas_.size(); ++cell) {
    const Formula& formula = formulas_[cell];
    if (formula.op <= Op::input) continue;
    operands_[cell] = {formula.a, formula.b, formula.c};
    for (const Cell operand : operands_[cell]) users_[operand].push_back(cell);
  }
}

void IncrementalEvaluator::update_all() {
  for (std::size_t cell = 0; cell < formulas_.size(); ++cell)
    if (formulas_[cell].op > Op::input) values_[cell] = value_of(formulas_[cell]);
}

/// Includes the starts, and leaves out inputs and constants, which need no working out.
IncrementalEvaluator::Cells IncrementalEvaluator::reachable(const Cells& starts,
                                                            const std::vector<Cells>& links) {
  Cells found;
  const auto reach = [&](Cell cell) {
    if (!seen_[cell]) found.push_back(cell);
    seen_[cell] = true;
  };
  std::ranges::for_each(starts, reach);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows on the way
  for (std::size_t i = 0; i < found.size(); ++i) std::ranges::for_each(links[found[i]], reach);

  for (const Cell cell : found) seen_[cell] = false;
  std::erase_if(found, [&](Cell cell) { return formulas_[cell].op <= Op::input; });
  std::ranges::sort(found);
  return found;
}

}  // namespace tercafs
