#include "comparison/agents/agents.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace tercafs {
namespace {

constexpr int kDays = 365;

double swing_of(const std::vector<double>& counts) {
  const auto [least, most] = std::ranges::minmax(counts);
  return most > 0 ? (most - least) / (most + least) : 1;
}

/// Adds a year to the run. False if the animals passed the cap in it.
bool live_a_year(World& world, bool daily, AgentRun& run) {
  double eaten = 0;
  double exposure = 0;
  for (int day = 0; day < kDays; ++day) {
    const double pairs = static_cast<double>(world.sheep.size()) * static_cast<double>(world.wolves.size());
    double meals = 0;
    if (pairs > 0) {  // with one species gone, nothing depends on where the other is
      world.move();
      meals = static_cast<double>(world.hunt().size());
    }
    eaten += meals;
    exposure += pairs / kDays;
    if (daily && !world.reproduce(1.0 / kDays, meals)) return false;
  }
  if (!daily && !world.reproduce(1, eaten)) return false;
  run.eaten += eaten;
  run.exposure += exposure;
  run.b.push_back(exposure > 0 ? eaten / exposure : kMissing);
  return true;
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
  World world(settings, random);
  AgentRun run{.b = {kMissing}};
  for (int year = 0;; ++year) {
    run.t.push_back(year);
    run.sheep.push_back(static_cast<double>(world.sheep.size()));
    run.wolves.push_back(static_cast<double>(world.wolves.size()));
    if (each_year) each_year(world, year);
    if (year >= settings.years) return run;
    if (live_a_year(world, settings.reproduction == 1, run)) continue;
    run.stop = {StopReason::animal_cap, year + 1.0,
                fmt::format("stopped in year {}: the animals would pass the cap of {:.0f}{}. Raise "
                            "--max-animals, or run fewer years.",
                            year + 1, settings.max_animals,
                            world.wolves.empty() ? ", since no wolves hold the sheep back" : "")};
    return run;
  }
}

}  // namespace tercafs
