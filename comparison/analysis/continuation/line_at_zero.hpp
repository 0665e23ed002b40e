#pragma once

#include "comparison/analysis/continuation/branches.hpp"

namespace tercafs::steady {

/// A map may have a line of equilibria where its input is 0, as genes have without selection. Rounding then
/// decides which changes the branches show there, so this drops the false ones and adds the lost ones.
/// `input_floor` is the size below which the steps in the input stopped shrinking.
void mend_line_at_zero(System& system, double input_floor, Continuation& result);

/// Whether a state is so far from the start that only rounding would branch off the line there.
bool is_far_along_line(System& system, const Point& point);

}  // namespace tercafs::steady
