#include <algorithm>

#include "phases/feeding_classes.hpp"
#include "phases/pp2_adults/encounters.hpp"
#include "phases/pp2_adults/hunt.hpp"
#include "phases/pp3_reproduction/pp3.hpp"

namespace tercafs {
namespace {

/// Books lost eggs to the carnivores in proportion to their finds, whose sum is `rate`.
void book_raids(const Common& common, std::size_t c, double lost, double rate) {
  double found = 0;
  double booked = 0;
  for (std::size_t s = 0; s < common.work.finds.size() && lost > 0; ++s) {
    found += common.work.finds[s];
    const double so_far = common.chance.nearest(lost * (found / rate));
    common.book(common.clock.k, c, LifeStage::egg, Cause::eaten, booked - so_far, s);
    booked = so_far;
  }
}

/// Takes one kind of eggs from K-1 to K, and adds to the carnivores' meals. `exposure` is 1, or PP in a
/// burrow.
void raid(Common& common, std::size_t zone, History& eggs, double exposure) {
  const Deck& deck = common.deck;
  const std::size_t k = common.clock.k;
  const auto before = row(eggs, k - 1, zone);
  const auto after = row(eggs, k, zone);
  const double per_area = exposure / deck.area(zone);
  auto& finds = common.work.finds;
  for (std::size_t c = 0; c < before.size(); ++c) {
    double rate = 0;
    for (std::size_t s = 0; s < finds.size(); ++s) {
      const Species& hunter = deck.species[s];
      const double swept =
          deck.eggraids && deck.eats(s, c) ? (hunter.d + deck.species_of(c).dz) * hunter.v : 0;
      rate += finds[s] = teta(1, common.work.searchers[s] * per_area, swept);
    }
    const bool printed = deck.eggloss == EggLoss::printed;
    after[c] =
        common.chance.unraided(before[c], deck.classes[c].po, std::min(printed ? rate * deck.be : rate, 1.0));
    if (common.ledger != nullptr) book_raids(common, c, before[c] - after[c], rate);
    const double meals_per_find =
        before[c] / (deck.be * (printed ? deck.classes[c].po : std::max(rate, 1.0)));
    for (std::size_t s = 0; s < finds.size(); ++s) common.work.meals[s] += finds[s] * meals_per_find;
  }
}

}  // namespace

void oeufs(Common& common, std::size_t zone) {
  const Deck& deck = common.deck;
  auto& meals = common.work.meals;
  common.print({.routine = "OEUFS",
                .label = "ENTERED; K3, K4",
                .values = std::array{static_cast<double>(deck.k3), static_cast<double>(deck.k4)},
                .zone = zone});

  for (std::size_t k = deck.k3 + 1; k <= deck.k4; ++k) {
    common.clock.k = k;
    std::ranges::fill(meals, 0);
    const auto adults = row(common.adults.count, k, zone);
    for (std::size_t s = 0; s < meals.size(); ++s) {
      const double both_classes = adults[fed_class(s)] + adults[underfed_class(s)];
      common.work.searchers[s] = both_classes * interference(deck.species[s], both_classes);
    }

    raid(common, zone, common.eggs.open, 1);
    raid(common, zone, common.eggs.burrow, deck.pp);
    common.print_classes("OEUFS", "EGGS LEFT IN THE OPEN", row(common.eggs.open, k, zone), zone);
    common.print_classes("OEUFS", "EGGS LEFT IN BURROWS", row(common.eggs.burrow, k, zone), zone);

    for (std::size_t s = 0; s < meals.size(); ++s) {
      credit(adults, s, common.chance.rounded(meals[s]));
      common.print("OEUFS", "MEALS; NOW FED, UNDERFED", fed_class(s),
                   {meals[s], adults[fed_class(s)], adults[underfed_class(s)]}, zone);
    }
    if (!common.within_bounds(adults)) return;
  }
}

}  // namespace tercafs
