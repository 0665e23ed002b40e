#pragma once

#include "common/state.hpp"

namespace tercafs {

/// What PP2 prints before its first step: speeds, mortalities, and TETA's integral both summed and in closed
/// form. No count depends on it.
void print_derived_inputs(Common& common);

}  // namespace tercafs
