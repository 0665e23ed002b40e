#include "cli/fit_groups.hpp"

#include <fmt/format.h>

#include "cli/fit_deck.hpp"
#include "cli/fit_input.hpp"
#include "studies/groups/summaries.hpp"

namespace tercafs::cli {
namespace {

std::string file_name_of(const DataSet& input) {
  return std::filesystem::path(input.table.name).filename().string();
}

}  // namespace

int fit_groups(const Arguments& arguments, const DataSet& input, const Model& model,
               const FitOptions& options) {
  const GroupOutput output{.title = fmt::format("{} fitted to {}", model.name, file_name_of(input)),
                           .csv = "fit.csv",
                           .figure = "fit",
                           .names = fit_outputs(arguments)};
  return run_groups(arguments, input, output, [&](const Table& rows, std::size_t group) {
    Model own = model;
    const Observations data = observe(rows, own.columns(), own.variables, input.map);
    GroupResult result = group_result(own.name, data, fit_model(own, data, options));
    const std::string heading = fmt::format("{}, where {}", output.title, group_name(input, group));
    result.model = fitted_model_text(arguments, own, heading, result.warnings);
    return result;
  });
}

int compare_groups(const Arguments& arguments, const DataSet& input, const Strings& outputs) {
  const GroupOutput output{.title = "The textbook models beside " + file_name_of(input),
                           .csv = "compare.csv",
                           .figure = "groups",
                           .names = outputs};
  const auto contenders = contenders_for(input.table, input.map);
  const FitOptions options = fit_options_of(arguments);
  return run_groups(arguments, input, output, [&](const Table& rows, std::size_t) {
    return group_result(compare(rows, contenders, options, 1));
  });
}

}  // namespace tercafs::cli
