#pragma once

#include <optional>
#include <vector>

#include "plots/scale.hpp"

// Names curves without covering any. Lengths are in pixels, from the top left of the plotting area.
namespace tercafs {

constexpr double kCalloutHeight = 14;

struct NamedCurve {
  std::vector<Point> points{};  ///< a missing y breaks the curve
  double label_width = 0;       ///< 0 for a curve that has no name, and is only kept clear of
};

/// A name in an empty place, and the leader that ties it to its curve.
struct Callout {
  Point centre{};
  Point leader_from{}, leader_to{};
};

/// One for each curve, absent if it has no name or no room is left near it.
std::vector<std::optional<Callout>> place_callouts(const std::vector<NamedCurve>& curves, double width,
                                                   double height);

}  // namespace tercafs
