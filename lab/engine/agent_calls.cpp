#include <cmath>
#include <memory>

#include "api/previews.hpp"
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
  current_run() = api::start_agents(api::request_of<api::AgentsRequest>(call_of(job, api::agents_command())));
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
