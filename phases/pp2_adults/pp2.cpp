#include "phases/pp2_adults/pp2.hpp"
#include <cmath>
#include <numbers>

#include <algorithm>
#include <complex>

#include "phases/pp2_adults/distribution.hpp"
#include "phases/pp2_adults/hunt.hpp"
#include "phases/pp2_adults/plants.hpp"

namespace tercafs {
namespace {

void start_adults(Common& common) {
  const Deck& deck = common.deck;
  Hunt& hunt = common.adults.hunt;
  hunt.hunters.clear();
  hunt.prey.clear();
  for (std::size_t c = 0; c < deck.classes.size(); ++c) {
    common.adults.total[c] = deck.x * deck.classes[c].count;
    (c < deck.carnivore_classes() ? hunt.hunters : hunt.prey).push_back(adult_group(deck, c));
  }
  find_swept_areas(common, hunt);
}

void print_derived_inputs(Common& common) {
  const Deck& deck = common.deck;
  auto& values = common.work.by_class;
  for (std::size_t c = 0; c < values.size(); ++c) values[c] = deck.speed(c);
  common.print_classes("PP2", "SPEED", values);
  for (std::size_t c = 0; c < values.size(); ++c) values[c] = deck.mortality(c);
  common.print_classes("PP2", "MORTALITY", values);
  const Hunt& hunt = common.adults.hunt;
  if (!hunt.hunters.empty()) {
    // The paper prints ten values of its table S without defining it. These are the first pair's relative
    // speeds.
    std::array<double, 10> speeds{};
    for (std::size_t i = 0; i < speeds.size(); ++i)
      speeds[i] =
          std::abs(hunt.hunters[0].speed -
                   hunt.prey[0].speed * std::polar(1.0, std::numbers::pi * static_cast<double>(i + 1) / 10));
    common.print({"PP2", "S: INTEGRAND, 18..180 DEG", speeds});
  }
  for (std::size_t h = 0; h < hunt.hunters.size(); ++h) {
    std::ranges::fill(values, 0);
    for (std::size_t p = 0; p < hunt.prey.size(); ++p)
      values[hunt.prey[p].population] = hunt.swept[h * hunt.prey.size() + p];
    common.print({.routine = "TETA",
                  .label = "(D1+D2)*VREL, EACH PREY",
                  .values = values,
                  .population = h,
                  .by_class = true});
  }
}

}  // namespace

void pp2(Common& common) {
  common.start_phase("PP2", "ADULTS UP TO K5");
  common.clock.stages_known = 1;
  if (common.clock.cycle == 1) {
    start_adults(common);
    if (common.printer != nullptr) print_derived_inputs(common);
  }
  if (common.deck.plants) start_plants(common);
  temp(common);
  advance_adults(common, 1, common.deck.k5);
}

void temp(Common& common) {
  const Deck& deck = common.deck;
  const std::size_t cycle = deck.climate_repeats() ? 1 : common.clock.cycle;
  if (common.zones.weather_cycle == cycle) return;
  common.zones.weather_cycle = cycle;
  common.zones.shares_known_to = 0;
  Weather* weather = common.zones.weather.data() + deck.zones.size();
  for (std::size_t& k = common.clock.k = 1; k <= deck.i1; ++k) {
    for (std::size_t zone = 0; zone < deck.zones.size(); ++zone, ++weather) {
      *weather = {deck.zones[zone].temperature.at(cycle, k, deck.i1),
                  deck.zones[zone].humidity.at(cycle, k, deck.i1)};
      common.print({"TEMP", "TEMPERATURE, HUMIDITY", std::array{weather->t, weather->rh}, zone});
    }
  }
}

void advance_adults(Common& common, std::size_t first, std::size_t last) {
  for (std::size_t& k = common.clock.k = first; common.within_bounds(common.adults.total); ++k) {
    dstrib(common);
    if (common.clock.stop || k == last) return;
    variat(common);
  }
}

}  // namespace tercafs
