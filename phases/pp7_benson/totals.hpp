#pragma once

#include "common/tape.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// The adults and the brood of all zones together, where moves between zones do not show.
Figure totals_figure(const Tape& tape, const std::string& title);

/// Starts a report with two sentences on what the tape shows, and the figure of its totals.
void open_with_totals(Report& report, const Tape& tape);

}  // namespace tercafs
