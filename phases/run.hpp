#pragma once

#include "common/state.hpp"

namespace tercafs {

/// PP1, then PP2 to PP6 for each cycle, on a valid deck. Afterwards `common.clock.stop` says whether the run
/// ended early; if it did not, `common.adults.total` holds the final counts.
void run_phases(Common& common);

}  // namespace tercafs
