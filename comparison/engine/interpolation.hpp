#pragma once

#include <vector>

#include "comparison/engine/graph.hpp"

namespace tercafs {

/// A function given by points, in the form that a graph can look up.
class Interpolation {
 public:
  /// `x` must ascend. The function is linear between points, or holds each value until the next if `steps`.
  /// Beyond the ends it keeps the end values.
  Interpolation(Graph& graph, const std::vector<double>& x, const std::vector<double>& y, bool steps = false);

  [[nodiscard]] Term operator()(Term argument) const;

 private:
  Node knots_, origins_, values_, slopes_;  ///< the last three have an entry for each segment
};

}  // namespace tercafs
