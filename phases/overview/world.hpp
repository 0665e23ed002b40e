#pragma once

#include <optional>

#include "phases/overview/record.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// One picture of a run: who eats whom, where each species lives, and the breeding calendar. It shows one
/// step of the tape, or else the whole run. Under 780 pixels its parts stand one above another.
Figure world_figure(const RunRecord& record, std::optional<std::size_t> step = {}, double width = 960);

}  // namespace tercafs
