#pragma once

#include "comparison/attractor/attractor.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// Adds a table of the attractor, and what must be known to read it.
void describe_attractor(const Model& model, const Attractor& found, Report& report);
/// The columns: kind, period and lyapunov.
std::string attractor_csv(const Attractor& found);

}  // namespace tercafs
