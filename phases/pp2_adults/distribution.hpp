#pragma once

#include <array>
#include <span>

#include "common/state.hpp"

namespace tercafs {

/// One value for each of two neighbouring zones.
using Pair = std::array<double, 2>;

/// Shares the adults out among the zones at the current step.
void dstrib(Common& common);
/// Finds the share of class `c` in each zone, or stops the run at a lethal climate.
void distr(Common& common, std::size_t c);
/// RTE and RTP: how one factor, with a preferendum over `low`..`high`, splits a class between two zones.
Pair rparti(const Preferendum& preferendum, double low, double high, Pair values, Split reading);
/// The same under the default reading.
Pair rparti(const Preferendum& preferendum, double low, double high, Pair values);
/// Equation 3.3: weighs the splits by temperature and by humidity with each zone's gammas.
Pair global(Pair by_temperature, Pair by_humidity, Pair gamma_t, Pair gamma_h);

/// What DSTRIB and DSTRIJ both do: store `totals`, shared out, at the current step of `history`.
void distribute(Common& common, std::span<const double> totals, History& history, std::string_view routine);

}  // namespace tercafs
