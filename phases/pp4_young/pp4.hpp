#pragma once

#include "common/state.hpp"

namespace tercafs {

/// Phase 4: the young from K4 to K5.
void pp4(Common& common);
/// Shares the young out among the zones, by their adults' curves.
void dstrij(Common& common);
/// One zone's hunt of the young, from K to K+1. The last one adds the survivors to the adults.
void jariat(Common& common, std::size_t zone);

}  // namespace tercafs
