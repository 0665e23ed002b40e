#pragma once

#include "studies/fit/fit.hpp"

namespace tercafs {

/// Fits the inputs of a subject that `unknowns` name, within their bounds, starting from their present
/// values. `forecaster` is the subject again, with a run that is long enough for any forecast.
Fit fit_subject(const Subject& subject, const Subject& forecaster, const Observations& data,
                Unknowns unknowns, const FitOptions& options);

}  // namespace tercafs
