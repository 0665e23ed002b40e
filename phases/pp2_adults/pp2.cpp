#include "phases/pp2_adults/pp2.hpp"

#include "phases/pp2_adults/derived_inputs.hpp"
#include "phases/pp2_adults/distribution.hpp"
#include "phases/pp2_adults/hunt.hpp"
#include "phases/pp2_adults/plants.hpp"
#include "phases/reuse.hpp"

namespace tercafs {
namespace {

void start_adults(Common& common) {
  const Deck& deck = common.deck;
  Hunt& hunt = common.adults.hunt;
  hunt.hunters.clear();
  hunt.prey.clear();
  for (std::size_t c = 0; c < deck.classes.size(); ++c) {
    common.adults.total[c] = common.chance.nearest(deck.x * deck.classes[c].count);
    (c < deck.carnivore_classes() ? hunt.hunters : hunt.prey).push_back(adult_group(deck, c));
  }
  find_swept_areas(common, hunt);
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
  reuse::weather(common, [&] {
    for (std::size_t k = 1; k <= deck.i1; ++k) {
      common.clock.k = k;
      for (std::size_t zone = 0; zone < deck.zones.size(); ++zone) {
        const Weather weather{.t = deck.zones[zone].temperature.at(common.clock.cycle, k, deck.i1),
                              .rh = deck.zones[zone].humidity.at(common.clock.cycle, k, deck.i1)};
        common.zones.weather.data()[k * deck.zones.size() + zone] = weather;
        common.print({.routine = "TEMP",
                      .label = "TEMPERATURE, HUMIDITY",
                      .values = std::array{weather.t, weather.rh},
                      .zone = zone});
      }
    }
  });
}

void advance_adults(Common& common, std::size_t first, std::size_t last) {
  for (std::size_t k = first; k <= last; ++k) {
    common.clock.k = k;
    if (!common.within_bounds(common.adults.total)) return;

    dstrib(common);
    if (common.clock.stop) return;
    if (k < last) variat(common);
  }
}

}  // namespace tercafs
