#pragma once

#include "studies/chance/deck_ensemble.hpp"
#include "studies/compare/birth_pulse.hpp"

namespace tercafs {

/// The deck's runs with whole animals beside those of stochastic Lotka-Volterra, as a section of a report:
/// how much wider their bands are, and why. `options.runs` is cut down for a long deck, unless it has
/// CHANCE=YES.
Report whole_animals_report(const Deck& deck, const BirthPulse& pulse, bool by_cycle,
                            EnsembleOptions options);

}  // namespace tercafs
