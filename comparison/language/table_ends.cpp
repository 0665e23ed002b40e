#include "comparison/language/table_ends.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace tercafs {
namespace {

/// The arguments of the model's tables at times through a run, since one such as mod(t,12) rises and falls.
std::vector<std::vector<double>> sampled_arguments(const Model& model, double start, double end) {
  constexpr int kIntervals = 97;
  Graph graph = model.graph;
  Nodes arguments, inputs;
  for (const TableUse& use : model.table_uses) arguments.push_back(use.argument);
  for (const double value : model.values) inputs.push_back(graph.constant(value));
  inputs.resize(model.input_count());

  std::vector<std::vector<double>> samples(arguments.size());
  for (int i = 0; i <= kIntervals; ++i) {
    inputs[model.time_input()] = graph.constant(start + (end - start) * i / kIntervals);
    const Nodes values = graph.substitute(arguments, inputs);
    for (std::size_t use = 0; use < values.size(); ++use) samples[use].push_back(graph[values[use]].value);
  }
  return samples;
}

}  // namespace

Strings table_warnings(const Model& model, double start, double end) {
  if (model.table_uses.empty()) return {};
  const auto samples = sampled_arguments(model, start, end);

  std::map<std::string, std::string> by_table;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const TableUse& use = model.table_uses[i];
    const double least = std::ranges::min(samples[i]), most = std::ranges::max(samples[i]);
    const double slack = 1e-9 * (use.last - use.first);
    if (most > use.last + slack || least < use.first - slack)
      by_table[use.name] = fmt::format(
          "the table {} covers {} to {}, but this run reads it at {}; beyond its ends it {}", use.name,
          rounded(use.first), rounded(use.last), rounded(most > use.last + slack ? most : least),
          use.extended ? "goes on in a straight line" : "keeps its end values");
  }

  Strings warnings;
  for (const auto& entry : by_table) warnings.push_back(entry.second);
  return warnings;
}

}  // namespace tercafs
