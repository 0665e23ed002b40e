#include <algorithm>
#include <cmath>
#include <numeric>

#include "phases/pp2_adults/encounters.hpp"
#include "studies/compare/birth_pulse.hpp"
#include "studies/compare/deck_comparison.hpp"

namespace tercafs {
namespace {

/// The deck's starting animals, spread evenly over all zones, after one hunt has sorted the carnivores into
/// fed and underfed.
class EvenWorld {
 public:
  explicit EvenWorld(const Deck& deck) : deck_(deck) {
    for (std::size_t zone = 0; zone < deck.zones.size(); ++zone) area_ += deck.area(zone);
    for (const Population& population : deck.classes) counts_.push_back(deck.x * population.count);
    for (std::size_t s = 0; s < deck.carnivores; ++s) sort_by_hunger(s);
  }

  /// The mean of a quantity over the animals of the classes `first` to `end`.
  [[nodiscard]] double mean(std::size_t first, std::size_t end, const auto& of_class) const {
    const double animals = total(first, end);
    double sum = 0;
    for (std::size_t c = first; c < end; ++c)
      if (counts_[c] > 0) sum += counts_[c] / animals * of_class(c);
    return sum;
  }
  [[nodiscard]] double total(std::size_t first, std::size_t end) const {
    return std::accumulate(counts_.data() + first, counts_.data() + end, 0.0);
  }

  /// The young that one adult of a class adds at K5, if these shares of the open and burrow eggs hatch.
  [[nodiscard]] double young(std::size_t c, double open, double burrow) const {
    const Species& species = deck_.species_of(c);
    const Population& population = deck_.classes[c];
    const double hatched = (1 - species.tr) * population.o * open + species.tr * population.otr * burrow;
    return (1 - species.n) * hatched *
           std::pow(1 - deck_.mortality(c), static_cast<double>(deck_.k5 - deck_.k4));
  }
  [[nodiscard]] double young(std::size_t c) const {
    return mated(c) * young(c, eggs_left(c, 1), eggs_left(c, deck_.pp));
  }

 private:
  [[nodiscard]] double meals_a_head(std::size_t h) const {
    double meals = 0;
    for (std::size_t p = deck_.carnivore_classes(); p < counts_.size(); ++p)
      if (deck_.eats(deck_.classes[h].species, p)) meals += counts_[p] / area_ * swept(h, p);
    meals *= hindrance(deck_.classes[h].species);
    return std::min(deck_.satiety ? std::min(meals, deck_.classes[h].prgx) : meals, 1.0);
  }

  /// To the balance at which as many are fed again as go hungry.
  void sort_by_hunger(std::size_t s) {
    const std::size_t fed = 2 * s;
    const std::size_t underfed = fed + 1;
    const double starving = deck_.hunger ? 1 - meals_a_head(fed) : 0;
    const double refed = deck_.refeed == Refeed::yes ? meals_a_head(underfed) : 0;
    const double fed_share = starving > 0 ? refed / (refed + starving) : 1;
    const double animals = carnivores(s);
    counts_[fed] = animals * fed_share;
    counts_[underfed] = animals * (1 - fed_share);
  }

  [[nodiscard]] double mated(std::size_t c) const {
    if (!deck_.courtship) return 1;
    double met = 0;
    for (std::size_t males = 0; males < counts_.size(); ++males)
      if (males == c ||
          (deck_.mates == Mates::species && deck_.classes[males].species == deck_.classes[c].species))
        met += counts_[males] * deck_.species_of(c).n / area_ * swept(c, males);
    return 1 - std::pow(1 - std::min(met, 1.0), static_cast<double>(deck_.k2 - deck_.k1));
  }

  /// `exposure` is 1, or PP in a burrow.
  [[nodiscard]] double eggs_left(std::size_t c, double exposure) const {
    if (!deck_.eggraids) return 1;
    double found = 0;
    for (std::size_t s = 0; s < deck_.carnivores; ++s)
      if (const Species& hunter = deck_.species[s]; deck_.eats(s, c))
        found +=
            exposure * carnivores(s) * hindrance(s) / area_ * (hunter.d + deck_.species_of(c).dz) * hunter.v;
    const double lost = deck_.eggloss == EggLoss::printed ? found * deck_.be : found;
    return std::pow(1 - std::min(lost, 1.0), static_cast<double>(deck_.k4 - deck_.k3));
  }

  [[nodiscard]] double swept(std::size_t one, std::size_t other) const {
    return (deck_.species_of(one).d + deck_.species_of(other).d) *
           relative_speed(deck_.speed(one), deck_.speed(other));
  }
  [[nodiscard]] double carnivores(std::size_t s) const { return total(2 * s, 2 * s + 2); }
  [[nodiscard]] double hindrance(std::size_t s) const {
    return interference(deck_.species[s], carnivores(s) / static_cast<double>(deck_.zones.size()));
  }

  const Deck& deck_;
  double area_ = 0;
  std::vector<double> counts_;
};

/// The steady rate that kills this share in a step. A share of 1 gets a rate that leaves next to nothing.
double rate_of_loss(double share) { return -std::log1p(-std::min(share, 1 - 1e-15)); }

}  // namespace

BirthPulse birth_pulse_of(const Deck& deck) {
  const EvenWorld world(deck);
  const std::size_t hunters = deck.carnivore_classes();
  const std::size_t all = deck.classes.size();
  const auto young = [&](std::size_t c) { return world.young(c); };
  const auto mortality = [&](std::size_t c) { return deck.mortality(c); };
  const double prey = world.total(hunters, all);
  return {.x = prey,
          .y = world.total(0, hunters),
          .a = world.mean(hunters, all, young),
          .b = encounter_rate(deck),
          .c = rate_of_loss(world.mean(0, hunters, mortality)),
          .d = prey > 0 ? world.mean(0, hunters, young) / prey : 0,
          .m = rate_of_loss(world.mean(hunters, all, mortality)),
          .k5 = deck.k5,
          .i1 = deck.i1,
          .a_at_best = world.mean(hunters, all, [&](std::size_t c) { return world.young(c, 1, 1); })};
}

}  // namespace tercafs
