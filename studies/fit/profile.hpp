#pragma once

#include "studies/fit/likelihood.hpp"

namespace tercafs {

/// A fall in the objective that is worth starting again for.
constexpr double kClearGain = 0.05;

/// The likelihood has a corner or a jump where a switch or an event meets one of the data's times, and a
/// descent sticks there before the other unknowns are at their best. This goes on from such a place, with
/// the unknowns `timings` held still.
Optimum maximise_between_jumps(const Likelihood& likelihood, Unknowns unknowns,
                               std::span<const std::size_t> timings, const Optimum& from, double tolerance,
                               int evaluations);

struct Profiles {
  /// The outermost places found that the data still allow, one for each end of each interval.
  std::vector<Coordinates> edges{};
  /// The best place met on the way, which may be better than the fit.
  Optimum best{};
};

/// Replaces the interval of each estimate by the values at which the other unknowns can still make up a fit
/// that is nearly as likely. `other_optima` are the ends of other descents, which may lie in other valleys,
/// and `given` are the model's own values, and `timings` are as in maximise_between_jumps. With
/// `may_give_up`, a clearly better fit ends the work.
Profiles profile_intervals(const Likelihood& likelihood, const Unknowns& unknowns, const Optimum& best,
                           const std::vector<Coordinates>& other_optima, std::span<const double> given,
                           std::span<const std::size_t> timings, std::span<Estimate> estimates,
                           bool may_give_up);

}  // namespace tercafs
