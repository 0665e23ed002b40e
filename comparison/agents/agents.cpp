#include "comparison/agents/agents.hpp"
#include <algorithm>
#include <cmath>

#include "comparison/agents/daily_run.hpp"

namespace tercafs {
namespace {

double swing_of(const std::vector<double>& counts) {
  const auto [least, most] = std::ranges::minmax(counts);
  return most > 0 ? (most - least) / (most + least) : 1;
}

}  // namespace

std::vector<double> AgentRun::summary() const {
  double extinct_year = kMissing;
  for (std::size_t i = 0; i < t.size() && std::isnan(extinct_year); ++i)
    if (sheep[i] == 0 || wolves[i] == 0) extinct_year = t[i];
  return {sheep.back(),
          wolves.back(),
          measured_b(),
          (swing_of(sheep) + swing_of(wolves)) / 2,
          std::isnan(extinct_year) ? 0.0 : 1.0,
          extinct_year};
}

AgentRun run_agents(const AgentSettings& settings, RandomStream random,
                    const std::function<void(const World&, double)>& each_year) {
  DailyRun run(settings, random);
  if (each_year) each_year(run.world(), 0);
  while (!run.done())
    if (run.live_a_day() && each_year) each_year(run.world(), run.time());
  return run.record();
}

}  // namespace tercafs
