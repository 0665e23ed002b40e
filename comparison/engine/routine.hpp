#pragma once

#include <span>

#include "comparison/engine/machine.hpp"

namespace tercafs {

/// Evaluates expressions for one run. It reads only the inputs that they use, so that many routines can share
/// one long list of inputs cheaply.
class Routine {
 public:
  Routine(const Graph& graph, const Nodes& outputs);

  /// The result lasts until the next call.
  std::span<const double> operator()(std::span<const double> inputs);

 private:
  std::vector<std::size_t> used_;
  Machine machine_;
  std::vector<double> results_;
};

/// The inputs that some expressions use, in order.
std::vector<std::size_t> inputs_of(const Graph& graph, std::span<const Node> roots);

/// For each node of the graph, whether it depends on an input that is marked.
std::vector<bool> dependence(const Graph& graph, const std::vector<bool>& marked_inputs);

}  // namespace tercafs
