#include "studies/fit/bounds.hpp"

#include <fmt/format.h>

namespace tercafs {

void check_bounds(const Bounds& bounds) {
  Strings seen;
  for (const auto& [name, range] : bounds) {
    if (find_name(seen, name)) throw InputError(fmt::format("--bound: {} is given twice", name));
    if (!(range.low < range.high))
      throw InputError(fmt::format(
          "--bound {}: the first bound must be below the second; to hold a value use --fix", name));
    seen.push_back(name);
  }
}

void apply_bound(Unknown& unknown, const std::string& name, const Range& bound, const Range& valid) {
  Range& bounds = unknown.bounds;
  bounds.low = std::max(bounds.low, valid.whole ? std::ceil(bound.low) : bound.low);
  bounds.high = std::min(bounds.high, valid.whole ? std::floor(bound.high) : bound.high);
  if (std::max(bounds.low, valid.low) >= std::min(bounds.high, valid.high))
    throw InputError(
        fmt::format("--bound {}: no room is left to fit {}, which must be {} and within every bound on it",
                    name, unknown.name, valid.describe()));
}

double off_the_ends(const Unknown& unknown, double value) {
  if (unknown.scale != Unknown::Scale::linear && value == 0) return 0.01;
  return unknown.scale == Unknown::Scale::logit && value == 1 ? 0.99 : value;
}

double bounded_value(const Unknown& unknown, double coordinate) {
  const double value = unknown.value(coordinate);
  for (const double bound : {unknown.bounds.low, unknown.bounds.high})
    if (std::isfinite(bound) && std::abs(value - bound) <= 1e-13 * std::abs(bound)) return bound;
  return value;
}

void set_interval(Estimate& estimate, const Unknown& unknown, double low, double high) {
  estimate.open_low = low < unknown.lowest();
  estimate.open_high = high > unknown.highest();
  estimate.low = estimate.open_low ? unknown.bounds.low : unknown.value(low);
  estimate.high = estimate.open_high ? unknown.bounds.high : unknown.value(high);
}

}  // namespace tercafs
