#include "comparison/analysis/equilibria/echelon.hpp"

#include <algorithm>
#include <cmath>

namespace tercafs::steady {

Echelon::Echelon(Matrix matrix, double tolerance)
    : factors_(std::move(matrix)), row_sizes_(factors_.rows), column_sizes_(factors_.columns) {
  equilibrate();
  Matrix& a = factors_;
  Matrix terms = a;  // the sizes of what was summed into each entry, which tell a small one from noise
  for (double& term : terms.values) term = std::abs(term);

  for (std::size_t column = 0; column < a.columns && swaps_.size() < a.rows; ++column) {
    const std::size_t top = swaps_.size();
    std::size_t best = top;
    for (std::size_t row = top; row < a.rows; ++row) {
      if (std::abs(a(row, column)) <= tolerance * terms(row, column)) a(row, column) = 0;
      if (std::abs(a(row, column)) > std::abs(a(best, column))) best = row;
    }
    if (a(best, column) == 0) continue;

    swaps_.push_back(best);
    pivot_columns_.push_back(column);
    if ((best != top) != (a(best, column) < 0)) sign_ = -sign_;
    for (std::size_t other = column; other < a.columns; ++other) {
      std::swap(a(top, other), a(best, other));
      std::swap(terms(top, other), terms(best, other));
    }
    for (std::size_t row = top + 1; row < a.rows; ++row) a(row, column) /= a(top, column);
    for (std::size_t other = column + 1; other < a.columns; ++other) {
      const double above = a(top, other);
      for (std::size_t row = top + 1; row < a.rows && above != 0; ++row) {
        a(row, other) -= a(row, column) * above;
        terms(row, other) += std::abs(a(row, column) * above);
      }
    }
  }
}

void Echelon::equilibrate() {
  Matrix& a = factors_;
  for (std::size_t column = 0; column < a.columns; ++column)
    for (std::size_t row = 0; row < a.rows; ++row)
      row_sizes_[row] = std::max(row_sizes_[row], std::abs(a(row, column)));
  std::ranges::replace(row_sizes_, 0.0, 1.0);
  for (std::size_t column = 0; column < a.columns; ++column) {
    double& size = column_sizes_[column];
    for (std::size_t row = 0; row < a.rows; ++row)
      size = std::max(size, std::abs(a(row, column) /= row_sizes_[row]));
    if (size == 0) size = 1;
    for (std::size_t row = 0; row < a.rows; ++row) a(row, column) /= size;
  }
}

void Echelon::substitute_back(const Vector& side, Vector& solution) const {
  for (std::size_t row = pivot_columns_.size(); row-- > 0;) {
    const std::size_t pivot = pivot_columns_[row];
    double rest = side[row];
    for (std::size_t column = pivot + 1; column < solution.size(); ++column)
      rest -= factors_(row, column) * solution[column];
    solution[pivot] = rest / factors_(row, pivot);
  }
  for (std::size_t column = 0; column < solution.size(); ++column) solution[column] /= column_sizes_[column];
}

Vector Echelon::solve(Vector side) const {
  for (std::size_t row = 0; row < side.size(); ++row) side[row] /= row_sizes_[row];
  for (std::size_t top = 0; top < swaps_.size(); ++top) {
    std::swap(side[top], side[swaps_[top]]);
    for (std::size_t row = top + 1; row < side.size(); ++row)
      side[row] -= factors_(row, pivot_columns_[top]) * side[top];
  }
  Vector solution(factors_.columns);
  substitute_back(side, solution);
  return solution;
}

std::vector<Vector> Echelon::null_vectors() const {
  std::vector<Vector> vectors;
  for (std::size_t column = 0; column < factors_.columns; ++column) {
    if (std::ranges::binary_search(pivot_columns_, column)) continue;
    Vector& vector = vectors.emplace_back(factors_.columns);
    vector[column] = column_sizes_[column];
    substitute_back(Vector(factors_.rows), vector);
  }
  return vectors;
}

double Echelon::log_determinant() const {
  double sum = 0;
  for (std::size_t row = 0; row < pivot_columns_.size(); ++row)
    sum += std::log(std::abs(factors_(row, pivot_columns_[row]))) + std::log(row_sizes_[row]) +
           std::log(column_sizes_[row]);
  return sum;
}

}  // namespace tercafs::steady
