#include "comparison/solvers/adaptive/zeros.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "common/numerics/univariate.hpp"
#include "common/range.hpp"

namespace tercafs::adaptive {

double resolution(double time, double length) {
  return std::numeric_limits<double>::epsilon() * std::max(std::abs(time), 1e-6 * length);
}

double turn_to_negative(const std::function<double(double)>& function, Interval times, double gap) {
  // A value of 0 must not end the search, since the time returned has to be on the negative side.
  constexpr double kTiny = std::numeric_limits<double>::min();
  const auto never_zero = [&](double time) {
    const double value = function(time);
    return value < 0 ? value : std::fmax(value, kTiny);
  };
  // Boost keeps its trials 2 epsilon from both ends, so the last bits are found by halving.
  auto [low, high] = narrow_to_root(
      never_zero,
      {times.low, times.high, std::fmax(function(times.low), kTiny), std::fmin(function(times.high), -kTiny)},
      [&](double a, double b) { return b - a <= std::max(gap, 4 * resolution(std::max(-a, b), 0)); });
  for (double middle = (low + high) / 2; high - low > gap && low < middle && middle < high;
       middle = (low + high) / 2)
    (function(middle) < 0 ? high : low) = middle;
  return high;
}

double first_negative(const Margins& margins, Interval times, double gap) {
  // The samples just inside the ends show a dip in the first or last interval.
  constexpr std::array kShares{0.0, 1e-4, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1 - 1e-4, 1.0};
  const auto time_of = [&](std::size_t k) {
    return k + 1 == kShares.size() ? times.high : times.low + kShares[k] * (times.high - times.low);
  };

  std::array<std::vector<double>, 3> recent;
  for (std::size_t k = 0; k < kShares.size(); ++k) {
    std::ranges::rotate(recent, recent.begin() + 1);
    const auto values = margins(time_of(k));
    recent[2].assign(values.begin(), values.end());

    double first = kInfinity;
    for (std::size_t j = 0; j < recent[2].size() && k > 0; ++j) {
      const auto own = [&](double time) { return margins(time)[j]; };
      if (recent[2][j] < 0) {
        first = std::min(first, turn_to_negative(own, {time_of(k - 1), time_of(k)}, gap));
      } else if (k > 1 && recent[1][j] < recent[0][j] && recent[1][j] <= recent[2][j] &&
                 3 * recent[1][j] < recent[0][j] + recent[2][j]) {
        // A margin that is no number counts as wide, and does not end the search.
        if (const auto dip = find_negative([&](double time) { return std::fmin(own(time), kInfinity); },
                                           time_of(k - 2), time_of(k - 1), time_of(k)))
          first = std::min(first, turn_to_negative(own, {time_of(k - 2), *dip}, gap));
      }
    }
    if (first < kInfinity) return first;
  }
  return kInfinity;
}

}  // namespace tercafs::adaptive
