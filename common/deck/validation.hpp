#pragma once

#include <string>
#include <vector>

#include "common/deck/deck.hpp"
#include "common/text.hpp"

namespace tercafs {

constexpr double kMostTapeRows = 50e6;

/// Values that are each in range but do not go together.
struct Conflict {
  Strings names;  ///< the parameters involved, so that a reader can point at a card
  std::string message;
};

/// Cheap enough to ask before every run of a sweep.
std::vector<Conflict> conflicts_in(const Deck& deck);

/// Throws an InputError that lists every conflict.
void validate(const Deck& deck);

}  // namespace tercafs
