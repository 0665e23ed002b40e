#pragma once

#include "studies/fit/fit.hpp"
#include "studies/fit/model/model_curve.hpp"

namespace tercafs {

/// The best few ends of many rough descents, the best first. Throws an InputError if the model cannot be run
/// from any start.
std::vector<Coordinates> multistart_search(ModelCurve& curve, const Model& model, const Observations& data,
                                           const Unknowns& unknowns, const FitOptions& options);

}  // namespace tercafs
