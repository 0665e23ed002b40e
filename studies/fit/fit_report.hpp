#pragma once

#include "studies/fit/fit.hpp"

// The parts that every fit's report shares.
namespace tercafs {

TextTable estimates_table(const Fit& fit);

/// Adds the measures of misfit that suit the residuals to a table of one row.
void add_misfit(TextTable& table, const Fit& fit);

/// The notes that a fit's error model calls for.
Strings error_model_notes(const Fit& fit);

}  // namespace tercafs
