#pragma once

#include <span>

#include "common/state.hpp"

namespace tercafs {

/// The adults of each species, from those of each class.
std::vector<double> species_totals(const Deck& deck, std::span<const double> by_class);

/// Answers a fixed list of questions about a finished run with a tape, each in a sentence, or with nothing if
/// it does not apply. Two runs of one deck agree on a question if their sentences are the same. `own_finals`
/// are the species' final totals in the deck's own run. The mechanisms are tried on `common`, which
/// afterwards holds the same deck but not its results.
Strings statements_about(Common& common, std::span<const double> own_finals);

}  // namespace tercafs
