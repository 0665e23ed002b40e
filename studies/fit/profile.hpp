#pragma once

#include "studies/fit/likelihood.hpp"

namespace tercafs {

/// A fall in the score that is worth starting again for.
constexpr double kClearGain = 0.05;

struct Profiles {
  /// The outermost places found that the data still allow, one for each end of each interval.
  std::vector<Coordinates> edges{};
  /// The best place met on the way, which may be better than the fit.
  Optimum best{};
};

/// Replaces the interval of each estimate by the values at which the other unknowns can still make up a fit
/// that is nearly as likely. `rivals` are the ends of other descents, which may lie in other valleys, and
/// `given` are the model's own values. With `may_give_up`, a clearly better fit ends the work.
Profiles profile_intervals(const Likelihood& likelihood, const Unknowns& unknowns, const Optimum& best,
                           const std::vector<Coordinates>& rivals, std::span<const double> given,
                           std::span<Estimate> estimates, bool may_give_up);

}  // namespace tercafs
