#pragma once

#include "phases/overview/record.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// How the adults of each species went from the start of the last whole cycle to its end. The caption gives
/// the fate of their eggs. The run must have a whole cycle.
Figure budget_figure(const RunRecord& record);

}  // namespace tercafs
