#include "phases/pp1_preferenda/pp1.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tercafs {

void pp1(Common& common) {
  effac(common);
  common.start_phase("PP1", "PREFERENDA AND GAMMAS");
  cossin(common);
  for (std::size_t c = 0; c < common.deck.classes.size(); ++c) mou(common, c);
}

void effac(Common& common) {
  const Deck& deck = common.deck;
  auto& zones = common.zones;
  const std::array shape{deck.i1 + 1, deck.zones.size(), deck.classes.size()};
  const bool reshaped = !std::equal(shape.begin(), shape.end(), zones.share.shape());
  if (reshaped) {
    zones.share.resize(shape);
    zones.weather.resize(std::array{shape[0], shape[1]});
    common.plants.resize(std::array{shape[0], shape[1]});
  }
  if (reshaped || !std::ranges::equal(zones.made_from, deck.zones, &Zone::has_climate_of) ||
      zones.made_under != deck.lethal) {
    zones.made_from = deck.zones;
    zones.made_under = deck.lethal;
    zones.weather_cycle = 0;
  }
  for (History* history :
       {&common.adults.count, &common.eggs.open, &common.eggs.burrow, &common.young.count}) {
    if (reshaped) history->resize(shape);
    std::fill_n(history->data(), history->num_elements(), 0.0);
  }
  for (auto* totals : {&common.adults.total, &common.young.total, &common.work.by_class})
    totals->assign(deck.classes.size(), 0);
  for (auto* totals : {&common.work.searchers, &common.work.finds, &common.work.meals})
    totals->assign(deck.carnivores, 0);
  common.work.by_zone.resize(deck.zones.size());
  common.curves.of_class.resize(deck.classes.size());
  common.bande.tape.counts.clear();
  common.bande.tape.plants.clear();
  common.bande.largest = 0;
  common.clock = {.cycle = 1};
}

void cossin(Common& common) {
  common.print({"COSSIN", "SINN AND COSS ARE TABULATED"});
  auto& curves = common.curves;
  if (curves.sinn[1] != 0) return;
  for (std::size_t i = 1; i <= kPoints; ++i) {
    const double angle = static_cast<double>(i) * std::numbers::pi / kPoints;
    curves.sinn[i] = std::abs(std::sin(angle));
    curves.coss[i] = std::abs(std::cos(angle - std::numbers::pi / 2));
  }
}

void mou(Common& common, std::size_t c) {
  const std::pair inputs{common.deck.classes[c].curves, common.deck.gammah};
  auto& made_from = common.curves.of_class[c].made_from;
  if (made_from == inputs && common.printer == nullptr) return;
  calcl(common, c);
  gamt(common, c);
  gamh(common, c);
  made_from = inputs;
  common.zones.shares_known_to = 0;
}

void print_curve(const Common& common, std::string_view routine, std::string_view label, std::size_t c,
                 const Curve& curve) {
  std::array<double, kPoints / 10> tenths{};
  for (std::size_t i = 0; i < tenths.size(); ++i)
    tenths[i] = std::round(curve[10 * (i + 1)] * 1e12) / 1e12;  // sin(pi) shows as 0
  common.print({.routine = routine, .label = label, .values = tenths, .population = c});
}

}  // namespace tercafs
