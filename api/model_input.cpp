#include "api/model_input.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "comparison/language/catalogue.hpp"
#include "comparison/language/table_ends.hpp"
#include "comparison/solvers/steppers/step_warnings.hpp"

namespace tercafs::api {

Model load_model(Job& job, const std::string& name, const Settings& set) {
  Model model = tercafs::load_model(name, job.inputs);
  job.warn(model.warnings);
  for (const auto& [input, value] : set) model.set(input, require_number(value.text, "--set " + input));
  return model;
}

std::vector<RunRequest> for_each_method(const SolverChoice& solver, RunRequest run) {
  run.dt = solver.dt;
  run.until = solver.until;
  run.max_step = solver.max_step;
  run.max_steps = solver.max_steps;
  run.tolerance = solver.tolerance.value_or(run.tolerance);
  run.max_events = solver.max_events.value_or(run.max_events);
  run.extinct_below = solver.extinct_below.value_or(run.extinct_below);
  Strings names = method_names();
  names.emplace_back(kAdaptiveName);

  std::vector<RunRequest> requests;
  std::vector<bool> named(names.size());
  for (const auto& name : solver.method) {
    const auto found = find_name(names, name);
    if (!found)
      throw InputError(fmt::format("--method must be one of {}, not '{}'", join(names), shorten(name)));
    if (named[*found]) continue;
    named[*found] = true;
    run.adaptive = names[*found] == kAdaptiveName;
    run.method = run.adaptive ? std::nullopt : std::optional(static_cast<Method>(*found));
    requests.push_back(run);
  }
  if (requests.empty()) requests.push_back(run);
  return requests;
}

void warn_of_plan(Job& job, const SolverChoice& solver, const Model& model, const RunOptions& options) {
  Strings warnings = step_warnings(model, options);
  std::ranges::move(table_warnings(model, options.times[0], options.times.back()),
                    std::back_inserter(warnings));
  if (solver.max_step && !is_adaptive(options.method) && solver.method.size() < 2)
    warnings.push_back(
        fmt::format("--max-step limits the adaptive methods, so {} ignores it", name_of(options.method)));
  if (model.first_row > options.times.back())
    warnings.push_back(
        fmt::format("the run ends before @ trans={}, so all of its rows are kept", *model.first_row));
  for (const auto& warning : warnings) job.warn({"warning: " + warning});
}

AgentSettings agent_settings_of(const Settings& set, const Value& until, std::optional<double> max_animals) {
  AgentSettings settings;
  if (!until.text.empty()) settings.set("years", until.text);
  for (const auto& [name, value] : set) settings.set(name, value.text);
  settings.max_animals = max_animals.value_or(settings.max_animals);
  if (settings.sheep + settings.wolves > settings.max_animals)
    throw InputError(
        fmt::format("{:.0f} animals at the start are past the cap of {:.0f}; raise --max-animals",
                    settings.sheep + settings.wolves, settings.max_animals));
  return settings;
}

}  // namespace tercafs::api
