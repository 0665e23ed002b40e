#pragma once

#include "plots/figure.hpp"

namespace tercafs {

/// A logarithmic scale has no place for 0, so no line reaches a value between two zeros. This gives each such
/// value a marker.
void mark_lone_points(Figure& figure);

}  // namespace tercafs
