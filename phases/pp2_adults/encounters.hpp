#pragma once

#include <algorithm>
#include <cmath>
#include "common/state.hpp"

namespace tercafs {

/// The encounter integral in closed form: the mean speed of one animal relative to another, all headings
/// being equally likely.
double relative_speed(double v1, double v2);

/// (d1 + d2) * vrel(V1, V2): the area that two animals search together in a step.
double swept_area(Common& common, double d1, double v1, double d2, double v2);

/// The encounters in a step between `n` animals and others that stand at `density`.
inline double teta(double n, double density, double swept) { return n * density * swept; }

/// Beyond 1970: Hassell's factor n^-m on the encounters of a carnivore that has `n` animals in a zone.
inline double interference(const Species& carnivore, double n) {
  return carnivore.hassell == 0 || n == 0 ? 1 : std::pow(std::max(n, 1e-300), -carnivore.hassell);
}

}  // namespace tercafs
