#pragma once

#include <complex>
#include <cstddef>
#include <numeric>
#include <span>
#include <tuple>
#include <vector>

// The project's few uses of Eigen, kept in one file because it is slow to compile.
namespace tercafs {

/// By columns.
struct Matrix {
  Matrix(std::size_t row_count, std::size_t column_count)
      : rows(row_count), columns(column_count), values(rows * columns) {}
  double& operator()(std::size_t row, std::size_t column) { return values[column * rows + row]; }
  double operator()(std::size_t row, std::size_t column) const { return values[column * rows + row]; }

  std::size_t rows, columns;
  std::vector<double> values;
};

inline double sum_of_squares(std::span<const double> values) {
  return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
}

/// An x that makes |a x - b| least. The columns may differ in size by any factor, and may be dependent.
std::vector<double> least_squares(const Matrix& a, std::span<const double> b);

std::vector<std::complex<double>> eigenvalues(const Matrix& a);

/// Solves a x = b, with `a` given as (row, column, value) entries, which add up. Empty if `a` is singular.
std::vector<double> solve_sparse(const std::vector<std::tuple<int, int, double>>& a,
                                 std::span<const double> b);

}  // namespace tercafs
