#pragma once

#include "cli/arguments.hpp"
#include "comparison/solvers/run_options.hpp"

namespace tercafs::cli {

struct AnalysisInput {
  Model model{};  ///< without its shocks
  RunOptions options{};
  std::vector<std::vector<double>> starts{};  ///< of the orbits that --from asks for
  bool had_shocks = false;
};

/// Throws an InputError for a model that `analyse` cannot handle.
AnalysisInput analysis_input_of(const Arguments& arguments);

}  // namespace tercafs::cli
