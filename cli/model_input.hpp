#pragma once

#include <optional>
#include "cli/arguments.hpp"
#include "cli/work.hpp"
#include "comparison/solvers/method_choice.hpp"

namespace tercafs::cli {

constexpr Option kUntilOption{"until", "T", "The end time (default: the model's total)"};

constexpr Option kMaxStepOption{"max-step", "STEP",
                                "The longest step of an adaptive method (default: the model's dtmax)"};

/// --method, --dt, --until and the caps.
Options solver_options();

/// The model named by the first operand, with --set applied.
Model load_model(const Arguments& arguments);
/// Everything but the method and the number of runs.
RunRequest request_of(const Arguments& arguments);
/// The request once for each method that is named, or as it is if none is.
std::vector<RunRequest> for_each_method(const Arguments& arguments, RunRequest request);
/// Warns of what the planned run will miss or ignore.
void warn_of_plan(const Arguments& arguments, const Model& model, const RunOptions& options);

}  // namespace tercafs::cli
