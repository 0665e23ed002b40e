#pragma once

#include "studies/fit/fit.hpp"

namespace tercafs {

/// Searches for the best values of the unknowns, and works out their errors, intervals and bands. The bands
/// cover `times` as far as the best curve can be run.
Fit estimate_unknowns(const Model& model, const Observations& data, const Unknowns& unknowns,
                      const FitOptions& options, std::vector<double> times);

}  // namespace tercafs
