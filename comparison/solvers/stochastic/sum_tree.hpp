#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace tercafs {

/// Weights that can be changed, and drawn from, in logarithmic time. Each sum is made anew from its two
/// parts, so no rounding builds up.
class SumTree {
 public:
  explicit SumTree(std::size_t count) : first_leaf_(std::bit_ceil(count)), sums_(2 * first_leaf_) {}

  [[nodiscard]] double total() const { return sums_[1]; }
  [[nodiscard]] double operator[](std::size_t leaf) const { return sums_[first_leaf_ + leaf]; }

  void set(std::size_t leaf, double weight) {
    std::size_t place = first_leaf_ + leaf;
    for (sums_[place] = weight; place > 1; sums_[place /= 2] = weight) weight += sums_[sibling(place)];
  }

  /// The leaf that holds a point from 0 to the total. Rounding may, very rarely, give one of no weight.
  [[nodiscard]] std::size_t find(double point) const {
    std::size_t place = 1;
    while (place < first_leaf_) {
      // Arithmetic, since a branch here would be mispredicted half the time.
      const double left = sums_[2 * place];
      const auto goes_right = static_cast<std::uint64_t>(point >= left);
      point -= std::bit_cast<double>(std::bit_cast<std::uint64_t>(left) & (0 - goes_right));
      place = 2 * place + static_cast<std::size_t>(goes_right);
    }
    return place - first_leaf_;
  }

 private:
  static std::size_t sibling(std::size_t place) { return place ^ 1U; }

  std::size_t first_leaf_;
  std::vector<double> sums_;  ///< the parts of sum i are 2i and 2i + 1
};

}  // namespace tercafs
