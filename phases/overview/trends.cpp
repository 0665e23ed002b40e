#include "phases/overview/trends.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/deck/parameters.hpp"
#include "phases/feeding_classes.hpp"
#include "phases/words.hpp"

namespace tercafs {
namespace {

// A change by a factor of ten is worth a word, unless the last cycle shows that it has ended.
constexpr double kRemarkable = 10, kStillExploding = 1.1;
/// A stage that fewer than this share get through is named as a cause of few recruits.
constexpr double kBottleneck = 0.1;

constexpr std::string_view kLethalRemedy =
    "At some step every zone is lethal. Soften the climate, or widen the limits that the species can bear.";

std::string name_of(const Deck& deck, std::string_view stem, std::size_t owner) {
  return Parameter{&*std::ranges::find(glossary(), stem, &ParameterKind::stem), owner}.name(deck);
}

double starting_count(const Deck& deck, std::size_t s) {
  double count = 0;
  for (const Population& population : deck.classes)
    if (population.species == s)
      count += deck.chance ? std::round(deck.x * population.count) : deck.x * population.count;
  return count;
}

/// The share of a carnivore's adults that are underfed when they lay, in the last whole cycle that has any.
double underfed_share(const RunRecord& record, std::size_t s) {
  for (std::size_t cycle = record.whole_cycles(); cycle-- > 0;) {
    const std::size_t step = cycle * record.deck.i1 + record.deck.k3 - 1;
    if (const double adults = record.count(step, s, LifeStage::adult); adults > 0)
      return record.tape.adults(step, underfed_class(s)) / adults;
  }
  return 0;
}

std::string remedy_for_explosion(const RunRecord& record, std::size_t s) {
  const Deck& deck = record.deck;
  if (s >= deck.carnivores)
    return deck.plants
               ? fmt::format(
                     "The plants do not yet hold the herbivores back. Lower {} and its like in each zone.",
                     name_of(deck, "PCAP", 0))
               : "As in 1970, nothing limits the herbivores' food. PLANTS=YES makes them graze, and starve "
                 "when the plants run short.";
  const bool goes_hungry = underfed_share(record, s) > kBottleneck;
  const std::size_t c = goes_hungry ? underfed_class(s) : fed_class(s);
  return fmt::format("{} Raise {}, the mortality of the {}, or lower their eggs {}.",
                     goes_hungry   ? "Hunger does not hold it back."
                     : deck.hunger ? "It hardly goes hungry."
                                   : "Under HUNGER=NO it never goes hungry.",
                     name_of(deck, "M", c), goes_hungry ? "underfed" : "fed", name_of(deck, "O", c));
}

/// For a species that is mostly lost to its mortality M.
std::string remedy_for_deaths(const RunRecord& record, std::size_t s) {
  const Deck& deck = record.deck;
  std::size_t c = s + deck.carnivores;
  if (s < deck.carnivores) {
    const bool is_hungry = underfed_share(record, s) > 0.5;
    const Population& fed = deck.classes[fed_class(s)];
    const Population& underfed = deck.classes[underfed_class(s)];
    const bool die_sooner = deck.mortality(underfed_class(s)) > deck.mortality(fed_class(s));
    if (is_hungry && (die_sooner || underfed.o < fed.o || underfed.otr < fed.otr))
      return fmt::format("Most go hungry, and the underfed {}. Give them more prey.",
                         die_sooner ? "die sooner" : "lay fewer eggs");
    c = is_hungry ? underfed_class(s) : fed_class(s);
  }
  return "Deaths outrun the births. " + (deck.classes[c].m
                                             ? fmt::format("Lower the mortality {}.", name_of(deck, "M", c))
                                             : std::string("Raise Y, which divides the mortality."));
}

Trend explosion(const RunRecord& record, std::size_t s, const Budget& last_cycle) {
  const Deck& deck = record.deck;
  const double recruits = last_cycle.of(LifeStage::adult, Cause::matured);
  const double lost = last_cycle.lost(LifeStage::adult);
  const std::size_t last = record.whole_cycles() - 1;
  const double mated_first = mated_share(record, 0, s);
  const double mated_last = mated_share(record, last, s);
  Trend trend{.species = s, .explodes = true};
  trend.brief = lost > 0 ? fmt::format("explodes: {} grow up for each one lost", rough_count(recruits / lost))
                         : "explodes: none is lost";
  trend.reason = fmt::format("In cycle {}, {} young of {} grow up, and only {} adults are lost.", last + 1,
                             rough_count(recruits), species_label(deck.species[s]), rough_count(lost));
  if (mated_last > 2 * mated_first)
    trend.reason += fmt::format(" In a crowd, {} of the females find a mate, against {} at first.",
                                percent(mated_last), percent(mated_first));
  trend.remedy = remedy_for_explosion(record, s);
  return trend;
}

/// Why few young grow up, as the end of a sentence, and a remedy. Empty if no one stage is to blame.
std::pair<std::string, std::string> bottleneck_of(const RunRecord& record, std::size_t s,
                                                  const Budget& budget) {
  const double laid = budget.of(LifeStage::egg, Cause::laid);
  const double hatched = budget.of(LifeStage::young, Cause::hatched);
  if (laid == 0) return {", since no egg is laid", ""};
  if (hatched < kBottleneck * laid)
    return {fmt::format(", since {} of the eggs are lost to raids", percent(1 - hatched / laid)),
            fmt::format("More eggs escape where the carnivores are fewer or slower{}.",
                        record.deck.eggloss == EggLoss::printed ? ", or under EGGLOSS=BALANCED" : "")};
  if (const double grown = budget.of(LifeStage::adult, Cause::matured); grown < kBottleneck * hatched)
    return {fmt::format(", since {} of the young are lost", percent(1 - grown / hatched)), ""};
  if (const double mated = mated_share(record, 0, s); mated < kBottleneck)
    return {
        fmt::format(", since only {} of the females find a mate even at first", percent(mated)),
        "Females find more mates where animals are denser: raise the starting counts, or lower the area U1."};
  return {};
}

Trend decline(const RunRecord& record, std::size_t s, const Budget& whole_run, bool is_gone) {
  const Deck& deck = record.deck;
  const std::array causes{Cause::eaten, Cause::starved, Cause::lethal, Cause::died};
  const Cause main =
      std::ranges::max(causes, {}, [&](Cause cause) { return whole_run.of(LifeStage::adult, cause); });
  std::string fate;
  Trend trend{.species = s};
  if (main == Cause::eaten) {
    std::size_t hunter = 0;
    for (std::size_t h = 1; h < deck.carnivores; ++h)
      if (whole_run.eaten_by(LifeStage::adult, h) > whole_run.eaten_by(LifeStage::adult, hunter)) hunter = h;
    fate = "are eaten";
    trend.remedy = fmt::format("{} eats the most. Start with fewer of them, or lower their speed {}.",
                               "Carnivore " + deck.species[hunter].name, name_of(deck, "V", hunter));
  } else if (main == Cause::starved) {
    fate = "starve";
    trend.remedy = fmt::format("The plants run short. Raise {} and its like in each zone, or lower {}.",
                               name_of(deck, "PCAP", 0), name_of(deck, "GRAZE", s));
  } else if (main == Cause::lethal) {
    fate = "are killed by the climate";
    trend.remedy = kLethalRemedy;
  } else {
    fate = "die of natural causes";
    trend.remedy = remedy_for_deaths(record, s);
  }

  const auto [cause_of_few, other_remedy] = bottleneck_of(record, s, whole_run);
  const double lost = whole_run.lost(LifeStage::adult);
  const double recruits = whole_run.of(LifeStage::adult, Cause::matured);
  trend.brief = fmt::format("{}: most {}", is_gone ? "dies out" : "dwindles", fate);
  trend.reason = fmt::format("Of the adults that {} loses, {} in all, {} {}. {} young grow up{}.",
                             species_label(deck.species[s]), rough_count(lost),
                             percent(whole_run.of(LifeStage::adult, main) / lost), fate,
                             recruits > 0 ? "Only " + rough_count(recruits) : "No", cause_of_few);
  if (!other_remedy.empty()) trend.remedy += " " + other_remedy;
  return trend;
}

}  // namespace

std::vector<Trend> trends_of(const RunRecord& record) {
  std::vector<Trend> trends;
  if (record.whole_cycles() == 0) return trends;
  const Deck& deck = record.deck;
  const std::size_t end = record.whole_cycles() * deck.i1;
  for (std::size_t s = 0; s < deck.species.size(); ++s) {
    const double first = record.count(0, s, LifeStage::adult);
    const double before = record.count(end - deck.i1, s, LifeStage::adult);
    const double last = record.count(end - 1, s, LifeStage::adult);
    if (first == 0) {
      if (const double given = starting_count(deck, s); given > 0)
        trends.push_back({.species = s,
                          .brief = "dies out: killed by the climate at the first step",
                          .reason = fmt::format(
                              "The climate kills all {} of {} at the first step, before the tape begins.",
                              rough_count(given), species_label(deck.species[s])),
                          .remedy = std::string(kLethalRemedy)});
      continue;
    }
    if (last >= kRemarkable * first && last >= kStillExploding * before)
      trends.push_back(explosion(record, s, {record.flows_in(end - deck.i1, end), s, deck.carnivores}));
    else if (last <= first / kRemarkable && last <= before)
      trends.push_back(decline(record, s, {record.flows_in(0, end), s, deck.carnivores}, last == 0));
  }
  return trends;
}

Strings trend_notes(const std::vector<Trend>& trends) {
  constexpr std::size_t kMostReasons = 2;  // for each remedy
  Strings notes;
  Strings remedies;
  for (const Trend& trend : trends) {
    if (find_name(remedies, trend.remedy)) continue;
    remedies.push_back(trend.remedy);
    Strings sentences;
    for (const Trend& other : trends)
      if (other.remedy == trend.remedy && sentences.size() < kMostReasons) sentences.push_back(other.reason);
    sentences.push_back(trend.remedy);
    notes.push_back(join(sentences, " "));
  }
  return notes;
}

}  // namespace tercafs
