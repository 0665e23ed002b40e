// How a System keeps to the start's conserved totals.
#include <algorithm>
#include <cmath>

#include "comparison/analysis/equilibria/system.hpp"
#include "comparison/analysis/equilibria/totals.hpp"

namespace tercafs::steady {
namespace {

/// Scales a total to 1 at its pivot, and takes that variable out of the others.
void eliminate(std::vector<Vector>& totals, std::size_t row, std::size_t pivot) {
  const double size = totals[row][pivot];
  for (double& weight : totals[row]) weight /= size;
  for (Vector& other : totals) {
    const double multiple = other[pivot];
    for (std::size_t i = 0; i < other.size() && multiple != 0 && &other != &totals[row]; ++i) {
      const double part = multiple * totals[row][i];
      other[i] = std::abs(other[i] - part) <= 1e-13 * std::abs(part) ? 0 : other[i] - part;
    }
  }
}

}  // namespace

void System::set_values(const Vector& values) {
  const bool same_parameters = !values_.empty() && std::ranges::equal(std::span(values).subspan(size_),
                                                                      std::span(values_).subspan(size_));
  values_ = inputs_ = values;
  if (same_parameters) return;
  totals_ = conserved_totals(graph_, changes_, values_);
  total_slopes_.assign(totals_.size(), Vector(size_));

  weights_vary_ = false;
  weights_value_ = kMissing;
  if (!varied_ || *varied_ < size_ || totals_.empty()) return;
  const auto same = [](const Vector& a, const Vector& b) {
    return std::ranges::equal(a, b,
                              [](double x, double y) { return std::abs(x - y) <= 1e-12 * std::abs(x); });
  };
  weights_vary_ = !std::ranges::equal(totals_, totals_for(0.937 * values_[*varied_]), same);
}

std::vector<Vector> System::totals_for(double value) const {
  Vector values = values_;
  values[varied_.value_or(0)] = value;
  auto totals = conserved_totals(graph_, changes_, values);
  if (totals.size() != totals_.size()) totals.assign(totals_.size(), Vector(size_, kMissing));
  return totals;
}

void System::refresh_totals(double value) {
  if (!weights_vary_ || value == weights_value_) return;
  weights_value_ = value;
  totals_ = totals_for(value);
  total_slopes_ = totals_for(value * (1 + 1e-7));
  for (std::size_t row = 0; row < totals_.size(); ++row)
    for (std::size_t i = 0; i < size_; ++i)
      total_slopes_[row][i] = (total_slopes_[row][i] - totals_[row][i]) / (1e-7 * value);
}

Face System::face_without(const std::vector<bool>& absent) const {
  Face face;
  for (std::size_t i = 0; i < size_; ++i) (absent[i] ? face.absent : face.present).push_back(i);

  // A species keeps its own equation if it can, since that per head says more than the total implies.
  auto totals = totals_;
  for (std::size_t row = 0; row < totals.size(); ++row) {
    const auto rank = [&](std::size_t i) {
      return std::tuple(totals[row][i] != 0, !absent[i], !species_[i]);
    };
    std::size_t pivot = 0;
    for (std::size_t i = 1; i < size_; ++i)
      if (rank(i) > rank(pivot)) pivot = i;
    face.pivots.push_back(pivot);
    eliminate(totals, row, pivot);
  }
  return face;
}

std::pair<double, double> System::excess(const Vector& total, const Point& point) const {
  double sum = 0;
  double size = 0;
  for (std::size_t i = 0; i < size_; ++i) {
    const double start = varied_ == i ? point.back() : values_[i];
    sum += total[i] * (point[i] - start);
    size += std::abs(total[i]) * (std::abs(point[i]) + std::abs(start));
  }
  return {sum, size};
}

void System::put_totals(const Face& face, const Point& point, const std::vector<std::size_t>& position,
                        Linearised& result) const {
  const std::size_t count = face.present.size();
  for (std::size_t i = 0; i < totals_.size(); ++i) {
    const std::size_t row = position[face.pivots[i]];
    if (row >= count) continue;
    std::tie(result.residuals[row], result.term_sizes[row]) = excess(totals_[i], point);
    for (std::size_t column = 0; column < count; ++column)
      result.slopes(row, column) = totals_[i][face.present[column]];
    result.slopes(row, count) =
        varied_ && *varied_ < size_ ? -totals_[i][*varied_] : excess(total_slopes_[i], point).first;
  }
}

void System::move_pivots(const Face& face, Matrix& jacobian) const {
  auto totals = totals_;
  for (std::size_t i = 0; i < totals.size(); ++i) eliminate(totals, i, face.pivots[i]);
  for (std::size_t i = 0; i < totals.size(); ++i) {
    for (std::size_t row = 0; row < size_; ++row) {
      const double slope = jacobian(row, face.pivots[i]);
      for (std::size_t column = 0; column < size_ && slope != 0; ++column)
        jacobian(row, column) -= slope * totals[i][column];
    }
  }
}

}  // namespace tercafs::steady
