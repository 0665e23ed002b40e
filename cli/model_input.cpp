#include "cli/model_input.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "cli/results.hpp"
#include "comparison/language/catalogue.hpp"
#include "comparison/language/table_ends.hpp"
#include "comparison/solvers/steppers/step_warnings.hpp"

namespace tercafs::cli {

Options solver_options() {
  return {{"method", "NAME", "adaptive, euler, rk4, rk45, stiff, map, ssa or tau (default: the model's)"},
          {"dt", "STEP", "The step of euler, rk4 and tau"},
          kMaxStepOption,
          kUntilOption,
          {"extinct-below", "N", "Count a population below this as extinct"},
          {"tolerance", "E", "Relative error allowed in an adaptive step (default: 1e-10)"},
          {"max-events", "N", "Most events in one ssa run (default: 1e7)"},
          {"max-steps", "N", "Most steps in one run (default: 1e7 if adaptive, else 1e8)"}};
}

Model load_model(const Arguments& arguments) {
  Model model = tercafs::load_model(arguments.operands()[0]);
  warn(model.warnings);
  for (const auto& [name, value] : arguments.pairs("set"))
    model.set(name, require_number(value, "--set " + name));
  return model;
}

std::vector<RunRequest> for_each_method(const Arguments& arguments, RunRequest request) {
  Strings names = method_names();
  names.emplace_back(kAdaptiveName);

  std::vector<RunRequest> requests;
  std::vector<bool> named(names.size());
  for (const auto& name : arguments.list("method")) {
    const auto found = find_name(names, name);
    if (!found)
      throw InputError(fmt::format("--method must be one of {}, not '{}'", join(names), shorten(name)));
    if (named[*found]) continue;
    named[*found] = true;
    request.adaptive = names[*found] == kAdaptiveName;
    request.method = request.adaptive ? std::nullopt : std::optional(static_cast<Method>(*found));
    requests.push_back(request);
  }
  if (requests.empty()) requests.push_back(request);
  return requests;
}

RunRequest request_of(const Arguments& arguments) {
  RunRequest request{.dt = arguments.number("dt", kPositive),
                     .until = arguments.number("until", kAnyNumber),
                     .every = arguments.number("every", kPositive),
                     .max_steps = arguments.number("max-steps", whole_numbers(1, 1e15)),
                     .seed = seed_of(arguments),
                     .max_step = arguments.number("max-step", kPositive)};
  request.tolerance = arguments.number("tolerance", {.low = 1e-14, .high = 1e-2}).value_or(request.tolerance);
  request.max_events = arguments.number("max-events", whole_numbers(1, 1e15)).value_or(request.max_events);
  request.extinct_below = arguments.number("extinct-below", kNotNegative).value_or(0);
  return request;
}

void warn_of_plan(const Arguments& arguments, const Model& model, const RunOptions& options) {
  Strings warnings = step_warnings(model, options);
  std::ranges::move(table_warnings(model, options.times[0], options.times.back()),
                    std::back_inserter(warnings));
  if (arguments.has("max-step") && !is_adaptive(options.method) && arguments.list("method").size() < 2)
    warnings.push_back(
        fmt::format("--max-step limits the adaptive methods, so {} ignores it", name_of(options.method)));
  if (model.first_row > options.times.back())
    warnings.push_back(
        fmt::format("the run ends before @ trans={}, so all of its rows are kept", *model.first_row));
  for (const auto& warning : warnings) warn({"warning: " + warning});
}

}  // namespace tercafs::cli
