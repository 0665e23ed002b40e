#include <fmt/format.h>

#include <algorithm>

#include "cli/analysis_input.hpp"
#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/model_input.hpp"
#include "cli/results.hpp"
#include "cli/work.hpp"
#include "common/variation.hpp"
#include "comparison/analysis/long_run/long_run.hpp"
#include "comparison/analysis/equilibria/phase_plane.hpp"
#include "comparison/analysis/equilibria/equilibria_report.hpp"
#include "comparison/analysis/long_run/attractor_report.hpp"
#include "comparison/analysis/long_run/regimes.hpp"
#include "comparison/analysis/long_run/season.hpp"
#include "comparison/report/model_report.hpp"
#include "comparison/analysis/continuation/branch_report.hpp"

namespace tercafs::cli {
namespace {

/// The parameters that --vary names, and their values.
std::vector<RegimeMap::Side> varied_sides(const Arguments& arguments, const Model& model) {
  const auto pairs = arguments.pairs("vary");
  if (pairs.size() > 2)
    throw InputError("analyse can --vary one parameter or two; for more, use 'tercafs sweep'");
  const bool is_grid = pairs.size() == 2;

  std::vector<RegimeMap::Side> sides;
  for (const auto& [name, text] : pairs) {
    RegimeMap::Side side{.input = model.index_of(name)};
    // A diagram of equilibria can also vary a start that sets a conserved total.
    if (side.input < model.variables && (is_grid || model.uses_time()))
      throw InputError(fmt::format("--vary needs a parameter, and {} is a variable", name));
    if (!sides.empty() && sides[0].input == side.input)
      throw InputError(fmt::format("--vary names {} twice", name));

    const Variation variation = Variation(name, text).with_points(is_grid ? 41 : 121);
    if (variation.size() > (is_grid ? 500 : 5000))
      throw InputError(is_grid ? "--vary: a map of regimes has at most 500 values each way"
                               : "--vary: a bifurcation diagram has at most 5000 values");
    if (is_grid && variation.low() == variation.high())
      throw InputError(fmt::format("--vary {}: a map of regimes needs two values or more each way", name));
    for (std::size_t i = 0; i < variation.size(); ++i) side.values.push_back(variation[i]);
    if (is_grid) std::ranges::sort(side.values);
    sides.push_back(std::move(side));
  }
  return sides;
}

/// A model with seasons has no equilibria, but it has a long run.
void check_seasonal(const Arguments& arguments, const Model& model) {
  if (!season_of(model, model.values))
    throw InputError(
        fmt::format("the rates of {} depend on t and do not repeat, so it has no long run to analyse; use "
                    "'tercafs model', "
                    "or write a season with sin, cos or mod of t",
                    model.name));
  if (model.variables > kMostAttractorVariables)
    throw InputError(fmt::format("{} has {} variables; the limit for analysis is {}", model.name,
                                 model.variables, kMostAttractorVariables));
  arguments.refuse({{"from"}}, "a seasonal model, which has no phase plane");
}

/// Draws what runs from the model's start go on doing behind the branches of equilibria.
Figure with_long_runs(Figure figure, const Model& model, const RunOptions& options,
                      const RegimeMap::Side& side, std::size_t threads) {
  const auto [from, to] = std::ranges::minmax(side.values);
  const auto lines = long_run_lines(model, options, side.input, from, to, threads);
  for (std::size_t i = 0; i < lines.size(); ++i)
    figure.panels[i].lines.insert(figure.panels[i].lines.begin(), lines[i].begin(), lines[i].end());
  if (!lines[0].empty()) figure.caption += " Green shows what is left late in a run from the model's start.";
  return figure;
}

int analyse(const Arguments& arguments) {
  const auto [model, options, starts, had_shocks] = analysis_input_of(arguments);
  const auto sides = varied_sides(arguments, model);
  const std::size_t threads = threads_of(arguments);
  const bool seasonal = model.uses_time();
  if (seasonal) check_seasonal(arguments, model);
  Report report{model.heading()};
  const auto equilibria = seasonal ? std::vector<Equilibrium>{} : steady::report_equilibria(model, report);
  std::optional<steady::BranchResults> branches;
  if (sides.size() == 1 && !seasonal)
    branches = steady::report_branches(model, sides[0].input, sides[0].values, report);

  Results results(arguments, {"phase", "bifurcation", "regimes", "equilibria.csv", "bifurcation.csv",
                              "changes.csv", "attractor.csv", "regimes.csv"});
  report.inputs = {value_table(model)};
  if (had_shocks) report.notes.emplace_back("The shocks are left out.");
  if (seasonal) {
    report.notes.emplace_back("The rates depend on t, so no equilibria are sought.");
  } else {
    results.write("equilibria.csv", csv_of(steady::equilibria_frame(model, equilibria)));
    if (results.wants_plots()) report.figures = {phase_plane(model, options, equilibria, starts)};
  }

  const Attractor attractor = find_attractor(model, options);
  results.write("attractor.csv", csv_of(attractor_frame(attractor)));
  describe_attractor(model, attractor, report);

  if (sides.size() == 2) {
    const RegimeMap map = regime_map(model, options, sides[0], sides[1], threads);
    results.write("regimes.csv", csv_of(regime_frame(model, map)));
    report.results.push_back(regime_table(map));
    report.figures.push_back(regime_figure(model, map));
  } else if (sides.size() == 1 && seasonal) {
    const SeasonalSurvey survey =
        survey_seasons(model, options, sides[0].input, sides[0].values, results.wants_plots(), threads);
    results.write("bifurcation.csv", csv_of(survey.states));
    report.results.push_back(survey.stretches);
    if (survey.orbit_diagram) report.figures.push_back(*survey.orbit_diagram);
  } else if (branches) {
    results.write("bifurcation.csv", csv_of(branches->equilibria));
    results.write("changes.csv", csv_of(branches->changes));
    if (results.wants_plots()) {
      Figure figure = with_long_runs(branches->figure, model, options, sides[0], threads);
      if (!figure.panels[0].lines.empty()) report.figures.push_back(std::move(figure));
    }
  }
  return results.finish(report);
}

}  // namespace

Command analyse_command() {
  return {"analyse",
          "MODEL",
          "Find a model's equilibria, their stability, its nullclines and its long run",
          {{kSetOption,
            {"vary", "NAME=FROM:TO",
             "Draw a bifurcation diagram, or with two a map of regimes; :STEP may follow", true},
            {"from", "x=1,y=2", "Start an orbit here", true},
            kThreadsOption,
            kUntilOption,
            kMaxStepOption},
           output_options()},
          {"tercafs analyse lv-logistic", "tercafs analyse rosenzweig-macarthur --vary K=50:400",
           "tercafs analyse competition --vary b12=0:0.04 --vary b21=0:0.04"},
          analyse};
}

}  // namespace tercafs::cli
