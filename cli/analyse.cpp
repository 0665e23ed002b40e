#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/model_input.hpp"
#include "cli/results.hpp"
#include "common/variation.hpp"
#include "comparison/analysis/analysis_report.hpp"
#include "comparison/analysis/phase_plane.hpp"
#include "comparison/model_report.hpp"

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

std::optional<BifurcationDiagram> diagram_of(const Arguments& arguments, const Model& model,
                                             RunOptions options) {
  if (!arguments.has("vary")) return std::nullopt;
  const auto [name, text] = arguments.pairs("vary")[0];
  const std::size_t parameter = model.index_of(name);
  if (parameter < model.variables)
    throw InputError(fmt::format("--vary needs a parameter, and {} is a variable", name));
  const Variation variation = Variation(name, text).with_points(121);
  if (variation.size() > 5000) throw InputError("--vary: a bifurcation diagram has at most 5000 values");
  std::vector<double> values;
  for (std::size_t i = 0; i < variation.size(); ++i) values.push_back(variation[i]);
  if (!arguments.has("until"))
    options.times.back() = model.start + 10 * model.total;  // transients last long near a bifurcation
  return bifurcation_diagram(model, options, parameter, values);
}

int analyse(const Arguments& arguments) {
  const Model given = load_model(arguments);
  RunRequest request = request_of(arguments);
  request.method = given.exact_method();
  const Model model = deterministic_version(given, {}).first;
  const RunOptions options = plan_run(model, request);
  const auto starts = orbit_starts(arguments, model);
  const auto equilibria = EquilibriumFinder(model).find_all(model.values);
  const auto diagram = diagram_of(arguments, model, options);

  Results results(arguments, {"phase", "bifurcation", "equilibria.csv", "bifurcation.csv"});
  Report report = analysis_report(model, options, equilibria);
  report.inputs = {value_table(model)};
  if (!given.shocks.empty()) report.notes.emplace_back("The shocks are left out.");
  results.write("equilibria.csv", equilibria_csv(model, equilibria));
  if (results.wants_plots()) report.figures = {phase_plane(model, options, equilibria, starts)};
  if (diagram) {
    results.write("bifurcation.csv", bifurcation_csv(model, *diagram));
    report.results.push_back(change_table(model, *diagram));
    report.figures.push_back(bifurcation_figure(model, *diagram));
  }
  return results.finish(report);
}

}  // namespace

Command analyse_command() {
  return {"analyse",
          "MODEL",
          "Find a model's equilibria, their stability, its nullclines and its period",
          {{kSetOption,
            {"vary", "NAME=FROM:TO", "Draw a bifurcation diagram; :STEP may follow"},
            {"from", "x=1,y=2", "Start an orbit here", true},
            kUntilOption},
           output_options()},
          {"tercafs analyse lv-logistic", "tercafs analyse rosenzweig-macarthur --vary K=50:400"},
          analyse};
}

}  // namespace tercafs::cli
