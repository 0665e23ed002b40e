#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace tercafs {

struct MatrixEntry {
  std::size_t row = 0, column = 0;
  double value = 0;
};
/// Entries in the same place add up.
using MatrixEntries = std::vector<MatrixEntry>;

/// A square matrix as its LU factors, for solving many systems with it.
class FactoredMatrix {
 public:
  void factor(std::size_t size, const MatrixEntries& entries);
  /// Replaces the right-hand side by the solution, which is not finite if the matrix is singular.
  void solve(std::span<double> side) const;

 private:
  struct Sparse;

  void factor_dense(const MatrixEntries& entries);

  std::size_t size_ = 0;
  std::vector<double> factors_;  ///< by rows, with the reciprocals of the pivots on the diagonal
  std::vector<std::size_t> pivots_;
  std::shared_ptr<Sparse> sparse_;
};

}  // namespace tercafs
