#include "comparison/agents/agents.hpp"
#include <algorithm>
#include <cmath>

#include "cli/agent_input.hpp"
#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/results.hpp"
#include "cli/work.hpp"

namespace tercafs::cli {
namespace {

int run_wolves_and_sheep(const Arguments& arguments) {
  constexpr double kMostFrames = 100;
  const AgentSettings settings = agent_settings_of(arguments);
  const RandomStream random = agent_random_of(arguments);
  if (arguments.has("no-plots")) arguments.refuse({{"animate"}}, "a run with --no-plots");
  Results results(arguments, {"counts", "phase", "predation", "map", "series.csv"});
  const Progress progress = progress_bar(arguments);
  Figure map;
  std::vector<Figure> frames;
  const AgentRun run = run_agents(settings, random, [&](const World& world, double year) {
    if (progress) progress(year / std::max(1.0, settings.years));
    const bool is_due = std::fmod(year, std::ceil((settings.years + 0.5) / (kMostFrames + 0.5))) == 0;
    if (!results.wants_plots() || (!is_due && year < settings.years)) return;
    map = map_figure(settings, world, year);
    if (arguments.has("animate")) frames.push_back(map);
  });
  if (progress) progress(1);
  results.write("series.csv", agents_csv(run));
  results.mark_if_partial("series.csv", run.stop);
  Report report = agents_report(settings, run);
  report.figures.push_back(map);
  return results.finish(report, frames);
}

}  // namespace

Command agents_command() {
  return {"agents",
          "",
          "Run the wolf-sheep agent model; 'tercafs explain agents' lists its inputs",
          {{kSetOption,
            {"until", "YEARS", "The same as --set years=YEARS"},
            kMaxAnimalsOption,
            {"animate", "", "Also write map.gif"},
            kSeedOption,
            {"threads", "N", "Has no effect: one run takes one thread"},
            {"stream", "N", "Repeat run N of a sweep (default: 0)"}},
           output_options()},
          {"tercafs agents", "tercafs agents --set wood=0.3 --set distance=30 --until 30 --animate"},
          run_wolves_and_sheep};
}

}  // namespace tercafs::cli
