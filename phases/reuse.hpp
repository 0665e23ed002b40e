#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "common/state.hpp"
#include "phases/pp2_adults/encounters.hpp"

// All that one step, cycle or run takes over from another; the 1970 program had none of this. Each function
// does the work it is handed, unless COMMON already holds the result. A run with a printer skips no routine,
// so its listing shows every call that the paper describes.
namespace tercafs::reuse {

/// At the start of a run, drops the weather and the shares if the deck no longer gives the same ones.
inline void check_deck(Common& common, bool resized) {
  const Deck& deck = common.deck;
  auto& zones = common.zones;
  // Under CHOICE=NO the shares follow the areas, which are not watched.
  if (!resized && deck.choice && zones.chosen_under == deck.split && zones.made_under == deck.lethal &&
      std::ranges::equal(zones.made_from, deck.zones, &Zone::has_climate_of))
    return;

  zones.made_from = deck.zones;
  zones.made_under = deck.lethal;
  zones.chosen_under = deck.choice ? std::optional(deck.split) : std::nullopt;
  zones.weather_cycle = 0;
}

/// SINN and COSS, which never change.
void sines(Common& common, const auto& tabulate) {
  if (common.curves.sinn[1] == 0) tabulate();
}

/// The four curves of class `c`.
void curves(Common& common, std::size_t c, const auto& make) {
  const std::pair inputs{common.deck.classes[c].curves, common.deck.gammah};
  auto& made_from = common.curves.of_class[c].made_from;
  if (made_from == inputs && common.printer == nullptr) return;

  make();
  made_from = inputs;
  common.zones.shares_known_to = 0;
}

/// The weather of the current cycle.
void weather(Common& common, const auto& tabulate) {
  const std::size_t cycle = common.deck.climate_repeats() ? 1 : common.clock.cycle;
  if (common.zones.weather_cycle == cycle && common.printer == nullptr) return;

  tabulate();
  common.zones.weather_cycle = cycle;
  common.zones.shares_known_to = 0;
}

/// Every class's share of each zone at the current step. Adults and young have the same.
void shares(Common& common, const auto& find) {
  std::size_t& known_to = common.zones.shares_known_to;
  if (common.clock.k <= known_to && common.printer == nullptr) return;

  find();
  if (!common.clock.stop && common.clock.k == known_to + 1) ++known_to;
}

/// TETA's integral, which costs more than a whole hunt, and whose speeds mostly come back at every step.
inline double integral(Common& common, double v1, double v2) {
  constexpr unsigned kSlotBits = 13;
  constexpr std::uint64_t kMixer = 0x9E3779B97F4A7C15;
  auto& known = common.work.speeds;
  if (known.empty()) known.resize(1U << kSlotBits);

  const std::uint64_t hash =
      (std::rotl(std::bit_cast<std::uint64_t>(v1) * kMixer, 23) ^ std::bit_cast<std::uint64_t>(v2)) * kMixer;
  auto& slot = known[hash >> (64 - kSlotBits)];
  if (slot.v1 != v1 || slot.v2 != v2) slot = {.v1 = v1, .v2 = v2, .vrel = relative_speed(v1, v2)};
  return slot.vrel;
}

}  // namespace tercafs::reuse
