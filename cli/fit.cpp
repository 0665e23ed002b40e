#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/fit_input.hpp"
#include "cli/model_input.hpp"
#include "cli/results.hpp"

namespace tercafs::cli {
namespace {

int publish_fit(const Arguments& arguments, const std::string& name, const Observations& data, const Fit& fit,
                const TextTable& inputs) {
  Results results(arguments, {"fit", "residuals", "fit.csv"});
  results.write("fit.csv", fit_csv(fit));
  Report report = fit_report(name, data, fit);
  if (!inputs.rows.empty()) report.inputs = {inputs};
  return results.finish(report);
}

int run_fit(const Arguments& arguments) {
  FitOptions options = fit_options_of(arguments);
  threads_of(arguments);
  const auto observed = [&](const Strings& names, std::size_t variables) {
    const Table table = load_table(arguments, arguments.operands()[1]);
    warn(table.warnings);
    return observe(table, names, variables, column_map_of(arguments));
  };
  if (names_deck(arguments.operands()[0])) {
    arguments.refuse({{"fix"}}, "a deck, where all is fixed but what --free names");
    const auto subject = deck_subject(load_deck(arguments));
    const Observations data = observed(subject->series(), subject->series().size());
    return publish_fit(arguments, subject->title(), data, calibrate(*subject, data, options),
                       subject->input_table());
  }
  arguments.refuse({kClimateOption}, "a model");
  Model model = load_model(arguments);
  for (const auto& item : arguments.list("fix")) {
    const auto sides = split(item, '=');
    options.fixed.emplace_back(sides[0]);
    if (sides.size() > 1) model.set(sides[0], require_number(sides[1], "--fix " + options.fixed.back()));
  }
  const Observations data = observed(model.columns(), model.variables);
  const Fit fit = fit_model(model, data, options);
  return publish_fit(arguments, model.name, data, fit, {});
}

}  // namespace

Command fit_command() {
  return {"fit",
          "MODEL DATA",
          "Fit a model, or some parameters of a deck, to a table by least squares",
          {{kMapOption,
            kResidualsOption,
            {"fix", "NAME[=VALUE]", "Hold a parameter or a start", true},
            {"free", "NAME", "Fit only these; a deck needs it", true},
            kSeedOption,
            kThreadsOption},
           deck_options(),
           output_options()},
          {"tercafs fit lv data/series/simulated-lv.csv --map x=prey --map y=predators",
           "tercafs fit 1970 data/series/simulated-census.csv --free VA,OG --residuals log"},
          run_fit};
}

}  // namespace tercafs::cli
