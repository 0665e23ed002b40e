#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/model_input.hpp"
#include "cli/results.hpp"
#include "comparison/report/model_report.hpp"
#include "comparison/report/run_remarks.hpp"
#include "comparison/report/shown.hpp"
#include "comparison/theory/theory.hpp"

namespace tercafs::cli {
namespace {

std::string method_file(std::string_view method) { return fmt::format("series-{}.csv", method); }

std::string stopped_name(const RunOptions& options, bool is_alone) {
  const std::string name = chosen_name(options);
  return name == kAdaptiveName && is_alone ? "The run" : name;
}

void save_run(Results& results, const std::string& name, const Model& model, const RunOptions& options,
              const Trajectory& run) {
  results.write_if_wanted(name, [&](OutputFile& file) {
    const MethodRun shown = shown_part(model, options, run);
    write_series(file, shown_names(model), shown.options.times, shown.run);
  });
  results.mark_if_partial(name, run.stop);
}

void run_many(const Arguments& arguments, const Model& model, const RunOptions& options, std::size_t runs,
              Results& results, Report& report) {
  const Ensemble ensemble =
      run_ensemble(model, options, runs, threads_of(arguments), progress_bar(arguments));
  save_run(results, "series.csv", model, options, ensemble.first);
  results.write_if_wanted("summary.csv", [&](OutputFile& file) {
    const ShownEnsemble shown = shown_part(model, options, ensemble);
    write_summary(file, shown_names(model), shown.times, shown.ensemble);
  });
  results.mark_if_partial("summary.csv", report.stop = ensemble.stop);
  report.results = {final_table(model, options, ensemble),
                    theory_table({model, options, ensemble.first, &ensemble})};
  if (!model.events.empty()) {
    TextTable& events = report.results.emplace_back(event_table(model, {{options, ensemble.first}}));
    events.heading += " in the first run";
  }
  if (ensemble.quantile_runs < ensemble.runs)
    report.notes.push_back(fmt::format(
        "Quantiles come from the first {} runs, to bound memory; means, deviations and extinctions from all.",
        ensemble.quantile_runs));
  if (results.wants_plots())
    report.figures = ensemble_figures(model, options, ensemble, arguments.has("log"));
}

void run_each_method(const Arguments& arguments, const Model& model, std::vector<MethodRun>& runs,
                     std::uint64_t stream, Results& results, Report& report) {
  for (auto& [options, run] : runs) {
    run = simulate(model, options, stream);
    if (runs.size() > 1) save_run(results, method_file(chosen_name(options)), model, options, run);
    if (run.stop && !report.stop)
      report.stop = {run.stop.reason, run.stop.time,
                     fmt::format("{} {}", stopped_name(options, runs.size() == 1), run.stop.message)};
  }
  save_run(results, "series.csv", model, runs[0].options, runs[0].run);
  report.results = {final_table(model, runs)};
  add_run_remarks(report, model, runs);
  for (const auto& [options, run] : runs) {
    if (!results.wants_report()) break;
    TextTable& theory = report.results.emplace_back(theory_table({model, options, run, nullptr, stream}));
    if (runs.size() > 1) theory.heading += ": " + method_label(options);
  }
  if (results.wants_plots()) report.figures = run_figures(model, runs, arguments.has("log"));
}

int run_model(const Arguments& arguments) {
  const Model model = load_model(arguments);
  RunRequest request = request_of(arguments);
  request.runs = arguments.count("runs", 1, 1, 1e12);
  const std::uint64_t stream = arguments.serial("stream", 0);
  threads_of(arguments);
  std::vector<MethodRun> runs;
  for (const RunRequest& each : for_each_method(arguments, request)) {
    runs.push_back({plan_shown_run(model, each)});
    check_starts(model, runs.back().options.method);
  }
  if (request.runs > 1 && runs.size() > 1) throw InputError("--runs takes one --method at a time");
  if (request.runs > 1) arguments.refuse({{"stream"}}, "an ensemble, whose runs use the streams from 0 on");
  if (request.dt && runs.size() == 1 && is_adaptive(runs[0].options.method) && !arguments.has("method"))
    warn(
        {"warning: the adaptive method chooses its own steps, so --dt only spaces the rows; for fixed steps "
         "add "
         "--method rk4 or euler"});
  for (const MethodRun& each : runs) warn_of_plan(arguments, model, each.options);

  Strings names{"series", "phase", "drift", "extinction", "series.csv", "summary.csv"};
  for (const auto& method : method_names()) names.push_back(method_file(method));
  names.push_back(method_file(kAdaptiveName));
  Results results(arguments, names);
  Report report{model.heading()};
  report.inputs = {value_table(model)};
  if (request.runs > 1) {
    run_many(arguments, model, runs[0].options, request.runs, results, report);
  } else {
    run_each_method(arguments, model, runs, stream, results, report);
  }
  return results.finish(report);
}

}  // namespace

Command model_command() {
  return {"model",
          "MODEL",
          "Run a built-in model or a model file; --method euler,rk4 overlays methods",
          {{kSetOption},
           solver_options(),
           {{"every", "STEP", "The time between rows"},
            {"runs", "N", "Repeat a random run and summarise the spread"},
            kSeedOption,
            {"stream", "N", "Repeat run N of an ensemble or a sweep (default: 0)"},
            kThreadsOption,
            {"log", "", "Draw on a logarithmic scale"}},
           output_options()},
          {"tercafs model lv --set a=1.5 --until 50", "tercafs model lv --method euler,rk4 --dt 0.05",
           "tercafs model birth-death --method ssa --runs 1000"},
          run_model};
}

}  // namespace tercafs::cli
