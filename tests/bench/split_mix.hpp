#pragma once

#include <cstdint>

/// Uniform numbers from SplitMix64, which is several times as fast as the standard library's generators.
class SplitMix {
 public:
  double operator()() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30U) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27U) * 0x94D049BB133111EB;
    return (static_cast<double>((z ^ z >> 31U) >> 11U) + 0.5) * 0x1p-53;
  }

 private:
  std::uint64_t state_ = 1;
};
