#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace tercafs {

/// A point of the torus in 2^32nds of its side, so that wrapping round is the arithmetic's own.
struct Place {
  std::uint32_t x = 0, y = 0;
};
constexpr double kTorusSide = 0x1p32;

/// The square of the shortest way from one place to another.
inline double squared_gap(Place a, Place b) {
  const double dx = static_cast<std::int32_t>(a.x - b.x);
  const double dy = static_cast<std::int32_t>(a.y - b.y);
  return dx * dx + dy * dy;
}

/// Which of `count` equal strips a coordinate lies in.
inline std::uint64_t strip_of(std::uint32_t coordinate, std::uint64_t count) {
  return coordinate * count >> 32U;
}

/// Finds animals near a place, in a time that does not depend on how many there are elsewhere.
class PlaceGrid {
 public:
  /// With about one cell for each place. The places must stay as they are while the grid is in use.
  void build(std::span<const Place> places);

  /// The nearest place within `reach` that `eligible` accepts. Of equally near ones, the first.
  std::optional<std::uint32_t> nearest(Place from, double reach, const auto& eligible) const {
    std::optional<std::uint32_t> found;
    double best = reach * reach;
    const Strips columns = strips_near(from.x, reach);
    const Strips rows = strips_near(from.y, reach);
    for (std::uint64_t row = rows.first; row < rows.end; ++row) {
      for (std::uint64_t column = columns.first; column < columns.end; ++column) {
        for (std::uint32_t i = first_[cell(wrapped(row), wrapped(column))]; i != kNone; i = next_[i]) {
          const double gap = squared_gap(from, places_[i]);
          if (gap > best || (gap == best && found && *found < i) || !eligible(i)) continue;
          best = gap;
          found = i;
        }
      }
    }
    return found;
  }

 private:
  static constexpr std::uint32_t kNone = ~0U;
  struct Strips {
    std::uint64_t first, end;  ///< may run past the last strip, and so round to the first
  };
  [[nodiscard]] Strips strips_near(std::uint32_t coordinate, double reach) const;
  [[nodiscard]] std::uint64_t wrapped(std::uint64_t strip) const {
    return strip < cells_ ? strip : strip - cells_;
  }
  [[nodiscard]] std::size_t cell(std::uint64_t row, std::uint64_t column) const {
    return static_cast<std::size_t>(row * cells_ + column);
  }

  std::span<const Place> places_;
  std::uint64_t cells_ = 1;                  ///< along a side
  std::vector<std::uint32_t> first_, next_;  ///< a linked list for each cell
};

}  // namespace tercafs
