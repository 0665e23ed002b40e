#pragma once

#include "comparison/analysis/long_run/orbit.hpp"

namespace tercafs::attractor {

/// Starts the orbit from these values, and leaves it on the attractor that it names.
Attractor classify(Orbit& orbit, std::span<const double> values);

}  // namespace tercafs::attractor
