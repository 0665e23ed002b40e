#include "common/numerics/linear_algebra.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>
#include <algorithm>
#include <cmath>

#include "common/numerics/factored_matrix.hpp"

namespace tercafs {
namespace {

Eigen::MatrixXd to_eigen(const Matrix& a) {
  return Eigen::Map<const Eigen::MatrixXd>(a.values.data(), static_cast<Eigen::Index>(a.rows),
                                           static_cast<Eigen::Index>(a.columns));
}

Eigen::VectorXd to_eigen(std::span<const double> b) {
  return Eigen::Map<const Eigen::VectorXd>(b.data(), static_cast<Eigen::Index>(b.size()));
}

}  // namespace

std::vector<double> least_squares(const Matrix& a, std::span<const double> b) {
  Eigen::MatrixXd scaled = to_eigen(a);
  std::vector<double> x(a.columns);
  if (scaled.isZero(0)) return x;
  for (Eigen::Index i = 0; i < scaled.cols(); ++i) {
    const double size = scaled.col(i).cwiseAbs().maxCoeff();
    scaled.col(i) *= x[static_cast<std::size_t>(i)] = size > 0 ? 1 / size : 0;
  }
  const Eigen::VectorXd solution = scaled.colPivHouseholderQr().solve(to_eigen(b));
  for (std::size_t i = 0; i < x.size(); ++i) x[i] *= solution(static_cast<Eigen::Index>(i));
  return x;
}

std::vector<std::complex<double>> eigenvalues(const Matrix& a) {
  const Eigen::EigenSolver<Eigen::MatrixXd> solver(to_eigen(a), false);
  return {solver.eigenvalues().begin(), solver.eigenvalues().end()};
}

std::vector<double> solve_sparse(const std::vector<std::tuple<int, int, double>>& a,
                                 std::span<const double> b) {
  MatrixEntries entries;
  for (const auto& [row, column, value] : a)
    entries.push_back({static_cast<std::size_t>(row), static_cast<std::size_t>(column), value});
  FactoredMatrix factors;
  factors.factor(b.size(), entries);
  std::vector<double> x(b.begin(), b.end());
  factors.solve(x);
  return std::ranges::all_of(x, [](double value) { return std::isfinite(value); }) ? x
                                                                                   : std::vector<double>();
}

}  // namespace tercafs
