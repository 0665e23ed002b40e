#include <fmt/format.h>

#include "api/model_input.hpp"
#include "comparison/report/model_report.hpp"
#include "comparison/report/run_remarks.hpp"
#include "comparison/report/shown.hpp"
#include "comparison/solvers/accumulator.hpp"
#include "comparison/theory/theory.hpp"

namespace tercafs::api {
namespace {

std::string method_file(std::string_view method) { return fmt::format("series-{}.csv", method); }

std::string stopped_name(const RunOptions& options, bool is_alone) {
  const std::string name = chosen_name(options);
  return name == kAdaptiveName && is_alone ? "The run" : name;
}

void add_series(Job& job, const std::string& name, const std::shared_ptr<const Model>& model,
                const std::shared_ptr<const MethodRun>& whole) {
  const auto shown = [=] { return shown_part(*model, whole->options, whole->run); };
  job.add_file({.name = name,
                .write =
                    [=](OutputFile& file) {
                      const MethodRun part = shown();
                      write_series(file, shown_names(*model), part.options.times, part.run);
                    },
                .frame =
                    [=] {
                      const MethodRun part = shown();
                      return series_frame(shown_names(*model), part.options.times, part.run);
                    },
                .stop = whole->run.stop});
}

void run_many(const RunModelRequest& request, Job& job, const Model& model, MethodRun& first,
              Report& report) {
  const RunOptions& options = first.options;
  const Ensemble ensemble = run_ensemble(model, options, *request.runs, job.threads(), job.context.progress);
  first.run = ensemble.first;
  report.stop = ensemble.stop;
  report.results = {final_table(model, options, ensemble),
                    theory_table({model, options, ensemble.first, &ensemble})};
  if (!model.events.empty()) {
    TextTable& events = report.results.emplace_back(event_table(model, {first}));
    events.heading += " in the first run";
  }
  if (ensemble.quantile_runs < ensemble.runs) report.notes.push_back(quantile_note(ensemble));
  if (job.context.wants_figures) report.figures = ensemble_figures(model, options, ensemble, request.log);

  add_series(job, "series.csv", std::make_shared<Model>(model), std::make_shared<MethodRun>(first));
  const ShownEnsemble shown = shown_part(model, options, ensemble);
  job.add_table("summary.csv", summary_frame(shown_names(model), shown.times, shown.ensemble), ensemble.stop);
}

void run_each_method(const RunModelRequest& request, Job& job, const Model& model,
                     std::vector<MethodRun> runs, Report& report) {
  const std::uint64_t stream = request.stream.value_or(0);
  for (auto& [options, run] : runs) {
    run = simulate(model, options, stream);
    if (run.stop && !report.stop)
      report.stop = {run.stop.reason, run.stop.time,
                     fmt::format("{} {}", stopped_name(options, runs.size() == 1), run.stop.message)};
  }
  report.results = {final_table(model, runs)};
  add_run_remarks(report, model, runs);
  for (const auto& [options, run] : runs) {
    if (!job.context.wants_summary) break;
    TextTable& theory = report.results.emplace_back(theory_table({model, options, run, nullptr, stream}));
    if (runs.size() > 1) theory.heading += ": " + method_label(options);
  }
  if (job.context.wants_figures) report.figures = run_figures(model, runs, request.log);

  const auto kept_model = std::make_shared<const Model>(model);
  std::vector<std::shared_ptr<const MethodRun>> kept;
  for (MethodRun& each : runs) {
    kept.push_back(std::make_shared<const MethodRun>(std::move(each)));
    if (runs.size() > 1)
      add_series(job, method_file(chosen_name(kept.back()->options)), kept_model, kept.back());
  }
  add_series(job, "series.csv", kept_model, kept[0]);
}

Result run_model(const RunModelRequest& request, Job& job) {
  const Model model = load_model(job, request.model, request.set);
  const RunRequest common{
      .every = request.every, .seed = request.seed.value_or(1), .runs = request.runs.value_or(1)};
  std::vector<MethodRun> runs;
  for (const RunRequest& each : for_each_method(request.solver, common)) {
    runs.push_back({plan_shown_run(model, each)});
    check_starts(model, runs.back().options.method);
  }
  if (common.runs > 1 && runs.size() > 1) throw InputError("--runs takes one --method at a time");
  if (common.runs > 1) job.refuse({"stream"}, "an ensemble, whose runs use the streams from 0 on");
  if (request.solver.dt && request.solver.method.empty() && is_adaptive(runs[0].options.method))
    job.warn(
        {"warning: the adaptive method chooses its own steps, so --dt only spaces the rows; for fixed steps "
         "add --method rk4 or euler"});
  for (const MethodRun& each : runs) warn_of_plan(job, request.solver, model, each.options);

  Strings names{"series", "phase", "drift", "extinction", "series.csv", "summary.csv"};
  for (const auto& method : method_names()) names.push_back(method_file(method));
  names.push_back(method_file(kAdaptiveName));
  job.open_folder(names);
  Report report{model.heading()};
  report.inputs = {value_table(model)};
  if (common.runs > 1)
    run_many(request, job, model, runs[0], report);
  else
    run_each_method(request, job, model, std::move(runs), report);
  return job.finish(std::move(report));
}

}  // namespace

Result run(const RunModelRequest& request, const Context& context) {
  return perform(request, context, run_model);
}

Fields fields_of(RunModelRequest& request) {
  return Fields{operand(request.model), set_field(request.set)} + fields_of(request.solver) +
         Fields{
             number({"every", "STEP", "The time between rows"}, request.every, kPositive),
             count({"runs", "N", "Repeat a random run and summarise the spread"}, request.runs, 1, 1e12),
             seed_field(request.seed),
             serial({"stream", "N", "Repeat run N of an ensemble or a sweep (default: 0)"}, request.stream),
             flag({"log", "", "Draw on a logarithmic scale"}, request.log)};
}

Command model_command() {
  return command_of<RunModelRequest>(
      {"model",
       "MODEL",
       "Run a built-in model or a model file; --method euler,rk4 overlays methods",
       {"tercafs model lv --set a=1.5 --until 50", "tercafs model lv --method euler,rk4 --dt 0.05",
        "tercafs model birth-death --method ssa --runs 1000"},
       output_controls(true)});
}

}  // namespace tercafs::api
