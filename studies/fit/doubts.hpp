#pragma once

#include "studies/fit/fit.hpp"

// Reasons not to take a fit's intervals at their word.
namespace tercafs {

/// Where successive residuals are alike, or counts scatter more than Poisson's law allows.
Strings residual_warnings(const Observations& data, const Fit& fit);

/// Where an estimate lies on a bound, or its interval is open.
Strings interval_warnings(const Unknowns& unknowns, const Fit& fit);

}  // namespace tercafs
