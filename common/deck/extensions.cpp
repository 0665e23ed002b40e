#include "common/deck/extensions.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "common/deck/parameters.hpp"
#include "common/errors.hpp"

namespace tercafs {

bool has_own_species(const Deck& deck) {
  return deck.extension_cards.contains("CARNIVORES") || deck.extension_cards.contains("HERBIVORES") ||
         !std::ranges::equal(deck.species, deck_1970().species, {}, &Species::name, &Species::name);
}

bool has_own_zones(const Deck& deck) {
  return deck.extension_cards.contains("ZONES") ||
         !std::ranges::equal(deck.zones, deck_1970().zones, {}, &Zone::name, &Zone::name);
}

std::string beyond_1970(const Deck& deck) {
  const auto parameters = parameters_of(deck);
  const auto uses = [&](std::string_view stem) {
    return std::ranges::any_of(parameters,
                               [&](const Parameter& parameter) { return parameter.kind->stem == stem; });
  };
  Strings used;
  if (has_own_species(deck)) used.emplace_back("named species");
  if (std::ranges::any_of(deck.species, [](const Species& species) { return !species.diet.empty(); }))
    used.emplace_back("diets");
  if (has_own_zones(deck)) used.emplace_back("a chain of zones");
  if (uses("AREA")) used.emplace_back("zone areas");
  if (uses("HASSELL")) used.emplace_back("interference");
  if (deck.plants) used.emplace_back("plants");
  if (deck.chance) used.emplace_back("whole animals and chance");
  return used.empty() ? ""
                      : fmt::format(
                            "This run goes beyond 1970, with {}. The paper announces such steps, but their "
                            "rules are ours.",
                            join(used));
}

void require_no_chance(const Deck& deck, std::string_view study) {
  if (deck.chance)
    throw InputError(fmt::format(
        "{} needs a deterministic run, and this deck has CHANCE=YES; add --set CHANCE=NO", study));
}

Strings idle_inputs(const Deck& deck) {
  if (deck.plants || deck.origins.contains("PLANTS")) return {};
  for (const Parameter& parameter : parameters_of(deck))
    if (parameter.kind->needs_plants)
      return {fmt::format("warning: {} does nothing without PLANTS=YES", parameter.name(deck))};
  return {};
}

}  // namespace tercafs
