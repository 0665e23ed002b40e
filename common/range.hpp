#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <string>

#include "common/text.hpp"

namespace tercafs {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
/// Stands for a value that is absent. It is never written as a result.
constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();

inline double largest_size(std::span<const double> values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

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

/// Throws an InputError, which names `name`, unless the value is in the range.
void require_in(const Range& range, double value, std::string_view name);
/// A number in the range or, if there are choices, the index of one of those words. Throws an InputError.
double require_value(std::string_view text, std::string_view name, const Range& range,
                     const Strings& choices = {});

constexpr Range kAnyNumber{};
constexpr Range kNotNegative{.low = 0};
constexpr Range kPositive{.low = 0, .excludes_low = true};
constexpr Range kFraction{.low = 0, .high = 1};
constexpr Range kPercent{.low = 0, .high = 100};
constexpr Range whole_numbers(double low, double high) { return {.low = low, .high = high, .whole = true}; }

}  // namespace tercafs
