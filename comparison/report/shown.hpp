#pragma once

#include "comparison/report/model_report.hpp"

// The part of a run that its model file wants written and drawn: the rows from `@ trans` on, and the columns
// that `only` names.
namespace tercafs {

/// As plan_run, but after the start the rows begin at `@ trans`, and are spaced for the time that is left.
RunOptions plan_shown_run(const Model& model, RunRequest request);

/// Places in Model::columns(), in order.
std::vector<std::size_t> shown_columns(const Model& model);
Strings shown_names(const Model& model);
/// How many of the shown columns, which come first, are variables.
std::size_t shown_variables(const Model& model);
/// Of a run with so many rows. One that ends before `@ trans` is shown whole.
std::size_t first_shown_row(const Model& model, const std::vector<double>& times, std::size_t rows);

MethodRun shown_part(const Model& model, const RunOptions& options, const Trajectory& run);

struct ShownEnsemble {
  std::vector<double> times{};
  Ensemble ensemble{};
};
ShownEnsemble shown_part(const Model& model, const RunOptions& options, const Ensemble& ensemble);

}  // namespace tercafs
