#pragma once

#include "comparison/report/model_report.hpp"

namespace tercafs {

/// How often each event came, with a column for each run.
TextTable event_table(const Model& model, const std::vector<MethodRun>& runs);

/// Adds how often each event came, and what the runs found out about stiffness.
void add_run_remarks(Report& report, const Model& model, const std::vector<MethodRun>& runs);

/// The lines of the events that did not come in a run.
Strings idle_event_lines(const Model& model, const Trajectory& run);

/// What keeps a model from being plain, such as "delays (delay) and events (global)".
std::string special_features(const Model& model);

}  // namespace tercafs
