#pragma once

#include "comparison/analysis/steady/branches.hpp"

namespace tercafs::steady {

/// A map may have a line of equilibria where its input is 0, as genes have without selection. Rounding then
/// decides which changes the branches show there, so this drops the false ones and adds the lost ones.
/// `input_floor` is the size below which the steps in the input stopped shrinking.
void mend_line_at_zero(System& system, double input_floor, Continuation& result);

/// Whether a map's state is on that line, and so far out that only rounding can branch off it.
bool is_far_along_line(System& system, Place place);

}  // namespace tercafs::steady
