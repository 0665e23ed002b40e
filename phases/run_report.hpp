#pragma once

#include "common/state.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// The adults of each class at the first and the last step of a tape.
TextTable count_table(const Tape& tape);
/// Every input with its origin.
TextTable input_table(const Deck& deck);
/// Says how much of this deck the paper gives, and which readings it takes.
Strings fidelity_notes(const Deck& deck);
/// Says so if the underfed die no faster than the fed, which a reader would not expect. Otherwise empty.
std::string hunger_note(const Deck& deck);
/// The climate, the preferenda, the gammas and the zone shares of a finished run.
std::vector<Figure> habitat_figures(const Common& common);

}  // namespace tercafs
