#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/fit_deck.hpp"
#include "cli/fit_groups.hpp"
#include "cli/fit_input.hpp"
#include "cli/model_input.hpp"
#include "cli/results.hpp"

namespace tercafs::cli {
namespace {

int run_fit(const Arguments& arguments) {
  FitOptions options = fit_options_of(arguments);
  threads_of(arguments);
  if (names_deck(arguments.operands()[0])) return run_deck_fit(arguments);
  arguments.refuse({kClimateOption}, "a model");
  Model model = load_model(arguments);
  for (const auto& item : arguments.list("fix")) {
    const auto sides = split(item, '=');
    options.fixed.emplace_back(sides[0]);
    if (sides.size() > 1) model.set(sides[0], require_number(sides[1], "--fix " + options.fixed.back()));
  }
  DataSet input = load_data(arguments, arguments.operands()[1], {model.columns(), model.variables > 1});
  options.until = forecast_end(arguments, input);
  if (!input.groups.empty()) return fit_groups(arguments, input, model, options);
  const Observations data = observe(input.table, model.columns(), model.variables, input.map);
  const Fit fit = fit_model(model, data, options);

  Results results(arguments, fit_outputs(arguments));
  results.write("fit.csv", fit_csv(fit));
  results.write("curve.csv", curves_csv(fit));
  Report report = fit_report(model.name, data, fit);
  annotate(report, input);
  if (const auto text = fitted_model_text(arguments, model, report.title, report.warnings); !text.empty())
    results.write("fitted.ode", text);
  return results.finish(report);
}

}  // namespace

Command fit_command() {
  return {
      "fit",
      "MODEL DATA",
      "Fit a model, or some parameters of a deck, to a table",
      {{kMapOption,
        kResidualsOption,
        {"fix", "NAME[=VALUE]", "Hold a parameter or a start", true},
        {"free", "NAME", "Fit only these. A deck needs it, and takes families such as COUNT or ZET", true},
        kBoundOption,
        kForecastOption,
        kMaxStepOption,
        kSeedOption,
        kThreadsOption,
        kByOption},
       data_options(),
       deck_options(),
       output_options()},
      {"tercafs fit lv data/series/simulated-lv.csv --map x=prey --map y=predators",
       "tercafs fit 1970 data/series/simulated-census.csv --free VA,OG --residuals log"},
      run_fit};
}

}  // namespace tercafs::cli
