#include "comparison/engine/routine.hpp"

#include <algorithm>

namespace tercafs {

Routine::Routine(const Graph& graph, const Nodes& outputs)
    : used_(inputs_of(graph, outputs)),
      machine_(Machine::fitted_to(
          compile(graph,
                  {.inputs = used_.empty() ? 0 : used_.back() + 1, .varying = used_, .outputs = outputs}),
          1)),
      results_(outputs.size()) {
  machine_.prepare();
}

std::span<const double> Routine::operator()(std::span<const double> inputs) {
  for (const std::size_t input : used_) *machine_.input(input) = inputs[input];
  machine_.run();
  for (std::size_t i = 0; i < results_.size(); ++i) results_[i] = *machine_.output(i);
  return results_;
}

std::vector<std::size_t> inputs_of(const Graph& graph, std::span<const Node> roots) {
  std::vector<std::size_t> inputs;
  for (const Node node : graph.needed_by(roots))
    if (graph[node].op == Op::input) inputs.push_back(static_cast<std::size_t>(graph[node].value));
  std::ranges::sort(inputs);
  return inputs;
}

std::vector<bool> dependence(const Graph& graph, const std::vector<bool>& marked_inputs) {
  std::vector<bool> depends(graph.size());
  for (Node node = 0; node < graph.size(); ++node) {
    const Graph::Entry& entry = graph[node];
    if (entry.op == Op::input) {
      const auto input = static_cast<std::size_t>(entry.value);
      depends[node] = input < marked_inputs.size() && marked_inputs[input];
    } else {
      depends[node] =
          std::ranges::any_of(entry.operands, [&](Node operand) { return bool(depends[operand]); });
    }
  }
  return depends;
}

}  // namespace tercafs
