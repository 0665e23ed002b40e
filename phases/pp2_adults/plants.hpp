#pragma once

#include <span>
#include "common/state.hpp"

// Beyond 1970: one plant in each zone, which grows logistically and which all herbivores graze.
namespace tercafs {

/// Sets each zone's plants at K = 1: the deck's in the first cycle, and after that what the last one left.
void start_plants(Common& common);

/// Takes a zone's plants from K to K+1, and the deaths from hunger out of `survivors`. Those are the adults,
/// or if `young` is not empty the young, who get what the adults leave.
void graze(Common& common, std::size_t zone, std::span<const Group> young, std::span<double> survivors);

}  // namespace tercafs
