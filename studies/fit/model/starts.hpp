#pragma once

#include "comparison/language/model.hpp"
#include "studies/fit/minimiser.hpp"
#include "studies/fit/observations.hpp"

namespace tercafs {

/// Informed places to start a fit from, the likeliest first.
///
/// None needs the model to be integrated along the data. The rates are matched to the changes between
/// neighbouring points: of the data, where every variable is observed, and of the model's own run stretched
/// to the data's sizes and to a range of time scales.
std::vector<Coordinates> informed_starts(const Model& model, const Observations& data,
                                         const Unknowns& unknowns);

}  // namespace tercafs
