#pragma once

#include "studies/fit/likelihood.hpp"

// What the slopes at the best fit say of its uncertainty. `precision` is the share of an unknown's effect
// that those slopes can still tell from the others' effects.
namespace tercafs {

constexpr double kPrecisionOfSlopes = 1e-7;

/// The misfit, and the estimates with their standard errors and Wald intervals. It has no warnings yet.
Fit fit_at(const Likelihood& likelihood, const Unknowns& unknowns, const Optimum& best,
           double precision = kPrecisionOfSlopes);

/// Data of 0 at every time, whose differences from a model are therefore its curves.
Observations zeros_at(const std::vector<double>& times, const Observations& data);

/// For each series, where its true curve lies with 95% confidence, by the delta method. `curve` gives the
/// differences from `zeros`, and `positive` marks the series that cannot fall below 0. Empty if the slopes
/// cannot be had.
std::vector<Band> confidence_bands(const Likelihood& likelihood, const Optimum& best,
                                   const Observations& zeros, const ResidualFunction& curve,
                                   const std::vector<bool>& positive, double precision = kPrecisionOfSlopes);

}  // namespace tercafs
