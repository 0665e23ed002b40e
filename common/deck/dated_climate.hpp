#pragma once

#include "common/deck/deck.hpp"
#include "common/tables/time_column.hpp"

namespace tercafs {

/// As apply_climate, for a table that may have dates or clock times in place of K. A step is one unit of
/// time, and the origin is K = 1.
Strings apply_dated_climate(Deck& deck, Table table, const TimeOptions& options);

}  // namespace tercafs
