#include "common/deck/deck.hpp"

#include <algorithm>

#include "common/grid.hpp"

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
  const bool of_1970 = name == "A" || name == "B";
  classes.push_back({.name = name + (of_1970 ? "N" : "_FED"), .species = index});
  classes.push_back({.name = name + (of_1970 ? "S" : "_UNDERFED"), .species = index, .underfed = true});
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
