#include "common/deck/deck.hpp"

#include <algorithm>

#include "common/numerics/grid.hpp"

namespace tercafs {

double ClimateSeries::at(std::size_t cycle, std::size_t step, std::size_t i1) const {
  return interpolate(k, value, static_cast<double>(repeats(i1) ? step : (cycle - 1) * i1 + step));
}

void Deck::add_species(const std::string& name, bool carnivore) {
  const std::size_t index = species.size();
  species.push_back({.name = name, .carnivore = carnivore});
  if (!carnivore) {
    classes.push_back({.name = name, .species = index});
    return;
  }
  ++carnivores;
  for (const bool underfed : {false, true})
    classes.push_back({.name = carnivore_class_name(name, underfed), .species = index, .underfed = underfed});
}

void Deck::add_species_like(const std::string& name, const Deck& other, std::size_t model) {
  std::size_t c = classes.size();
  add_species(name, other.species[model].carnivore);
  species.back() = other.species[model];
  species.back().name = name;
  species.back().diet.clear();
  for (Population population : other.classes) {
    if (population.species != model) continue;
    population.name = classes[c].name;
    population.species = classes[c].species;
    classes[c++] = population;
  }
}

std::string carnivore_class_name(const std::string& species, bool underfed) {
  if (species == "A" || species == "B") return species + (underfed ? "S" : "N");
  return species + (underfed ? "_UNDERFED" : "_FED");
}

bool Deck::climate_repeats() const {
  return std::ranges::all_of(
      zones, [&](const Zone& zone) { return zone.temperature.repeats(i1) && zone.humidity.repeats(i1); });
}

bool is_carnivore_class(const std::string& name) {
  return name == "AN" || name == "AS" || name == "BN" || name == "BS" || name.ends_with("_FED") ||
         name.ends_with("_UNDERFED");
}

}  // namespace tercafs
