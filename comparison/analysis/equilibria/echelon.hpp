#pragma once

#include <vector>

#include "common/numerics/linear_algebra.hpp"

namespace tercafs::steady {

using Vector = std::vector<double>;

/// Gaussian elimination on a matrix of any shape and rank, whose rows and columns may be in any units.
/// Eigen's rank-revealing factorisations reorder the columns, and measure each pivot against the largest.
/// Here the order decides which columns are dependent, and an entry is measured against the terms that cancel
/// in it.
class Echelon {
 public:
  /// A column depends on those before it if elimination leaves less than `tolerance` of it.
  explicit Echelon(Matrix matrix, double tolerance = 1e-14);

  [[nodiscard]] std::size_t nullity() const { return factors_.columns - pivot_columns_.size(); }
  /// A solution that is 0 in the dependent columns. Dependent rows are ignored.
  [[nodiscard]] Vector solve(Vector side) const;
  /// One for each dependent column, which it holds at 1.
  [[nodiscard]] std::vector<Vector> null_vectors() const;
  /// Of the determinant of a square matrix: -1, 0 or 1.
  [[nodiscard]] int sign() const { return nullity() > 0 ? 0 : sign_; }
  [[nodiscard]] double log_determinant() const;

 private:
  void equilibrate();
  void substitute_back(const Vector& side, Vector& solution) const;

  Matrix factors_;
  Vector row_sizes_, column_sizes_;
  std::vector<std::size_t> swaps_, pivot_columns_;
  int sign_ = 1;
};

}  // namespace tercafs::steady
