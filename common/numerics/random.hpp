#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace tercafs {

/// The random numbers of one run: xoshiro256++, started by the counter-based Philox from (seed, stream). A
/// run's numbers therefore do not depend on which thread, shard or vector lane it falls to.
class RandomStream {
 public:
  using result_type = std::uint64_t;

  RandomStream() = default;
  RandomStream(std::uint64_t seed, std::uint64_t stream);

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return ~result_type{0}; }
  result_type operator()() {
    auto& [a, b, c, d] = state_;
    const result_type result = std::rotl(a + d, 23) + a;
    const result_type shifted = b << 17U;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = std::rotl(d, 45);
    return result;
  }

  /// Strictly between 0 and 1.
  double uniform() { return (static_cast<double>((*this)() >> 12U) + 0.5) * 0x1p-52; }
  /// From 0 up to, but not including, `end`.
  std::uint64_t below(std::uint64_t end) {
    return static_cast<std::uint64_t>(uniform() * static_cast<double>(end));
  }
  /// The same, for a place in a container.
  std::size_t index_below(std::size_t end) { return static_cast<std::size_t>(below(end)); }
  double normal();
  double poisson(double mean);
  double binomial(double trials, double chance);

  [[nodiscard]] const std::array<result_type, 4>& state() const { return state_; }

 private:
  std::array<result_type, 4> state_{1, 2, 3, 4};
};

/// Where `index` goes in a shuffle of 0..count-1 that is fixed by `key` and needs no memory.
std::uint64_t shuffled(std::uint64_t index, std::uint64_t count, std::uint64_t key);

}  // namespace tercafs
