#include "comparison/solvers/adaptive/zeros.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "common/range.hpp"

namespace tercafs::adaptive {
namespace {

/// A time at which a function with one dip is negative, by golden sections, or infinity.
double search_dip(const std::function<double(double)>& function, Interval times, double middle,
                  double lowest) {
  for (int round = 0; round < 24; ++round) {
    const bool after = times.high - middle > middle - times.low;
    const double trial = middle + 0.382 * ((after ? times.high : times.low) - middle);
    const double value = function(trial);
    if (value < 0) return trial;
    if (value < lowest) {
      (after ? times.low : times.high) = middle;
      middle = trial;
      lowest = value;
    } else {
      (after ? times.high : times.low) = trial;
    }
  }
  return kInfinity;
}

}  // namespace

double resolution(double time, double length) {
  return std::numeric_limits<double>::epsilon() * std::max(std::abs(time), 1e-6 * length);
}

double turn_to_negative(const std::function<double(double)>& function, Interval times, double gap) {
  // The Illinois method, with a bisection whenever three rounds have not halved the bracket.
  double before = std::max(0.0, function(times.low)), after = function(times.high);
  double checked_width = times.high - times.low;
  int last_side = 0;
  for (int round = 1; times.high - times.low > gap; ++round) {
    const double width = times.high - times.low;
    double share = before / (before - after);
    if (!(share >= 0 && share <= 1) || (round % 4 == 0 && width > checked_width / 2)) share = 0.5;
    if (round % 4 == 0) checked_width = width;
    const double inset = std::min(gap, width / 2);
    const double earliest = std::nextafter(times.low, kInfinity),
                 latest = std::nextafter(times.high, -kInfinity);
    if (earliest > latest) break;
    const double trial =
        std::clamp(times.low + std::clamp(share * width, inset, width - inset), earliest, latest);

    const double value = function(trial);
    const int side = value < 0 ? 1 : -1;
    (value < 0 ? times.high : times.low) = trial;
    (value < 0 ? after : before) = value;
    if (side == last_side) (value < 0 ? before : after) /= 2;
    last_side = side;
  }
  return times.high;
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
        const double dip = search_dip(own, {time_of(k - 2), time_of(k)}, time_of(k - 1), recent[1][j]);
        if (dip < kInfinity) first = std::min(first, turn_to_negative(own, {time_of(k - 2), dip}, gap));
      }
    }
    if (first < kInfinity) return first;
  }
  return kInfinity;
}

}  // namespace tercafs::adaptive
