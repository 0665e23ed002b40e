#include "comparison/agents/agents.hpp"
#include <algorithm>
#include <cmath>

#include "api/model_input.hpp"
#include "api/previews.hpp"

namespace tercafs::api {
namespace {

RandomStream random_of(const AgentsRequest& request) {
  return {request.seed.value_or(1), request.stream.value_or(0)};
}

Result run_wolves_and_sheep(const AgentsRequest& request, Job& job) {
  constexpr double kMostFrames = 100;
  const AgentSettings settings = agent_settings_of(request.set, request.until, request.max_animals);
  if (!job.context.wants_figures) job.refuse({"animate"}, "a run with --no-plots");
  job.open_folder({"counts", "phase", "predation", "map", "series.csv"});
  const Progress& progress = job.context.progress;
  Figure map;
  std::vector<Figure> frames;
  const AgentRun run = run_agents(settings, random_of(request), [&](const World& world, double year) {
    if (progress) progress(year / std::max(1.0, settings.years));
    const bool is_due = std::fmod(year, std::ceil((settings.years + 0.5) / (kMostFrames + 0.5))) == 0;
    if (!job.context.wants_figures || (!is_due && year < settings.years)) return;
    map = map_figure(settings, world, year);
    if (request.animate) frames.push_back(map);
  });
  if (progress) progress(1);
  job.add_table("series.csv", agents_frame(run), run.stop);
  Report report = agents_report(settings, run);
  report.figures.push_back(map);
  Result result = job.finish(std::move(report));
  result.frames = std::move(frames);
  return result;
}

}  // namespace

std::unique_ptr<DailyRun> start_agents(const AgentsRequest& request) {
  return std::make_unique<DailyRun>(agent_settings_of(request.set, request.until, request.max_animals),
                                    random_of(request));
}

Result run(const AgentsRequest& request, const Context& context) {
  return perform(request, context, run_wolves_and_sheep);
}

Fields fields_of(AgentsRequest& request) {
  return {set_field(request.set),
          text({"until", "YEARS", "The same as --set years=YEARS"}, request.until.text),
          max_animals_field(request.max_animals),
          flag({"animate", "", "Also write map.gif"}, request.animate),
          seed_field(request.seed),
          {.option = {"threads", "N", "Has no effect: one run takes one thread"},
           .read = [](const std::string&) {}},
          serial({"stream", "N", "Repeat run N of a sweep (default: 0)"}, request.stream)};
}

Command agents_command() {
  return command_of<AgentsRequest>(
      {"agents",
       "",
       "Run the wolf-sheep agent model; 'tercafs explain agents' lists its inputs",
       {"tercafs agents", "tercafs agents --set wood=0.3 --set distance=30 --until 30 --animate"},
       output_controls(false)});
}

}  // namespace tercafs::api
