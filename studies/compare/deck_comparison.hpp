#pragma once

#include "studies/compare/compare.hpp"

namespace tercafs {

/// A deck's run as a table of adults, a row for each step or for the end of each cycle, as far as it got.
Table deck_table(const Deck& deck, bool by_cycle);

/// The b of Lotka and Volterra that the encounter integral gives: prey met in a step by one carnivore, for
/// each herbivore, with the starting mix of classes spread evenly over all zones.
double encounter_rate(const Deck& deck);

/// Malthus and Verhulst for the herbivores, competition for the first two, and Lotka-Volterra with b free and
/// with b from the encounter integral. The map may choose other series.
std::vector<Contender> deck_contenders(const Deck& deck, const Table& run, const ColumnMap& map);

/// Prey eaten a head against the number of prey: mass action, and Tercafs's satiation.
Figure functional_response(const Deck& deck, const Table& run);

}  // namespace tercafs
