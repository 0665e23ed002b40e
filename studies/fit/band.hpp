#pragma once

#include "studies/fit/likelihood.hpp"

namespace tercafs {

/// What a fit knows of its own uncertainty.
struct Uncertainty {
  const Likelihood& likelihood;
  const Optimum& best;
  const std::vector<Coordinates>& edges;  ///< from the profiles
  double precision = 0;                   ///< of the slopes, as in assess_within
};

/// For each observed series, where its true curve lies at each time with 95% confidence. The band comes from
/// the curve's slopes, and is widened to hold the curves at the ends of the intervals, which follow a skew or
/// an open end that slopes cannot show. Empty if the slopes cannot be had.
std::vector<Band> confidence_bands(const Model& model, const Observations& data, const Unknowns& unknowns,
                                   const FitOptions& options, const Uncertainty& uncertainty,
                                   const std::vector<double>& times);

}  // namespace tercafs
