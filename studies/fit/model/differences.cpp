#include "studies/fit/model/differences.hpp"

#include <algorithm>
#include <cmath>

namespace tercafs {
namespace {

/// The change over one step, from the changes on either side. Where they are far apart, a jump of the curve
/// has passed the point on one side, and only the other shows the slope.
double smooth_change(double behind, double ahead) {
  if (std::isnan(behind) || std::isnan(ahead)) return std::isnan(behind) ? ahead : behind;
  const double smaller = std::abs(behind) < std::abs(ahead) ? behind : ahead;
  return std::abs(ahead - behind) > 4 * std::abs(smaller) ? smaller : (behind + ahead) / 2;
}

}  // namespace

void fill_differences(const ResidualFunction& function, const Coordinates& at, std::span<const double> steps,
                      std::span<const double> centre, std::span<const double> noise, Matrix& jacobian) {
  for (std::size_t u = 0; u < at.size(); ++u) {
    const auto moved_by = [&](double step) {
      Coordinates moved = at;
      moved[u] += step;
      std::vector<double> residuals(centre.size());
      if (!function(moved, residuals, nullptr)) std::ranges::fill(residuals, kMissing);
      return residuals;
    };
    const auto below = moved_by(-steps[u]);
    const auto above = moved_by(steps[u]);

    bool has_effect = false;
    for (std::size_t i = 0; i < centre.size(); ++i) {
      const double change = smooth_change(centre[i] - below[i], above[i] - centre[i]);
      jacobian(i, u) = change / steps[u];
      has_effect = has_effect || std::abs(change) > noise[i];
    }
    if (!has_effect) std::fill_n(&jacobian(0, u), centre.size(), 0);
  }
}

}  // namespace tercafs
