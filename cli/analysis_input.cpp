#include "cli/analysis_input.hpp"

#include <fmt/format.h>

#include "cli/model_input.hpp"
#include "common/errors.hpp"
#include "comparison/report/run_remarks.hpp"

namespace tercafs::cli {
namespace {

std::vector<std::vector<double>> orbit_starts(const Arguments& arguments, const Model& model) {
  std::vector<std::vector<double>> starts;
  for (const auto& text : arguments.all("from")) {
    Model moved = model;
    for (const auto item : words(text, ",; ")) {
      const auto sides = split(item, '=');
      if (sides.size() != 2 || model.index_of(sides[0]) >= model.variables)
        throw InputError(
            fmt::format("--from needs variables and their starts, such as x=1,y=2, not '{}'", shorten(text)));
      moved.set(sides[0], require_number(sides[1], "--from"));
    }
    starts.push_back(moved.values);
  }
  return starts;
}

}  // namespace

AnalysisInput analysis_input_of(const Arguments& arguments) {
  const Model given = load_model(arguments);
  if (!given.is_plain())
    throw InputError(
        fmt::format("analyse cannot handle {}, which {} has; use 'tercafs model' or 'tercafs sweep'",
                    special_features(given), given.name));
  RunRequest request = request_of(arguments);
  request.adaptive = !given.is_map;

  AnalysisInput input{.model = deterministic_version(given, {}).first, .had_shocks = !given.shocks.empty()};
  input.options = plan_run(input.model, request);
  input.starts = orbit_starts(arguments, input.model);
  return input;
}

}  // namespace tercafs::cli
