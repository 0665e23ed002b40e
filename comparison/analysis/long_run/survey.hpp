#pragma once

#include <functional>

#include "comparison/analysis/long_run/orbit.hpp"

namespace tercafs::attractor {

/// Does `work` for each of `count` points of a diagram, on several threads, each with an orbit of its own.
void survey(const Model& model, const RunOptions& options, const Effort& effort, std::size_t count,
            std::size_t threads, const std::function<void(Orbit&, std::size_t point)>& work);

}  // namespace tercafs::attractor
