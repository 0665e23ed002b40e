#include "common/numerics/linear_algebra.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>
#include <Eigen/SparseLU>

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
  std::vector<Eigen::Triplet<double>> entries;
  entries.reserve(a.size());
  for (const auto& [row, column, value] : a) entries.emplace_back(row, column, value);
  Eigen::SparseMatrix<double> matrix(static_cast<Eigen::Index>(b.size()),
                                     static_cast<Eigen::Index>(b.size()));
  matrix.setFromTriplets(entries.begin(), entries.end());
  const Eigen::SparseLU<Eigen::SparseMatrix<double>> solver(matrix);
  if (solver.info() != Eigen::Success) return {};
  const Eigen::VectorXd solution = solver.solve(to_eigen(b));
  return {solution.begin(), solution.end()};
}

}  // namespace tercafs
