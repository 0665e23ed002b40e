#pragma once

#include "studies/fit/fit.hpp"

// Reasons not to take a fit's intervals at their word.
namespace tercafs {

inline void add_warnings(Fit& fit, const Strings& warnings) {
  fit.warnings.insert(fit.warnings.end(), warnings.begin(), warnings.end());
}

/// Where an estimate has no standard error or a very large one, or the search had not converged.
Strings estimate_warnings(const Fit& fit, bool converged);

/// Where successive residuals are alike, or counts scatter more than Poisson's law allows.
Strings residual_warnings(const Observations& data, const Fit& fit);

/// Where an estimate lies on a bound, or its interval is open.
Strings interval_warnings(const Unknowns& unknowns, const Fit& fit);

}  // namespace tercafs
