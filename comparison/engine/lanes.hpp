#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace tercafs {

/// Runs in a narrow batch, and in a wide one. Wide is sixteen of the largest vectors: enough to hide the cost
/// of decoding an instruction, and few enough for a whole step to stay in the first-level cache.
constexpr std::size_t kNarrowBatch = 8, kWideBatch = 128;

/// A set of the lanes of a batch.
class Lanes {
 public:
  static Lanes first(std::size_t count) {
    Lanes lanes;
    for (std::size_t lane = 0; lane < count; ++lane) lanes.add(lane);
    return lanes;
  }

  /// Adds `lane`, or those lanes from it on that have a bit in `bits`.
  void add(std::size_t lane, std::uint64_t bits = 1) { words_[lane / 64] |= bits << lane % 64; }
  void remove(std::size_t lane) { words_[lane / 64] &= ~(std::uint64_t{1} << lane % 64); }
  void keep_only(const Lanes& others) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] &= others.words_[i];
  }
  [[nodiscard]] bool empty() const {
    return std::ranges::all_of(words_, [](std::uint64_t word) { return word == 0; });
  }

  /// Whether it has any of `count` lanes, which is less than 64 and divides `from`.
  [[nodiscard]] bool has_any(std::size_t from, std::size_t count) const {
    return (words_[from / 64] >> from % 64 & ((std::uint64_t{1} << count) - 1)) != 0;
  }

  /// `use` may add or remove the lane it is given.
  void for_each(const auto& use) const {
    for (std::size_t i = 0; i < words_.size(); ++i)
      for (std::uint64_t left = words_[i]; left != 0; left &= left - 1)
        use(64 * i + static_cast<std::size_t>(std::countr_zero(left)));
  }

 private:
  std::array<std::uint64_t, kWideBatch / 64> words_{};
};

}  // namespace tercafs
