#pragma once

#include "common/deck/deck.hpp"
#include "common/text.hpp"

namespace tercafs {

/// Whether the deck declares species, or zones, of its own.
bool has_own_species(const Deck& deck);
bool has_own_zones(const Deck& deck);

/// A sentence that names what the deck uses beyond the model of 1970. Empty if nothing.
std::string beyond_1970(const Deck& deck);

/// A warning if the deck gives values for plants that it does not have.
Strings idle_inputs(const Deck& deck);

/// Throws an InputError under CHANCE=YES, for a study that would take luck for the effect of an input.
void require_no_chance(const Deck& deck, std::string_view study);

}  // namespace tercafs
