#pragma once

#include "cli/table_input.hpp"
#include "studies/fit/fit.hpp"

// `--by`. Each function returns the exit code.
namespace tercafs::cli {

int fit_groups(const Arguments& arguments, const DataSet& input, const Model& model,
               const FitOptions& options);

/// `outputs` is everything that `compare` can write.
int compare_groups(const Arguments& arguments, const DataSet& input, const Strings& outputs);

}  // namespace tercafs::cli
