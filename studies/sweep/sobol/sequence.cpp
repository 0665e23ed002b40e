#include "studies/sweep/sobol/sequence.hpp"

#include <boost/random/sobol.hpp>

#include "common/numerics/random.hpp"

namespace tercafs {
namespace {

/// A coin that always falls the same way for the same word.
std::uint64_t coin_for(std::uint64_t word) {
  word *= 0x9E3779B97F4A7C15;
  word = (word ^ word >> 32U) * 0xD6E8FEB86659FD93;
  return (word ^ word >> 32U) * 0xD6E8FEB86659FD93 >> 63U;
}

}  // namespace

SobolSequence::SobolSequence(std::size_t dimensions, std::uint64_t seed) : directions_(dimensions * kBits) {
  // Boost counts in Gray code and leaves out point 0, so this point of its sequence is one bit's direction.
  boost::random::sobol engine(dimensions);
  for (unsigned bit = 0; bit < kBits; ++bit) {
    engine.seed((std::uint64_t{2} << bit) - 2);
    for (std::size_t dimension = 0; dimension < dimensions; ++dimension)
      directions_[dimension * kBits + bit] = engine() >> (64 - kBits);
  }

  for (std::size_t dimension = 0; dimension < dimensions; ++dimension)
    keys_.push_back(RandomStream(seed, ~dimension)());  // the streams from 0 up belong to the runs
}

double SobolSequence::at(std::uint64_t point, std::size_t dimension) const {
  std::uint64_t digits = 0;
  for (unsigned bit = 0; point >> bit != 0; ++bit)
    digits ^= (point >> bit & 1U) * directions_[dimension * kBits + bit];

  // Each binary digit is flipped by a coin of its own for every choice of the digits before it.
  const std::uint64_t marked = std::uint64_t{1} << kBits | digits;
  for (unsigned bit = 0; bit < kBits; ++bit)
    digits ^= coin_for(keys_[dimension] ^ marked >> (bit + 1)) << bit;
  return (static_cast<double>(digits) + 0.5) / static_cast<double>(std::uint64_t{1} << kBits);
}

}  // namespace tercafs
