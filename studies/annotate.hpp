#pragma once

#include "common/tables/data_set.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// Adds the notes and warnings of the data to a report on them, and puts units or dates on its axes of time.
void annotate(Report& report, const DataSet& data);

}  // namespace tercafs
