#include <fmt/format.h>

#include <algorithm>

#include "api/model_input.hpp"
#include "api/previews.hpp"
#include "common/variation.hpp"
#include "comparison/analysis/continuation/branch_report.hpp"
#include "comparison/analysis/equilibria/equilibria_report.hpp"
#include "comparison/analysis/equilibria/phase_plane.hpp"
#include "comparison/analysis/long_run/attractor_report.hpp"
#include "comparison/analysis/long_run/long_run.hpp"
#include "comparison/analysis/long_run/regimes.hpp"
#include "comparison/analysis/long_run/season.hpp"
#include "comparison/report/model_report.hpp"
#include "comparison/report/run_remarks.hpp"

namespace tercafs::api {
namespace {

[[noreturn]] void refuse_start(std::string_view given) {
  throw InputError(
      fmt::format("--from needs variables and their starts, such as x=1,y=2, not '{}'", shorten(given)));
}

Field from_field(std::vector<Settings>& from) {
  return {{"from", "x=1,y=2", "Start an orbit here", true}, !from.empty(), [&from](const std::string& given) {
            Settings& start = from.emplace_back();
            for (const auto item : words(given, ",; ")) {
              const auto sides = split(item, '=');
              if (sides.size() != 2) refuse_start(given);
              start.emplace_back(sides[0], std::string(sides[1]));
            }
          }};
}

std::vector<double> orbit_start(const Settings& start, Model model) {
  Strings given;
  for (const auto& [name, value] : start) given.push_back(name + "=" + value.text);
  for (const auto& [name, value] : start) {
    if (model.index_of(name) >= model.variables) refuse_start(join(given, ","));
    model.set(name, require_number(value.text, "--from"));
  }
  return model.values;
}

struct AnalysisInput {
  Model model{};  ///< without its shocks
  RunOptions options{};
  std::vector<std::vector<double>> starts{};  ///< of the orbits that are asked for
  bool had_shocks = false;
};

AnalysisInput analysis_input_of(const AnalyseRequest& request, Job& job) {
  const Model given = load_model(job, request.model, request.set);
  if (!given.is_plain())
    throw InputError(
        fmt::format("analyse cannot handle {}, which {} has; use 'tercafs model' or 'tercafs sweep'",
                    special_features(given), given.name));
  AnalysisInput input{.model = deterministic_version(given, {}).first, .had_shocks = !given.shocks.empty()};
  input.options = plan_run(input.model,
                           {.until = request.until, .max_step = request.max_step, .adaptive = !given.is_map});
  for (const Settings& start : request.from) input.starts.push_back(orbit_start(start, input.model));
  return input;
}

/// The parameters that --vary names, and their values.
std::vector<RegimeMap::Side> varied_sides(const Settings& vary, const Model& model) {
  const auto pairs = as_text(vary);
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
void check_seasonal(const Job& job, const Model& model) {
  if (!season_of(model, model.values))
    throw InputError(
        fmt::format("the rates of {} depend on t and do not repeat, so it has no long run to analyse; use "
                    "'tercafs model', or write a season with sin, cos or mod of t",
                    model.name));
  if (model.variables > kMostAttractorVariables)
    throw InputError(fmt::format("{} has {} variables; the limit for analysis is {}", model.name,
                                 model.variables, kMostAttractorVariables));
  job.refuse({"from"}, "a seasonal model, which has no phase plane");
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

Result analyse(const AnalyseRequest& request, Job& job) {
  const auto [model, options, starts, had_shocks] = analysis_input_of(request, job);
  const auto sides = varied_sides(request.vary, model);
  const std::size_t threads = job.threads();
  const bool seasonal = model.uses_time();
  if (seasonal) check_seasonal(job, model);
  Report report{model.heading()};
  const auto equilibria = seasonal ? std::vector<Equilibrium>{} : steady::report_equilibria(model, report);
  std::optional<steady::BranchResults> branches;
  if (sides.size() == 1 && !seasonal)
    branches = steady::report_branches(model, sides[0].input, sides[0].values, report);

  job.open_folder({"phase", "bifurcation", "regimes", "equilibria.csv", "bifurcation.csv", "changes.csv",
                   "attractor.csv", "regimes.csv"});
  report.inputs = {value_table(model)};
  if (had_shocks) report.notes.emplace_back("The shocks are left out.");
  if (seasonal) {
    report.notes.emplace_back("The rates depend on t, so no equilibria are sought.");
  } else {
    job.add_table("equilibria.csv", steady::equilibria_frame(model, equilibria));
    if (job.context.wants_figures) report.figures = {phase_plane(model, options, equilibria, starts)};
  }

  const Attractor attractor = find_attractor(model, options);
  job.add_table("attractor.csv", attractor_frame(attractor));
  describe_attractor(model, attractor, report);

  if (sides.size() == 2) {
    const RegimeMap map = regime_map(model, options, sides[0], sides[1], threads);
    job.add_table("regimes.csv", regime_frame(model, map));
    report.results.push_back(regime_table(map));
    report.figures.push_back(regime_figure(model, map));
  } else if (sides.size() == 1 && seasonal) {
    const SeasonalSurvey survey =
        survey_seasons(model, options, sides[0].input, sides[0].values, job.context.wants_figures, threads);
    job.add_table("bifurcation.csv", survey.states);
    report.results.push_back(survey.stretches);
    if (survey.orbit_diagram) report.figures.push_back(*survey.orbit_diagram);
  } else if (branches) {
    job.add_table("bifurcation.csv", branches->equilibria);
    job.add_table("changes.csv", branches->changes);
    if (job.context.wants_figures) {
      Figure figure = with_long_runs(branches->figure, model, options, sides[0], threads);
      if (!figure.panels[0].lines.empty()) report.figures.push_back(std::move(figure));
    }
  }
  return job.finish(std::move(report));
}

}  // namespace

Figure phase_plane_of(const AnalyseRequest& request, const Context& context) {
  Job job(context);
  const auto [model, options, starts, had_shocks] = analysis_input_of(request, job);
  if (model.uses_time())
    throw InputError(fmt::format("the rates of {} depend on t, so it has no phase plane", model.name));
  Report unused;
  return phase_plane(model, options, steady::report_equilibria(model, unused), starts);
}

Result run(const AnalyseRequest& request, const Context& context) {
  return perform(request, context, analyse);
}

Fields fields_of(AnalyseRequest& request) {
  return {operand(request.model),
          set_field(request.set),
          settings({"vary", "NAME=FROM:TO",
                    "Draw a bifurcation diagram, or with two a map of regimes; :STEP may follow", true},
                   request.vary),
          from_field(request.from),
          until_field(request.until),
          max_step_field(request.max_step)};
}

Command analyse_command() {
  return command_of<AnalyseRequest>(
      {"analyse",
       "MODEL",
       "Find a model's equilibria, their stability, its nullclines and its long run",
       {"tercafs analyse lv-logistic", "tercafs analyse rosenzweig-macarthur --vary K=50:400",
        "tercafs analyse competition --vary b12=0:0.04 --vary b21=0:0.04"},
       output_controls(true)});
}

}  // namespace tercafs::api
