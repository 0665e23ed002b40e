#pragma once

#include "common/state.hpp"

namespace tercafs {

/// Phase 2: the adults from K = 1 to K5.
void pp2(Common& common);
/// Tabulates the temperature and humidity of each zone for every step of the cycle.
void temp(Common& common);

/// Distributes the adult totals at each step from `first` to `last`, with a hunt between one and the next.
void advance_adults(Common& common, std::size_t first, std::size_t last);

}  // namespace tercafs
