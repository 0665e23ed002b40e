#include <algorithm>

#include "phases/feeding_classes.hpp"
#include "phases/pp2_adults/encounters.hpp"
#include "phases/pp3_reproduction/pp3.hpp"

namespace tercafs {
namespace {

/// The fraction of the females of class `c` that meet a male between K1 and K2.
double mated_fraction(Common& common, std::size_t zone, std::size_t c) {
  const Deck& deck = common.deck;
  const Species& species = deck.species_of(c);
  const auto swept_with = [&](std::size_t males) {
    return swept_area(common, species.d, deck.speed(c), species.d, deck.speed(males));
  };
  const std::size_t other = species.carnivore && deck.mates == Mates::species ? other_class(c) : c;
  const double own_swept = swept_with(c);
  const double other_swept = other == c ? 0 : swept_with(other);
  const double males_per_area = species.n / deck.area(zone);

  double mated = 0;  // 1 - u, kept as such because it can be tiny
  double all_matings = 0;
  for (std::size_t k = deck.k1; k < deck.k2; ++k) {
    common.clock.k = k;
    const auto adults = row(common.adults.count, k, zone);
    const double met =
        teta(1, adults[c] * males_per_area, own_swept) + teta(1, adults[other] * males_per_area, other_swept);
    const double newly_mated = (1 - mated) * std::min(met, 1.0);
    mated += newly_mated;

    const double females = adults[c] * (1 - species.n);
    all_matings += females * newly_mated;
    common.print("ACCOUP", "MALES, FEMALES, MATINGS", c,
                 {adults[c] * species.n, females, females * newly_mated}, zone);
  }
  common.print("ACCOUP", "MATINGS IN ALL", c, {all_matings}, zone);
  return mated;
}

}  // namespace

void accoup(Common& common, std::size_t zone) {
  const Deck& deck = common.deck;
  common.clock.k = deck.k1;
  common.print({.routine = "ACCOUP", .label = "ENTERED", .zone = zone});

  const auto adults = row(common.adults.count, deck.k3, zone);
  const auto open = row(common.eggs.open, deck.k3, zone);
  const auto burrow = row(common.eggs.burrow, deck.k3, zone);
  for (std::size_t c = 0; c < adults.size(); ++c) {
    const double mated = deck.courtship ? mated_fraction(common, zone, c) : 1;

    common.clock.k = deck.k3;
    const Species& species = deck.species_of(c);
    const double females = common.chance.some_of(adults[c], 1 - species.n);
    const double mothers = common.chance.some_of(females, mated);
    const auto [burrowing, in_the_open] = common.chance.divide(mothers, species.tr);
    open[c] = common.chance.rounded(in_the_open * deck.classes[c].o);
    burrow[c] = common.chance.rounded(burrowing * deck.classes[c].otr);
    common.book(deck.k3, c, LifeStage::egg, Cause::laid, open[c] + burrow[c]);
    common.print("ACCOUP", "FEMALES, % MATED, MOTHERS", c, {females, 100 * mated, mothers}, zone);
  }

  common.print_classes("ACCOUP", "EGGS LAID IN THE OPEN", open, zone);
  common.print_classes("ACCOUP", "EGGS LAID IN BURROWS", burrow, zone);
  if (common.within_bounds(open)) common.within_bounds(burrow);
}

}  // namespace tercafs
