#include <cmath>
#include <memory>

#include "cli/agent_input.hpp"
#include "comparison/agents/daily_run.hpp"
#include "lab/engine/calls.hpp"
#include "lab/engine/job.hpp"
#include "lab/engine/report_values.hpp"

namespace tercafs::lab {
namespace {

std::unique_ptr<DailyRun>& current_run() {
  static std::unique_ptr<DailyRun> run;
  return run;
}

val frame_value(const DailyRun& run, bool with_report) {
  val frame =
      object({{"time", run.time()},
              {"done", run.done()},
              {"map", figure_value(map_figure(run.settings(), run.world(), std::floor(run.time())))}});
  if (with_report) frame.set("report", report_value(agents_report(run.settings(), run.record())));
  return frame;
}

}  // namespace

val call_start_agents(const val& job) {
  current_run().reset();
  const cli::Arguments arguments = begin_job(job, "agents");
  current_run() =
      std::make_unique<DailyRun>(cli::agent_settings_of(arguments), cli::agent_random_of(arguments));
  return frame_value(*current_run(), true);
}

val call_step_agents(const val& days) {
  if (!current_run()) throw InputError("the agents have not been started");
  DailyRun& run = *current_run();
  const auto wanted = days.as<double>();
  bool has_news = false;
  for (int day = 0; day < wanted && !run.done(); ++day) has_news = run.live_a_day() || has_news;
  return frame_value(run, has_news || run.done());
}

}  // namespace tercafs::lab
