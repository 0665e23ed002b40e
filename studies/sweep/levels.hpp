#pragma once

#include <algorithm>
#include <cmath>
#include <set>
#include <string>

#include "common/range.hpp"
#include "plots/figure.hpp"

// How a sweep of any length is summed up in bounded memory.
namespace tercafs {

constexpr std::size_t kMostLevels = 400;

struct Tally {
  double count = 0, sum = 0, low = kInfinity, high = -kInfinity;

  void add(double value) {
    if (std::isnan(value)) return;
    ++count;
    sum += value;
    low = std::min(low, value);
    high = std::max(high, value);
  }
  [[nodiscard]] double mean() const { return count > 0 ? sum / count : kMissing; }
};

/// The values of one varied name: each of them if they are few, else even bins.
class Levels {
 public:
  void note(std::string_view cell) {
    const auto value = parse_number(cell);
    if (value) range_.add(*value);
    if (seen_.size() <= kMostLevels) seen_.emplace(value.value_or(0), cell);
  }
  [[nodiscard]] std::size_t distinct() const { return seen_.size(); }
  void settle(std::size_t most, std::size_t bins) {
    bins_ = seen_.size() > most ? bins : 0;
    if (bins_ == 0) sorted_.assign(seen_.begin(), seen_.end());
  }
  [[nodiscard]] std::size_t size() const { return bins_ > 0 ? bins_ : sorted_.size(); }
  [[nodiscard]] std::size_t place(std::string_view cell) const {
    const double value = parse_number(cell).value_or(0);
    if (bins_ > 0)
      return std::min(bins_ - 1, static_cast<std::size_t>((value - range_.low) / (range_.high - range_.low) *
                                                          static_cast<double>(bins_)));
    return static_cast<std::size_t>(std::ranges::lower_bound(sorted_, std::pair(value, std::string(cell))) -
                                    sorted_.begin());
  }
  [[nodiscard]] double position(std::size_t i) const {
    if (bins_ > 0)
      return std::lerp(range_.low, range_.high, (static_cast<double>(i) + 0.5) / static_cast<double>(bins_));
    return range_.count > 0 ? sorted_[i].first : static_cast<double>(i);
  }
  /// With `as_cells`, each level takes the same room.
  [[nodiscard]] Axis axis(const std::string& name, bool as_cells) const {
    Axis result{name};
    if (bins_ > 0 && as_cells) return {.label = name, .low = range_.low, .high = range_.high};
    for (const auto& [value, text] : as_cells || range_.count == 0 ? sorted_ : decltype(sorted_){})
      result.categories.push_back(range_.count > 0 ? rounded(value) : text);
    return result;
  }

 private:
  std::set<std::pair<double, std::string>> seen_;
  std::vector<std::pair<double, std::string>> sorted_;
  Tally range_;
  std::size_t bins_ = 0;
};

}  // namespace tercafs
