#include "common/numerics/factored_matrix.hpp"

#include <Eigen/SparseLU>
#include <algorithm>
#include <cmath>
#include <utility>

#include "common/range.hpp"

namespace tercafs {

struct FactoredMatrix::Sparse : Eigen::SparseLU<Eigen::SparseMatrix<double>> {};

void FactoredMatrix::factor(std::size_t size, const MatrixEntries& entries) {
  size_ = size;
  sparse_.reset();
  // A stiff solver factors tiny matrices at every step. With Eigen's PartialPivLU, callgrind counts 6% more
  // instructions for `model tests/bench/robertson.ode`, and 8% more for hires.ode.
  if (size <= 200) return factor_dense(entries);

  std::vector<Eigen::Triplet<double>> triplets;
  for (const MatrixEntry& entry : entries)
    triplets.emplace_back(static_cast<int>(entry.row), static_cast<int>(entry.column), entry.value);
  Eigen::SparseMatrix<double> matrix(static_cast<Eigen::Index>(size), static_cast<Eigen::Index>(size));
  matrix.setFromTriplets(triplets.begin(), triplets.end());
  sparse_ = std::make_shared<Sparse>();
  sparse_->compute(matrix);
}

void FactoredMatrix::factor_dense(const MatrixEntries& entries) {
  const std::size_t n = size_;
  factors_.assign(n * n, 0);
  pivots_.resize(n);
  for (const MatrixEntry& entry : entries) factors_[entry.row * n + entry.column] += entry.value;

  for (std::size_t k = 0; k < n; ++k) {
    std::size_t& best = pivots_[k] = k;
    for (std::size_t row = k + 1; row < n; ++row)
      if (std::abs(factors_[row * n + k]) > std::abs(factors_[best * n + k])) best = row;
    double* const pivot_row = &factors_[k * n];
    if (best != k) std::swap_ranges(pivot_row, pivot_row + n, &factors_[best * n]);

    pivot_row[k] = 1 / pivot_row[k];
    for (double* row = pivot_row + n; row != factors_.data() + n * n; row += n) {
      if (row[k] == 0) continue;
      const double multiple = row[k] *= pivot_row[k];
      for (std::size_t column = k + 1; column < n; ++column) row[column] -= multiple * pivot_row[column];
    }
  }
}

void FactoredMatrix::solve(std::span<double> side) const {
  const std::size_t n = size_;
  if (sparse_ && sparse_->info() != Eigen::Success) {
    std::ranges::fill(side, kMissing);
  } else if (sparse_) {
    const Eigen::VectorXd given =
        Eigen::Map<const Eigen::VectorXd>(side.data(), static_cast<Eigen::Index>(n));
    const Eigen::VectorXd solution = sparse_->solve(given);
    std::copy(solution.begin(), solution.end(), side.begin());
  } else {
    for (std::size_t row = 0; row < n; ++row) {
      double value = std::exchange(side[pivots_[row]], side[row]);
      for (std::size_t column = 0; column < row; ++column) value -= factors_[row * n + column] * side[column];
      side[row] = value;
    }
    for (std::size_t row = n; row-- > 0;) {
      double value = side[row];
      for (std::size_t column = n - 1; column > row; --column)
        value -= factors_[row * n + column] * side[column];
      side[row] = value * factors_[row * n + row];
    }
  }
}

}  // namespace tercafs
