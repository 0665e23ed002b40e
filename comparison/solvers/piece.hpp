#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace tercafs {

struct Interval {
  double low = 0, high = 0;
};

/// The solution over one step: for each variable, a polynomial in the fraction of the step.
struct Piece {
  double start = 0, length = 1;
  std::size_t terms = 1;               ///< of each polynomial
  std::vector<double> coefficients{};  ///< by variable, from the constant up

  [[nodiscard]] std::span<double> of(std::size_t i) { return {&coefficients[i * terms], terms}; }
  [[nodiscard]] std::span<const double> of(std::size_t i) const { return {&coefficients[i * terms], terms}; }

  [[nodiscard]] double at(std::size_t i, double time) const {
    const double s = (time - start) / length;
    double value = 0;
    for (std::size_t k = terms; k-- > 0;) value = value * s + coefficients[i * terms + k];
    return value;
  }
  void fill(double time, std::span<double> state) const {
    for (std::size_t i = 0; i < state.size(); ++i) state[i] = at(i, time);
  }

  struct Range {
    Interval value, slope;
  };
  /// Bounds on a polynomial and its rate of change between two times.
  [[nodiscard]] Range range(std::size_t i, Interval times) const;
};

}  // namespace tercafs
