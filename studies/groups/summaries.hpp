#pragma once

#include "studies/compare/compare.hpp"
#include "studies/groups/groups.hpp"

namespace tercafs {

/// One group's fit, drawn from the same table and report as a single fit's.
GroupResult group_result(const std::string& model_name, const Observations& data, const Fit& fit);
/// One group's comparison, with a panel for the best model of each series.
GroupResult group_result(const Comparison& comparison);

}  // namespace tercafs
