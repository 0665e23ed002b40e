#pragma once

#include "studies/fit/deck/misfit.hpp"
#include "studies/fit/fit.hpp"

namespace tercafs {

/// Moves each input that `fit` leaves undetermined back to the deck's value, if the others can make up for it
/// to within the data's errors. The search leaves such an input anywhere, even at an absurd value.
Minimum nearest_to_deck(Misfit& misfit, const Minimum& best, const Fit& fit);

/// The estimates at the best fit, their intervals, and warnings that name the inputs the data leave open.
/// `other_optima` are the ends of other searches: one that fits as well widens the intervals to hold it.
Fit assess_deck_fit(Misfit& misfit, const Minimum& best, const std::vector<Minimum>& other_optima);

}  // namespace tercafs
