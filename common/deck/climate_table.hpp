#pragma once

#include "common/deck/deck.hpp"
#include "common/tables/table.hpp"

namespace tercafs {

/// Replaces the deck's climate columns with those the table has, and returns warnings.
Strings apply_climate(Deck& deck, const Table& table);

}  // namespace tercafs
