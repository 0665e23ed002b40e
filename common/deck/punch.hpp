#pragma once

#include <string>

#include "common/deck/deck.hpp"

namespace tercafs {

/// The whole deck as numbered 80-column cards, from which parse_deck reads back every digit.
std::string punch(const Deck& deck);

}  // namespace tercafs
