#pragma once

#include "common/state.hpp"

namespace tercafs {

/// Phase 6: adds the cycle to the tape, up to the step before a stop.
void pp6(Common& common);
/// Writes one zone's last `steps` steps, with eggs and young as 0 outside their periods, and finds the
/// largest count.
void bande(Common& common, std::size_t zone, std::size_t steps);

/// Gives a tape the mating, egg and juvenile periods of its deck.
void mark_periods(Tape& tape, const Deck& deck);

}  // namespace tercafs
