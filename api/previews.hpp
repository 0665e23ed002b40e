#pragma once

#include "api/requests.hpp"
#include "comparison/agents/daily_run.hpp"
#include "phases/overview/record.hpp"

// Parts of a command's work, for a door that redraws as the user moves a slider.
namespace tercafs::api {

/// The first run, from which world_figure draws any step.
RunRecord record_of(const RunDeckRequest& request, const Context& context);

/// The figure `phase`, without the rest of the analysis.
Figure phase_plane_of(const AnalyseRequest& request, const Context& context);

/// The run that the request asks for, to be played a day at a time.
std::unique_ptr<DailyRun> start_agents(const AgentsRequest& request);

struct TableOutline {
  Strings columns{};
  std::size_t rows = 0;
  /// What can be fitted. None if the request cannot pick series yet: the user needs the columns to put that
  /// right.
  Strings series{};
};
/// The table that a comparison would read.
TableOutline outline_of(const CompareRequest& request, const Context& context);

}  // namespace tercafs::api
