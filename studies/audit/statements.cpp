#include "studies/audit/statements.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/deck/mechanisms.hpp"
#include "phases/run.hpp"

namespace tercafs {
namespace {

/// Counts that differ by rounding alone are equal.
bool clearly_above(double a, double b) { return a > b * (1 + 1e-9); }

/// Which of the values is clearly the largest, if there are several and one is.
std::optional<std::size_t> clear_leader(std::span<const double> values) {
  if (values.size() < 2) return std::nullopt;
  const auto top = std::ranges::max_element(values);
  if (std::ranges::count_if(values, [&](double value) { return !clearly_above(*top, value); }) > 1)
    return std::nullopt;
  return static_cast<std::size_t>(top - values.begin());
}

class Witness {
 public:
  explicit Witness(const Common& common)
      : deck_(common.deck),
        tape_(common.bande.tape),
        classes_(common.adults.total),
        finals_(species_totals(deck_, classes_)) {}

  [[nodiscard]] const std::vector<double>& finals() const { return finals_; }

  [[nodiscard]] std::string survival() const {
    for (std::size_t s = 0; s < finals_.size(); ++s)
      if (start_of(s) >= 1 && finals_[s] < 1) return "Some species ends with less than one adult";
    return "No species dies out";
  }

  [[nodiscard]] std::string closeness(std::span<const double> own_finals) const {
    for (std::size_t s = 0; s < finals_.size(); ++s)
      if (finals_[s] > 2 * own_finals[s] || 2 * finals_[s] < own_finals[s]) return "";
    return "Every species ends within a factor of 2 of the deck's own run";
  }

  [[nodiscard]] std::string balance() const {
    if (carnivores(0) == 0 || herbivores(0) == 0) return "";
    for (std::size_t step = 0; step < tape_.steps(); ++step)
      if (carnivores(step) >= herbivores(step)) return "Carnivores at some step are as many as herbivores";
    return "Herbivores outnumber carnivores at every step";
  }

  [[nodiscard]] std::string adult_losses() const {
    if (herbivores(0) == 0) return "";
    const std::size_t before_recruits = deck_.k5 - 2;
    return fmt::format("Most of the first adult herbivores {} the recruits come",
                       herbivores(before_recruits) > herbivores(0) / 2 ? "live until" : "die before");
  }

  [[nodiscard]] std::string egg_losses() const {
    const std::size_t end = deck_.classes.size();
    const double laid =
        sum(deck_.k3 - 1, Stage::egg_open, 0, end) + sum(deck_.k3 - 1, Stage::egg_burrow, 0, end);
    if (laid == 0) return "";
    const double hatched = sum(deck_.k4 - 1, Stage::young, 0, end);
    return hatched < laid / 2 ? "Most of the first eggs are lost before they hatch"
                              : "Most of the first eggs hatch";
  }

  [[nodiscard]] std::string hunger() const {
    const double all = carnivores(tape_.steps() - 1);
    if (all == 0) return "";
    double underfed = 0;
    for (std::size_t c = 0; c < classes_.size(); ++c) underfed += deck_.classes[c].underfed ? classes_[c] : 0;
    return fmt::format("{} a tenth of the carnivores end underfed", underfed > all / 10 ? "Over" : "At most");
  }

  [[nodiscard]] std::string commonest(bool carnivore) const {
    const std::size_t first = carnivore ? 0 : deck_.carnivores;
    const std::size_t end = carnivore ? deck_.carnivores : finals_.size();
    const auto leader = clear_leader(std::span(finals_).subspan(first, end - first));
    if (!leader) return "";
    return fmt::format("{} ends as the commonest {}", deck_.species[first + *leader].name,
                       carnivore ? "carnivore" : "herbivore");
  }

  [[nodiscard]] std::string growth(std::size_t s) const {
    const bool grows = clearly_above(finals_[s], start_of(s));
    if (!grows && !clearly_above(start_of(s), finals_[s])) return "";
    return fmt::format("{} ends with {} adults than it began with", deck_.species[s].name,
                       grows ? "more" : "fewer");
  }

  [[nodiscard]] std::string favourite_zone(std::size_t s) const {
    std::vector<double> stays(tape_.zones.size());
    for (std::size_t c = 0; c < classes_.size(); ++c)
      for (std::size_t step = 0; step < tape_.steps() && deck_.classes[c].species == s; ++step)
        for (std::size_t zone = 0; zone < stays.size(); ++zone)
          stays[zone] += tape_.at(step, zone, Stage::adult, c);
    const auto zone = clear_leader(stays);
    if (!zone) return "";
    return fmt::format("Adults of {} spend most time in the {} zone", deck_.species[s].name,
                       tape_.zones[*zone]);
  }

 private:
  [[nodiscard]] double sum(std::size_t step, Stage stage, std::size_t first_class,
                           std::size_t end_class) const {
    double total = 0;
    for (std::size_t zone = 0; zone < tape_.zones.size(); ++zone)
      for (std::size_t c = first_class; c < end_class; ++c) total += tape_.at(step, zone, stage, c);
    return total;
  }
  [[nodiscard]] double carnivores(std::size_t step) const {
    return sum(step, Stage::adult, 0, deck_.carnivore_classes());
  }
  [[nodiscard]] double herbivores(std::size_t step) const {
    return sum(step, Stage::adult, deck_.carnivore_classes(), classes_.size());
  }
  [[nodiscard]] double start_of(std::size_t s) const {
    double total = 0;
    for (const Population& population : deck_.classes)
      total += population.species == s ? population.count : 0;
    return deck_.x * total;
  }

  const Deck& deck_;
  const Tape& tape_;
  std::vector<double> classes_, finals_;
};

/// The largest factor by which a species' final total changes without the mechanism.
double effect_of_losing(const Mechanism& mechanism, Common& common, std::span<const double> finals) {
  if (!mechanism.is_on(common.deck)) return 1;
  common.deck.*mechanism.enabled = false;
  run_phases(common);
  common.deck.*mechanism.enabled = true;
  if (common.clock.stop) return kInfinity;  // only an overflow can stop a run that finished with it

  double effect = 1;
  const auto without = species_totals(common.deck, common.adults.total);
  for (std::size_t s = 0; s < finals.size(); ++s) {
    const double ratio = (1 + without[s]) / (1 + finals[s]);
    effect = std::max({effect, ratio, 1 / ratio});
  }
  return effect;
}

/// Names the strongest mechanism, and the strongest two.
Strings mechanism_statements(Common& common, std::span<const double> finals) {
  std::array<double, kMechanisms.size()> effects{};
  common.bande.wanted = false;
  for (std::size_t i = 0; i < effects.size(); ++i)
    effects[i] = effect_of_losing(kMechanisms[i], common, finals);
  common.bande.wanted = true;

  const auto first = clear_leader(effects);
  if (!first) return {"", ""};
  const std::string strongest = fmt::format("The strongest mechanism is {}", kMechanisms[*first].label);
  effects[*first] = 1;
  const auto second = clear_leader(effects);
  if (!second) return {strongest, ""};
  return {strongest, fmt::format("The two strongest mechanisms are {} and {}",
                                 kMechanisms[std::min(*first, *second)].label,
                                 kMechanisms[std::max(*first, *second)].label)};
}

}  // namespace

std::vector<double> species_totals(const Deck& deck, std::span<const double> by_class) {
  std::vector<double> totals(deck.species.size());
  for (std::size_t c = 0; c < by_class.size(); ++c) totals[deck.classes[c].species] += by_class[c];
  return totals;
}

Strings statements_about(Common& common, std::span<const double> own_finals) {
  const Witness run(common);
  Strings said{run.survival(),      run.closeness(own_finals), run.balance(),
               run.adult_losses(),  run.egg_losses(),          run.hunger(),
               run.commonest(true), run.commonest(false)};
  for (std::size_t s = 0; s < own_finals.size(); ++s) said.push_back(run.growth(s));
  for (std::size_t s = 0; s < own_finals.size(); ++s) said.push_back(run.favourite_zone(s));

  std::ranges::move(mechanism_statements(common, run.finals()), std::back_inserter(said));
  return said;
}

}  // namespace tercafs
