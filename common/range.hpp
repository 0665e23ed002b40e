#pragma once

#include <cmath>
#include <limits>
#include <string>

namespace tercafs {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
/// Stands for a value that is absent. It is never written as a result.
constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();

/// The values an input may take.
struct Range {
  double low = -kInfinity;
  double high = kInfinity;
  bool excludes_low = false;
  bool whole = false;

  [[nodiscard]] bool contains(double value) const {
    return std::isfinite(value) && (excludes_low ? value > low : value >= low) && value <= high &&
           (!whole || value == std::floor(value));
  }
  /// Completes "must be ...".
  [[nodiscard]] std::string describe() const;
};

constexpr Range kAnyNumber{};
constexpr Range kNotNegative{.low = 0};
constexpr Range kPositive{.low = 0, .excludes_low = true};
constexpr Range kFraction{.low = 0, .high = 1};
constexpr Range kPercent{.low = 0, .high = 100};
constexpr Range whole_numbers(double low, double high) { return {.low = low, .high = high, .whole = true}; }

}  // namespace tercafs
