#include "common/numerics/random.hpp"

#include <Random123/philox.h>

#include <algorithm>
#include <boost/random/binomial_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <cmath>

// Boost's distributions are used because those of std:: differ between standard libraries.
namespace tercafs {

RandomStream::RandomStream(std::uint64_t seed, std::uint64_t stream) {
  const auto words = r123::Philox4x64()({{stream, 0, 0, 0}}, {{seed, 0}});
  std::copy(words.begin(), words.end(), state_.begin());
}

double RandomStream::normal() { return boost::random::normal_distribution<double>()(*this); }

double RandomStream::poisson(double mean) {
  if (mean <= 0) return 0;
  if (mean > 1e10) return std::round(mean + std::sqrt(mean) * normal());  // the skew is below 1e-5 here
  return static_cast<double>(boost::random::poisson_distribution<std::int64_t, double>(mean)(*this));
}

double RandomStream::binomial(double trials, double chance) {
  if (trials <= 0 || chance <= 0) return 0;
  if (chance >= 1) return trials;
  return static_cast<double>(boost::random::binomial_distribution<std::int64_t, double>(
      static_cast<std::int64_t>(trials), chance)(*this));
}

std::uint64_t shuffled(std::uint64_t index, std::uint64_t count, std::uint64_t key) {
  // A Feistel network permutes a power of four; applying it again until the result is in range permutes the
  // range.
  const auto half = static_cast<unsigned>(std::bit_width(count) + 1) / 2;
  const std::uint64_t mask = (std::uint64_t{1} << half) - 1;
  do {
    std::uint64_t left = index >> half;
    std::uint64_t right = index & mask;
    for (std::uint64_t round = 0; round < 6; ++round) {
      left ^= r123::Philox2x64_R<6>()({{right, round}}, {{key}})[0] & mask;
      std::swap(left, right);
    }
    index = left << half | right;
  } while (index >= count);
  return index;
}

}  // namespace tercafs
