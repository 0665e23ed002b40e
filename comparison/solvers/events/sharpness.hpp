#pragma once

#include "comparison/engine/enclosure.hpp"

namespace tercafs::adaptive {

/// Above 1 if a step is too long to sample some smooth function of time within `roots`, and so could pass
/// over a narrow pulse without the error estimate seeing it. `inputs` bound each input over the step, and
/// `clocks` marks those that keep time.
Term sharpness(Graph& graph, const Nodes& roots, const std::vector<bool>& clocks,
               std::span<const Bounds> inputs);

/// The size of the terms that make up each expression, before any cancel. Rounding errors scale with it.
Nodes magnitudes(Graph& graph, const Nodes& roots);

}  // namespace tercafs::adaptive
