#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace tercafs {

/// from, from + step, from + 2 step and so on. Where both are short decimals the points are too: 0.3, and not
/// 0.30000000000000004.
class Grid {
 public:
  Grid(double from, double step);
  [[nodiscard]] double operator[](std::uint64_t i) const {
    return (from_ + static_cast<double>(i) * step_) / scale_;
  }

 private:
  double from_, step_, scale_ = 1;
};

/// How many whole steps fit in a length, forgiving rounding.
double whole_steps(double length, double step);
/// The grid from `from`, ending in exactly `to` whether or not that lies on it.
std::vector<double> grid_points(double from, double to, double step);
/// Linear between the points (x, y), whose x are in order, and constant beyond the first and the last.
double interpolate(const std::vector<double>& x, const std::vector<double>& y, double at);
/// The least of 1, 2 and 5 times a power of ten that is not below `least`.
double round_step(double least);

}  // namespace tercafs
