#pragma once

#include "common/state.hpp"

namespace tercafs {

/// Phase 5: the adults, with their recruits, from K5 to I1.
void pp5(Common& common);

}  // namespace tercafs
