#include "comparison/agents/torus.hpp"
#include <algorithm>
#include <cmath>
#include <utility>

namespace tercafs {

void PlaceGrid::build(std::span<const Place> places) {
  places_ = places;
  const std::uint64_t cells = cells_ =
      std::max<std::uint64_t>(1, static_cast<std::uint64_t>(std::sqrt(static_cast<double>(places.size()))));
  first_.assign(static_cast<std::size_t>(cells * cells), kNone);
  next_.resize(places.size());
  for (std::uint32_t i = 0; i < places.size(); ++i)
    next_[i] = std::exchange(first_[cell(strip_of(places[i].y, cells), strip_of(places[i].x, cells))], i);
}

PlaceGrid::Strips PlaceGrid::strips_near(std::uint32_t coordinate, double reach) const {
  if (reach >= kTorusSide / 2 - 1) return {0, cells_};
  const auto margin = static_cast<std::uint32_t>(reach);
  const std::uint64_t from = coordinate - margin;
  const std::uint64_t first = from * cells_ >> 32U;
  const std::uint64_t last = (from + 2 * std::uint64_t{margin}) * cells_ >> 32U;
  return {first, std::min(last + 1, first + cells_)};
}

}  // namespace tercafs
