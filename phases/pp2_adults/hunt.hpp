#pragma once

#include <algorithm>
#include <span>
#include "common/state.hpp"

// In this file and its like, std::min and std::max take the computed value first. A NaN then passes through
// them and is caught as an overflow, where it would otherwise turn into a plausible number.
namespace tercafs {

/// Takes the adults from step K to K+1: a hunt in each zone, then feeding and mortality (equation 5.1).
void variat(Common& common);
/// The same for one zone, whose survivors it adds to the totals.
void variat(Common& common, std::size_t zone);
/// The takes and meals of hunter `h`.
void varia2(Common& common, Hunt& hunt, std::size_t h, std::size_t zone);
/// Lists PRMG, the prey eaten a head, when it is above 1.
void result(const Common& common, const Group& hunter, std::size_t zone);
/// Scales a hunter's takes down to PRGX prey a head.
void satura(const Common& common, Hunt& hunt, std::size_t h, std::size_t zone);

/// The adults of class `c`, as yet without a count.
Group adult_group(const Deck& deck, std::size_t c);
/// Fills in the area that each pair sweeps, once the groups' sizes and speeds are set.
void find_swept_areas(Common& common, Hunt& hunt);
/// Sets every hunter's meals and every prey's survivors from the groups' counts.
void run_hunt(Common& common, Hunt& hunt, std::size_t zone);
/// Adds one zone's survivors, by class, to the totals of a stage. `carnivores` says who ate, and so who is
/// now fed.
void add_survivors(Common& common, LifeStage stage, std::span<const Group> carnivores,
                   std::span<const double> survivors);
/// The same without chance, to any `totals`. It is in compat/.
void add_survivors(const Deck& deck, std::span<const Group> carnivores, std::span<const double> survivors,
                   std::span<double> totals);
/// Moves underfed adults of carnivore `s` to the fed class, one for each meal.
void credit(std::span<double> adults, std::size_t s, double meals);

}  // namespace tercafs
