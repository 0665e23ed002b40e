#include "phases/overview/story.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phases/feeding_classes.hpp"
#include "phases/words.hpp"

namespace tercafs {
namespace {

double sum_of(std::span<const Flow> flows, LifeStage stage, Cause cause) {
  double sum = 0;
  for (const Flow& flow : flows)
    if (flow.stage == stage && flow.cause == cause) sum += std::abs(flow.count);
  return sum;
}

std::string hunger_story(const RunRecord& record) {
  const Deck& deck = record.deck;
  bool some_miss = false;
  bool hunger_kills = false;
  for (std::size_t s = 0; s < deck.carnivores; ++s) {
    hunger_kills = hunger_kills || deck.mortality(underfed_class(s)) > deck.mortality(fed_class(s));
    for (std::size_t step = 1; step < record.tape.steps() && !some_miss; ++step)
      some_miss =
          record.tape.adults(step, underfed_class(s)) > record.tape.adults(step - 1, underfed_class(s));
  }
  if (!deck.hunger || !some_miss) return "";
  return fmt::format(
      "Why fed carnivores fall: each must catch a prey at every step to stay fed. Those that miss are alive, "
      "but underfed{}.",
      hunger_kills ? ", and they die sooner" : "");
}

std::string recruits_story(const RunRecord& record) {
  const Deck& deck = record.deck;
  double herbivores = 0;
  double carnivores = 0;
  for (const Flow& flow : record.flows_in(deck.k5 - 1, deck.k5))
    if (flow.stage == LifeStage::adult && flow.cause == Cause::matured)
      (flow.species < deck.carnivores ? carnivores : herbivores) += flow.count;
  Strings parts;
  if (herbivores > 0) parts.push_back(rough_count(herbivores) + " herbivores");
  if (carnivores > 0) parts.push_back(rough_count(carnivores) + " carnivores");
  if (parts.empty()) return "";
  return fmt::format("Why the adults jump at step {}: the young all grow up at once, {}{}.", deck.k5,
                     join(parts, " and "), deck.cycles > 1 ? " in cycle 1" : "");
}

}  // namespace

std::string step_story(const RunRecord& record, std::size_t step) {
  const Deck& deck = record.deck;
  const std::size_t k = step % deck.i1 + 1;
  const auto flows = record.flows_in(step, step + 1);
  Strings events;
  const auto tell = [&](LifeStage stage, Cause cause, std::string_view what) {
    if (const double count = sum_of(flows, stage, cause); count > 0)
      events.push_back(fmt::format("{} {}", rough_count(count), what));
  };
  if (k >= deck.k1 && k < deck.k2) events.emplace_back("females look for mates");
  tell(LifeStage::egg, Cause::laid, "eggs are laid");
  tell(LifeStage::egg, Cause::hatched, "eggs hatch");
  tell(LifeStage::adult, Cause::matured, "young grow up");
  tell(LifeStage::egg, Cause::eaten, "eggs are lost to raids");
  tell(LifeStage::young, Cause::eaten, "young are eaten");
  tell(LifeStage::adult, Cause::eaten, "adults are eaten");
  tell(LifeStage::adult, Cause::starved, "adults starve");
  tell(LifeStage::adult, Cause::lethal, "adults are killed by the climate");
  if (events.empty())
    events.emplace_back(k == 1 ? "the animals spread over the zones" : "no animal is eaten or born");
  return fmt::format("Step {}{}: {}.", k,
                     deck.cycles > 1 ? fmt::format(" of cycle {}", step / deck.i1 + 1) : "",
                     join(events, "; "));
}

Strings curve_stories(const RunRecord& record) {
  Strings stories{hunger_story(record), recruits_story(record)};
  std::erase(stories, "");
  return stories;
}

std::string scene_in_words(const Scene& scene) {
  Strings sentences;
  for (std::size_t i = 0; i < scene.animals.size(); ++i) {
    const Scene::Animals& animals = scene.animals[i];
    Strings parts{rough_count(animals.adults) + " adults"};
    for (std::size_t zone = 0; zone < scene.zones.size() && !std::isnan(animals.by_zone[zone]); ++zone)
      parts.push_back(fmt::format("{} in {}", percent(animals.by_zone[zone]), scene.zones[zone].name));
    for (std::size_t prey = 0; i < scene.carnivores && prey < scene.eaten[i].size(); ++prey) {
      const std::size_t box = scene.carnivores + prey;
      if (scene.eaten[i][prey] > 0)
        parts.push_back(
            fmt::format("eats {} meals of {}", rough_count(scene.eaten[i][prey]),
                        box < scene.animals.size() ? scene.animals[box].name : "carnivores' eggs and young"));
    }
    sentences.push_back(fmt::format("{} {}: {}.", animals.kind, animals.name, join(parts)));
  }
  return join(sentences, " ");
}

}  // namespace tercafs
