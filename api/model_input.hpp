#pragma once

#include "api/job.hpp"
#include "comparison/agents/settings.hpp"
#include "comparison/solvers/method_choice.hpp"

namespace tercafs::api {

/// A built-in model or a file, with changes applied.
Model load_model(Job& job, const std::string& name, const Settings& set = {});
/// `run` completed from the choice, once for each method that it names, or once if it names none.
std::vector<RunRequest> for_each_method(const SolverChoice& solver, RunRequest run);
/// Warns of what the planned run will miss or ignore.
void warn_of_plan(Job& job, const SolverChoice& solver, const Model& model, const RunOptions& options);

AgentSettings agent_settings_of(const Settings& set, const Value& until, std::optional<double> max_animals);

}  // namespace tercafs::api
