#include <fmt/format.h>

#include "api/commands/fit_parts.hpp"
#include "api/file_kind.hpp"
#include "api/model_input.hpp"
#include "studies/annotate.hpp"
#include "studies/fit/model/fitted_file.hpp"
#include "studies/groups/summaries.hpp"

namespace tercafs::api {
namespace {

Field bound_field(std::vector<std::pair<std::string, Range>>& bounds) {
  static constexpr Option kBound{"bound", "NAME=LOW:HIGH",
                                 "Keep an unknown in a range. Either end may be left out", true};
  return {kBound, !bounds.empty(), [&bounds](const std::string& given) {
            const auto [name, span] = name_and_value(kBound, given);
            const auto ends = split(span, ':');
            if (ends.size() != 2 || trim(span, ": ").empty())
              throw InputError(fmt::format(
                  "--bound {0}: write {0}=LOW:HIGH, {0}=LOW: or {0}=:HIGH, not '{1}'", name, shorten(span)));
            Range range;
            if (!trim(ends[0]).empty()) range.low = require_number(trim(ends[0]), "--bound " + name);
            if (!trim(ends[1]).empty()) range.high = require_number(trim(ends[1]), "--bound " + name);
            bounds.emplace_back(name, range);
          }};
}

/// The file of the fitted model, which finds its tables from `out`. Empty, with a warning, if there can be
/// none.
std::string fitted_model_text(const FitRequest& request, const std::filesystem::path& out, const Model& model,
                              const std::string& heading, Strings& warnings) {
  namespace fs = std::filesystem;
  const auto from_results = [&](const std::string& table) {
    const fs::path path = fs::path(request.model).parent_path() / table;
    if (out.empty() || fs::path(table).is_absolute()) return path.string();
    std::error_code failure;
    const auto relative = fs::relative(fs::absolute(path), fs::absolute(out), failure);
    return (failure ? fs::absolute(path) : relative).string();
  };
  try {
    return fitted_file(model, heading, from_results);
  } catch (const InputError& error) {
    warnings.push_back(fmt::format("the fitted model is not written: {}", error.what()));
    return "";
  }
}

Result fit_groups(const FitRequest& request, Job& job, const DataSet& input, const Model& model,
                  const FitOptions& options) {
  const GroupOutput output{.title = fmt::format("{} fitted to {}", model.name, file_name_of(input)),
                           .table = "fit.csv",
                           .figure = "fit",
                           .names = fit_outputs(job.context)};
  return run_groups(job, input, output, [&](const Table& rows, std::size_t group) {
    Model own = model;
    const Observations data = observe(rows, own.columns(), own.variables, input.map);
    GroupResult result = group_result(own.name, data, fit_model(own, data, options));
    const std::string heading = fmt::format("{}, where {}", output.title, group_name(input, group));
    result.model = fitted_model_text(request, job.context.out, own, heading, result.warnings);
    return result;
  });
}

Result fit_to_table(const FitRequest& request, Job& job) {
  if (names_deck(job.inputs, request.model)) return fit_deck_to_table(request, job);
  job.refuse({"climate"}, "a model");
  Model model = load_model(job, request.model, request.set);
  FitOptions options = fit_options_of(request, [&](const std::string& name, std::string_view value) {
    model.set(name, require_number(value, "--fix " + name));
  });
  DataSet input = load_data(job, request, {model.columns(), model.variables > 1});
  options.until = forecast_end(request, input, 0);
  if (!input.groups.empty()) return fit_groups(request, job, input, model, options);
  const Observations data = observe(input.table, model.columns(), model.variables, input.map);
  const Fit fit = fit_model(model, data, options);

  job.open_folder(fit_outputs(job.context));
  job.add_table("fit.csv", fit_frame(fit));
  job.add_table("curve.csv", curves_frame(fit));
  Report report = fit_report(model.name, data, fit);
  annotate(report, input);
  if (const auto file = fitted_model_text(request, job.context.out, model, report.title, report.warnings);
      !file.empty())
    job.add_text("fitted.ode", file);
  return job.finish(std::move(report));
}

}  // namespace

Result run(const FitRequest& request, const Context& context) {
  return perform(request, context, fit_to_table);
}

Fields fields_of(FitRequest& request) {
  return Fields{operand(request.model),
                operand(request.data),
                map_field(request.map),
                residuals_field(request.residuals),
                list({"fix", "NAME[=VALUE]", "Hold a parameter or a start", true}, request.fix),
                list({"free", "NAME",
                      "Fit only these. A deck needs it, and takes families such as COUNT or ZET", true},
                     request.free),
                bound_field(request.bound),
                text({"until", "T", "Forecast: run the curve and its band on to this time or date"},
                     request.until.text),
                max_step_field(request.max_step),
                seed_field(request.seed),
                list({"by", "COLUMN[,COLUMN]",
                      "Fit each group of rows by itself. 'well' or 'series' fits each series of a wide table",
                      true},
                     request.by, "")} +
         fields_of(request.select) + deck_fields(request.set, request.climate, request.table);
}

Command fit_command() {
  return command_of<FitRequest>(
      {"fit",
       "MODEL DATA",
       "Fit a model, or some parameters of a deck, to a table",
       {"tercafs fit lv data/series/simulated-lv.csv --map x=prey --map y=predators",
        "tercafs fit 1970 data/series/simulated-census.csv --free VA,OG --residuals log"},
       output_controls(true)});
}

}  // namespace tercafs::api
