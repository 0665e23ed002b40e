#pragma once

#include <functional>
#include "common/data_frame.hpp"
#include "common/errors.hpp"
#include "common/parallel.hpp"
#include "comparison/agents/world.hpp"
#include "plots/report.hpp"

namespace tercafs {

struct AgentRun {
  /// At the start and after each year. b is that year's, and is missing where a species was absent.
  std::vector<double> t{}, sheep{}, wolves{}, b{};
  double eaten = 0;
  double exposure = 0;  ///< sheep times wolves, summed over time in years
  Stop stop{};

  [[nodiscard]] double measured_b() const { return exposure > 0 ? eaten / exposure : kMissing; }
  /// In the order of summary_names(): the last counts, b, the swing, and whether and when a species died out.
  /// The swing is (most - least) / (most + least), averaged over the two species: 0 is steady and 1 a crash.
  [[nodiscard]] std::vector<double> summary() const;
  static Strings summary_names() { return {"sheep", "wolves", "b", "swing", "extinct", "extinct_year"}; }
};

/// `each_year` sees the world at the start and after each year.
AgentRun run_agents(const AgentSettings& settings, RandomStream random,
                    const std::function<void(const World&, double year)>& each_year = {});

/// The columns t, sheep, wolves and b.
DataFrame agents_frame(const AgentRun& run);
std::string agents_csv(const AgentRun& run);  ///< in compat/
/// The counts and the phase portrait over Lotka and Volterra's with the measured b, and b through time.
Report agents_report(const AgentSettings& settings, const AgentRun& run);
Figure map_figure(const AgentSettings& settings, const World& world, double year);

}  // namespace tercafs
