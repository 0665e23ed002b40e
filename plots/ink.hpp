#pragma once

#include <string>
#include <string_view>

#include "plots/figure.hpp"

namespace tercafs {

constexpr double kSpanStrength = 0.13, kBandStrength = 0.25;

/// "#RRGGBB", mixed with white if `strength` is below 1.
std::string ink_colour(int ink, double strength = 1);
/// gnuplot's line properties for a stroke; empty if it has no line.
std::string line_style(int ink, Stroke stroke, bool pen);
/// gnuplot's point properties; empty if it has no markers.
std::string marker_style(int ink, Stroke stroke);

}  // namespace tercafs
