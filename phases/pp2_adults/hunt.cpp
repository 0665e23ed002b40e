#include "phases/pp2_adults/hunt.hpp"

#include <algorithm>

#include "phases/feeding_classes.hpp"
#include "phases/pp2_adults/encounters.hpp"
#include "phases/pp2_adults/plants.hpp"

namespace tercafs {
namespace {

std::span<double> takes_of(Hunt& hunt, std::size_t h) {
  return {hunt.take.data() + h * hunt.prey.size(), hunt.prey.size()};
}

/// Once the takes have changed.
void recount_meals(Hunt& hunt, std::size_t h) {
  const auto takes = takes_of(hunt, h);
  double normal_prey = 0;
  for (std::size_t p = 0; p < takes.size(); ++p) normal_prey += takes[p] / hunt.prey[p].gam;
  hunt.hunters[h].meals = normal_prey * hunt.hunters[h].gam;
}

/// Subtracts the takes, scaled down where they come to more than there is. True if any had to be.
bool take_prey(const Common& common, Hunt& hunt, std::size_t zone) {
  bool exhausted = false;
  for (std::size_t p = 0; p < hunt.prey.size(); ++p) {
    Group& prey = hunt.prey[p];
    double taken = 0;
    for (std::size_t h = 0; h < hunt.hunters.size(); ++h) taken += takes_of(hunt, h)[p];
    prey.left = std::max(prey.n - taken, 0.0);
    if (taken <= prey.n) continue;
    exhausted = true;
    for (std::size_t h = 0; h < hunt.hunters.size(); ++h) takes_of(hunt, h)[p] *= prey.n / taken;
    common.print(prey.young ? "JARIAT" : "VARIA2", "EXHAUSTED: ALL ARE EATEN", prey.population, {prey.n},
                 zone);
  }
  return exhausted;
}

/// Lets each whole prey meet its own fate, with the takes as its odds.
void draw_prey(Chance& chance, Hunt& hunt) {
  for (std::size_t p = 0; p < hunt.prey.size() && !hunt.hunters.empty(); ++p) {
    Group& prey = hunt.prey[p];
    prey.left = chance.allot(prey.n, std::span(hunt.take).subspan(p), hunt.prey.size(), prey.left);
  }
}

void book_takes(const Common& common, Hunt& hunt) {
  for (std::size_t h = 0; h < hunt.hunters.size(); ++h)
    for (std::size_t p = 0; p < hunt.prey.size(); ++p)
      common.book(common.clock.k + 1, hunt.prey[p].population,
                  hunt.prey[p].young ? LifeStage::young : LifeStage::adult, Cause::eaten,
                  -takes_of(hunt, h)[p], carnivore_of(hunt.hunters[h].population));
}

/// Kept out of line, so that it does not slow the loop of a sweep.
[[gnu::noinline]] void book_deaths(const Common& common, std::size_t c, LifeStage stage, double dead) {
  common.book(common.clock.k + 1, c, stage, Cause::died, -dead);
}

/// The share of a carnivore class that is fed after its hunt (equation 5.1).
double fed_share(const Deck& deck, const Group& hunter) {
  if (!deck.hunger) return 1;
  const bool stays_underfed = deck.classes[hunter.population].underfed && deck.refeed == Refeed::no;
  return hunter.n > 0 && !stays_underfed ? std::min(hunter.meals / hunter.n, 1.0) : 0;
}

}  // namespace

void variat(Common& common) {
  std::ranges::fill(common.adults.total, 0);
  for (std::size_t zone = 0; zone < common.deck.zones.size(); ++zone) variat(common, zone);
  common.print_classes("VARIAT", "TOTALS AT K+1", common.adults.total);
}

void variat(Common& common, std::size_t zone) {
  Hunt& hunt = common.adults.hunt;
  auto& survivors = common.work.by_class;
  const auto counts = row(common.adults.count, common.clock.k, zone);
  for (Group& hunter : hunt.hunters) survivors[hunter.population] = hunter.n = counts[hunter.population];
  for (Group& prey : hunt.prey) prey.n = counts[prey.population];

  run_hunt(common, hunt, zone);

  for (const Group& prey : hunt.prey) survivors[prey.population] = prey.left;
  if (common.deck.plants) graze(common, zone, {}, survivors);
  add_survivors(common, LifeStage::adult, hunt.hunters, survivors);
}

void varia2(Common& common, Hunt& hunt, std::size_t h, std::size_t zone) {
  Group& hunter = hunt.hunters[h];
  const double kin = hunter.n + hunt.hunters[other_class(h)].n;
  const double density = hunter.eps * hunter.n / common.deck.area(zone) *
                         interference(common.deck.species_of(hunter.population), kin);
  const auto takes = takes_of(hunt, h);
  double normal_prey = 0;
  for (std::size_t p = 0; p < takes.size(); ++p) {
    takes[p] = teta(hunt.prey[p].n, density, hunt.swept[h * takes.size() + p]);
    normal_prey += takes[p] / hunt.prey[p].gam;
  }
  hunter.meals = normal_prey * hunter.gam;

  result(common, hunter, zone);
  satura(common, hunt, h, zone);
}

void result(const Common& common, const Group& hunter, std::size_t zone) {
  if (common.printer != nullptr && hunter.meals > hunter.n)
    common.print("RESULT", hunter.young ? "PRMG OF THE YOUNG" : "PRMG, PREY A HEAD", hunter.population,
                 {hunter.meals / hunter.n}, zone);
}

void satura(const Common& common, Hunt& hunt, std::size_t h, std::size_t zone) {
  Group& hunter = hunt.hunters[h];
  const double prgx = common.deck.classes[hunter.population].prgx;
  if (!common.deck.satiety || hunter.meals <= prgx * hunter.n) return;
  const double scale = prgx * hunter.n / hunter.meals;
  for (double& take : takes_of(hunt, h)) take *= scale;
  hunter.meals = prgx * hunter.n;
  common.print("SATURA", hunter.young ? "YOUNG SATIATED AT PRGX" : "SATIATED AT PRGX", hunter.population,
               {prgx}, zone);
}

Group adult_group(const Deck& deck, std::size_t c) {
  return {.population = c, .diameter = deck.species_of(c).d, .speed = deck.speed(c)};
}

void find_swept_areas(Common& common, Hunt& hunt) {
  hunt.swept.clear();
  for (const Group& hunter : hunt.hunters) {
    for (const Group& prey : hunt.prey) {
      const bool eats = (common.deck.younghunt || !prey.young) &&
                        common.deck.eats(carnivore_of(hunter.population), prey.population) &&
                        !(hunter.young && prey.population < common.deck.carnivore_classes());
      hunt.swept.push_back(eats ? swept_area(common, hunter.diameter, hunter.speed, prey.diameter, prey.speed)
                                : 0);
    }
  }
  hunt.take.resize(hunt.swept.size());
}

void run_hunt(Common& common, Hunt& hunt, std::size_t zone) {
  for (std::size_t h = 0; h < hunt.hunters.size(); ++h) varia2(common, hunt, h, zone);
  const bool exhausted = take_prey(common, hunt, zone);
  if (common.chance) draw_prey(common.chance, hunt);
  if (exhausted || common.chance)
    for (std::size_t h = 0; h < hunt.hunters.size(); ++h) recount_meals(hunt, h);
  if (common.ledger != nullptr) book_takes(common, hunt);
}

void add_survivors(Common& common, LifeStage stage, std::span<const Group> carnivores,
                   std::span<const double> survivors) {
  const Deck& deck = common.deck;
  auto& totals = stage == LifeStage::young ? common.young.total : common.adults.total;
  const auto add = [&](std::size_t c, double animals) {
    const double alive = common.chance.some_of(animals, 1 - deck.mortality(c));
    totals[c] += alive;
    if (common.ledger != nullptr) book_deaths(common, c, stage, animals - alive);
  };
  for (const Group& hunter : carnivores) {
    const std::size_t c = hunter.population;
    const std::size_t s = carnivore_of(c);
    const auto [fed, underfed] = common.chance.apportion(survivors[c], fed_share(deck, hunter));
    add(fed_class(s), fed);
    add(underfed_class(s), underfed);
  }
  for (std::size_t c = carnivores.size(); c < survivors.size(); ++c) add(c, survivors[c]);
}

void credit(std::span<double> adults, std::size_t s, double meals) {
  const double moved = std::min(meals, adults[underfed_class(s)]);
  adults[fed_class(s)] += moved;
  adults[underfed_class(s)] -= moved;
}

}  // namespace tercafs
