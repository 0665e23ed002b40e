#include "phases/pp3_reproduction/pp3.hpp"

#include <algorithm>

#include "phases/feeding_classes.hpp"
#include "phases/pp2_adults/hunt.hpp"

namespace tercafs {
namespace {

void tabulate_growth(Common& common) {
  const Deck& deck = common.deck;
  common.young.growth.resize(deck.k5 - deck.k4);
  for (std::size_t k = deck.k4; k < deck.k5; ++k) {
    common.clock.k = k;
    const double f = static_cast<double>(k - deck.k4) / static_cast<double>(deck.k5 - deck.k4);
    auto& groups = common.young.growth[k - deck.k4];
    groups.resize(deck.classes.size());
    const double size = cff(1 / deck.jj, 1, f);
    for (std::size_t c = 0; c < groups.size(); ++c) {
      const Species& species = deck.species_of(c);
      const Group& young = groups[c] = {.population = c,
                                        .diameter = species.d * size,
                                        .speed = deck.speed(c) * size,
                                        .gam = cff(species.gamj, 1, f),
                                        .eps = cff(species.epsj, 1, f),
                                        .young = true};
      common.print("CFF", "SPEED, DIAMETER, GAM, EPS", c,
                   {young.speed, young.diameter, young.gam, young.eps});
    }
  }
}

void print_history(Common& common, std::string_view label, History& history, std::size_t first,
                   std::size_t last) {
  if (common.printer == nullptr) return;
  for (std::size_t k = first; k <= last; ++k) {
    common.clock.k = k;
    for (std::size_t zone = 0; zone < common.deck.zones.size(); ++zone)
      common.print_classes("PP3", label, row(history, k, zone), zone);
  }
}

void hatch(Common& common) {
  const std::size_t k = common.clock.k = common.deck.k4;
  auto& hatched = common.work.by_class;
  std::ranges::fill(common.young.total, 0);
  for (std::size_t zone = 0; zone < common.deck.zones.size(); ++zone) {
    for (std::size_t c = 0; c < hatched.size(); ++c) {
      hatched[c] = row(common.eggs.open, k, zone)[c] + row(common.eggs.burrow, k, zone)[c];
      common.young.total[common.deck.classes[c].underfed ? other_class(c) : c] +=
          hatched[c];  // all start fed
      common.book(k, c, LifeStage::egg, Cause::hatched, -hatched[c]);
      common.book(k, c, LifeStage::young, Cause::hatched, hatched[c]);
    }
    common.print_classes("PP3", "EGGS THAT HATCH", hatched, zone);
  }
  common.print_classes("PP3", "ALL YOUNG AT HATCHING", common.young.total);
}

}  // namespace

void pp3(Common& common) {
  const Deck& deck = common.deck;
  common.start_phase("PP3", "MATING AND EGGS");
  if (common.clock.cycle == 1) tabulate_growth(common);
  print_history(common, "ADULTS, AS PP2 LEFT THEM", common.adults.count, 1, deck.k5);

  for (std::size_t zone = 0; zone < deck.zones.size(); ++zone) {
    accoup(common, zone);
    if (!common.clock.stop) oeufs(common, zone);
    if (common.clock.stop) return;
  }

  print_history(common, "ADULTS, AFTER EATING EGGS", common.adults.count, 1, deck.k5);
  print_history(common, "EGGS IN THE OPEN", common.eggs.open, deck.k3, deck.k4);
  print_history(common, "EGGS IN BURROWS", common.eggs.burrow, deck.k3, deck.k4);
  hatch(common);
  common.clock.stages_known = 3;
}

}  // namespace tercafs
