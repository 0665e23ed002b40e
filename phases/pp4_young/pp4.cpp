#include "phases/pp4_young/pp4.hpp"

#include <algorithm>

#include "phases/feeding_classes.hpp"
#include "phases/pp2_adults/distribution.hpp"
#include "phases/pp2_adults/hunt.hpp"
#include "phases/pp2_adults/plants.hpp"

namespace tercafs {
namespace {

/// The hunters are the adult carnivore classes and then the young ones. Every class of young is prey.
void prepare_hunt(Common& common) {
  Hunt& hunt = common.young.hunt;
  hunt.prey = common.young.growth[common.clock.k - common.deck.k4];
  hunt.hunters.clear();
  for (std::size_t c = 0; c < common.deck.carnivore_classes(); ++c)
    hunt.hunters.push_back(adult_group(common.deck, c));
  for (std::size_t c = 0; c < common.deck.carnivore_classes(); ++c) hunt.hunters.push_back(hunt.prey[c]);
  find_swept_areas(common, hunt);
}

void recruit(Common& common) {
  common.total_adults(common.deck.k5);
  for (std::size_t c = 0; c < common.young.total.size(); ++c) {
    common.adults.total[c] += common.young.total[c];
    common.book(common.deck.k5, c, LifeStage::young, Cause::matured, -common.young.total[c]);
    common.book(common.deck.k5, c, LifeStage::adult, Cause::matured, common.young.total[c]);
  }
  common.print_classes("JARIAT", "ADULTS AT K5, WITH RECRUITS", common.adults.total);
}

/// PP4 ends by printing data "as a check". The paper does not say which.
void print_inputs_of_young(Common& common) {
  if (common.printer == nullptr) return;
  const Deck& deck = common.deck;
  common.clock.k = deck.k5;
  for (std::size_t c = 0; c < deck.classes.size(); ++c)
    common.print("PP4", "CHECK: JJ, GAMJ, EPSJ, M", c,
                 {deck.jj, deck.species_of(c).gamj, deck.species_of(c).epsj, deck.mortality(c)});
}

}  // namespace

void pp4(Common& common) {
  common.start_phase("PP4", "YOUNG");
  common.clock.stages_known = 4;
  for (std::size_t k = common.deck.k4; k < common.deck.k5; ++k) {
    common.clock.k = k;
    if (!common.within_bounds(common.young.total)) return;

    dstrij(common);
    prepare_hunt(common);
    std::ranges::fill(common.young.total, 0);
    for (std::size_t zone = 0; zone < common.deck.zones.size(); ++zone) jariat(common, zone);
    common.print_classes("PP4", "ALL YOUNG AT K+1", common.young.total);
  }
  print_inputs_of_young(common);
}

void dstrij(Common& common) { distribute(common, common.young.total, common.young.count, "DSTRIJ"); }

void jariat(Common& common, std::size_t zone) {
  const Deck& deck = common.deck;
  const std::size_t k = common.clock.k;
  Hunt& hunt = common.young.hunt;
  const auto adults = row(common.adults.count, k, zone);
  const auto young = row(common.young.count, k, zone);
  for (Group& hunter : hunt.hunters) hunter.n = (hunter.young ? young : adults)[hunter.population];
  for (Group& prey : hunt.prey) prey.n = young[prey.population];
  run_hunt(common, hunt, zone);

  auto& survivors = common.work.by_class;
  for (const Group& prey : hunt.prey) survivors[prey.population] = prey.left;
  common.print_classes("JARIAT", "YOUNG NOT EATEN", survivors, zone);
  if (deck.plants) graze(common, zone, hunt.prey, survivors);
  add_survivors(common, LifeStage::young, std::span(hunt.hunters).subspan(deck.carnivore_classes()),
                survivors);

  for (std::size_t s = 0; s < deck.carnivores; ++s)
    credit(row(common.adults.count, k + 1, zone), s,
           common.chance.rounded(hunt.hunters[fed_class(s)].meals + hunt.hunters[underfed_class(s)].meals));
  if (k + 1 == deck.k5 && zone + 1 == deck.zones.size()) recruit(common);
}

}  // namespace tercafs
