#pragma once

#include "common/deck/deck.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// Says in the image that a figure of this deck, or of variations on it, is no 1970 result.
void mark_reconstruction(Figure& figure, const Deck& deck);
/// The same for every figure of a report. Call it after the last figure is added.
void mark_reconstruction(Report& report, const Deck& deck);

}  // namespace tercafs
