#pragma once

#include <cstdint>
#include <vector>

namespace tercafs {

/// Sobol's evenly spread points in the unit cube, under Owen's random scrambling. Any point can be had from
/// its number alone, so threads and shards need share nothing.
class SobolSequence {
 public:
  static constexpr std::size_t kMostDimensions = 3000;

  SobolSequence(std::size_t dimensions, std::uint64_t seed);

  /// Strictly between 0 and 1. `point` is below 2^40.
  [[nodiscard]] double at(std::uint64_t point, std::size_t dimension) const;

 private:
  static constexpr unsigned kBits = 40;

  std::vector<std::uint64_t> directions_;  ///< by dimension, and by bit of a point's number
  std::vector<std::uint64_t> keys_;        ///< of each dimension's scrambling
};

}  // namespace tercafs
