#pragma once

#include "lab/engine/values.hpp"
#include "plots/report.hpp"

// As lab/src/protocol.ts has them, and light enough for the page.
namespace tercafs::lab {

val figure_value(Figure figure);
val report_value(Report report);

}  // namespace tercafs::lab
