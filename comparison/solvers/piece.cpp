#include "comparison/solvers/piece.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace tercafs {

Piece::Range Piece::range(std::size_t i, Interval times) const {
  const double middle = ((times.low + times.high) / 2 - start) / length;
  const double radius = (times.high - times.low) / 2 / length;

  // The Taylor series about the middle, by repeated Horner steps.
  std::array<double, 8> series{};
  std::ranges::copy(of(i), series.begin());
  for (std::size_t done = 0; done + 1 < terms; ++done)
    for (std::size_t k = terms - 1; k > done; --k) series[k - 1] += middle * series[k];

  double swing = std::abs(series[1]) * radius, slope_swing = 0, power = radius;
  for (std::size_t k = 2; k < terms; ++k, power *= radius) {
    slope_swing += static_cast<double>(k) * std::abs(series[k]) * power;
    swing += std::abs(series[k]) * power * radius;
  }
  return {.value = {series[0] - swing, series[0] + swing},
          .slope = {(series[1] - slope_swing) / length, (series[1] + slope_swing) / length}};
}

}  // namespace tercafs
