#pragma once

#include "common/data_frame.hpp"
#include "plots/report.hpp"
#include "studies/sweep/sobol/indices.hpp"

namespace tercafs {

/// The output that is 1 for a run that stopped and 0 for one that finished.
constexpr const char* kStoppedOutput = "(stopped)";

DataFrame sobol_frame(const SobolIndices& indices);
TextTable sobol_table(const SobolIndices& indices);
/// A panel of bars for each output that varies. It has no panels if none does.
Figure sobol_figure(const SobolIndices& indices, const std::string& name, const std::string& title);
/// Names the outputs that have no indices.
Strings sobol_notes(const SobolIndices& indices);
/// Names those whose indices rest on too few points, or on only some. `option` is what enlarges the sample.
Strings sobol_warnings(const SobolIndices& indices, std::string_view option);

}  // namespace tercafs
