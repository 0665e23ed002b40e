#include "phases/pp2_adults/plants.hpp"
#include <algorithm>
#include <cmath>

namespace tercafs {

void start_plants(Common& common) {
  const Deck& deck = common.deck;
  for (std::size_t zone = 0; zone < deck.zones.size(); ++zone)
    common.plants_at(1, zone) = common.clock.cycle == 1 ? deck.zones[zone].pstart * deck.zones[zone].pcap
                                                        : common.plants_at(deck.i1, zone);
}

void graze(Common& common, std::size_t zone, std::span<const Group> young, std::span<double> survivors) {
  const Deck& deck = common.deck;
  const Zone& ground = deck.zones[zone];
  const std::size_t k = common.clock.k;
  double plants = common.plants_at(k, zone);
  // Eats what is needed, down to the roots, and returns the share of the need that is not met.
  const auto eat = [&](const auto& grazers_of) {
    double need = 0;
    for (std::size_t c = deck.carnivore_classes(); c < survivors.size(); ++c)
      need += grazers_of(c) * deck.species_of(c).graze;
    const double eaten = std::clamp(plants - ground.proot * ground.pcap, 0.0, need);
    plants -= eaten;
    return need > 0 ? 1 - eaten / need : 0;
  };
  double shortage = eat([&](std::size_t c) { return row(common.adults.count, k, zone)[c]; });
  if (!young.empty()) shortage = eat([&](std::size_t c) { return young[c].n / young[c].gam; });
  for (std::size_t c = deck.carnivore_classes(); c < survivors.size(); ++c) {
    const double alive = common.chance.some_of(survivors[c], 1 - deck.species_of(c).starve * shortage);
    common.book(k + 1, c, young.empty() ? LifeStage::adult : LifeStage::young, Cause::starved,
                alive - survivors[c]);
    survivors[c] = alive;
  }

  // One step of the logistic curve itself, which cannot overshoot at any rate.
  const double filled = plants / ground.pcap;
  common.plants_at(k + 1, zone) = plants / (filled + (1 - filled) * std::exp(-ground.prate));
  common.print(
      {"PLANTS", "AT K+1; SHARE OF NEED UNMET", std::array{common.plants_at(k + 1, zone), shortage}, zone});
}

}  // namespace tercafs
