#pragma once

#include "common/numerics/factored_matrix.hpp"
#include "comparison/engine/routine.hpp"

namespace tercafs::adaptive {

/// The exact derivatives of rates by the first inputs, one input for each rate. Inputs that share no rate are
/// differentiated together, so a chain of patches costs three evaluations however long it is.
class Jacobian {
 public:
  Jacobian(Graph graph, const Nodes& rates, std::size_t inputs);

  void evaluate(std::span<const double> inputs, MatrixEntries& entries);
  /// Roughly the operations that factoring the matrix takes.
  [[nodiscard]] double factoring_cost() const;

 private:
  std::size_t first_direction_;
  std::vector<std::vector<std::size_t>> rows_of_column_, groups_;
  Routine tangent_;
  std::vector<double> inputs_;
};

}  // namespace tercafs::adaptive
