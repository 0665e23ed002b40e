#pragma once

#include "comparison/language/reading.hpp"

namespace tercafs {

/// Warns of the `!` lines and random numbers that XPPAUT would compute at other moments than we do.
void check_xppaut_habits(ModelReading& reading);
/// Warns of each expression that XPPAUT groups otherwise, with both values once the starts are known.
void warn_of_precedence(ModelReading& reading);

}  // namespace tercafs
