#pragma once

#include "studies/fit/minimiser.hpp"

// Derivatives by differences, for the models that have no exact ones.
namespace tercafs {

/// The share of an unknown's effect that such derivatives can still tell from the others' effects.
constexpr double kPrecisionOfDifferences = 1e-5;

/// Fills in the Jacobian at `at`, where the residuals are `centre`. `function` is asked for residuals only,
/// and `noise` is how far each may be off by the solver's error.
void fill_differences(const ResidualFunction& function, const Coordinates& at, std::span<const double> steps,
                      std::span<const double> centre, std::span<const double> noise, Matrix& jacobian);

}  // namespace tercafs
