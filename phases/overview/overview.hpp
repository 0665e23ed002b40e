#pragma once

#include "phases/overview/record.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// Says why a species explodes or dwindles: beside its count in the report's first table, in notes, and in
/// the opening.
void explain_trends(Report& report, const RunRecord& record);

/// Puts the picture of the world before a report's figures, and the budgets after its leading ones.
void add_overview_figures(Report& report, const RunRecord& record);

}  // namespace tercafs
