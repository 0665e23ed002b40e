#pragma once

#include "common/data_frame.hpp"
#include "comparison/analysis/long_run/attractor.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// Adds a table of the attractor, and what must be known to read it.
void describe_attractor(const Model& model, const Attractor& found, Report& report);
/// The columns: kind, period and lyapunov.
DataFrame attractor_frame(const Attractor& found);

}  // namespace tercafs
