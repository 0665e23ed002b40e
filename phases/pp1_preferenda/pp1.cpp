#include "phases/pp1_preferenda/pp1.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "phases/reuse.hpp"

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
  reuse::check_deck(common, reshaped);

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
  common.chance = deck.chance ? Chance({common.random.seed, common.random.stream}) : Chance();
}

void cossin(Common& common) {
  reuse::sines(common, [&] {
    for (std::size_t i = 1; i <= kPoints; ++i) {
      const double angle = static_cast<double>(i) * std::numbers::pi / kPoints;
      common.curves.sinn[i] = std::abs(std::sin(angle));
      common.curves.coss[i] = std::abs(std::cos(angle - std::numbers::pi / 2));
    }
  });
  common.print({.routine = "COSSIN", .label = "SINN HOLDS 100 SINES, FROM 0 TO PI"});
  common.print({.routine = "COSSIN", .label = "COSS HOLDS 100 COSINES, FROM -PI/2 TO PI/2"});
}

void mou(Common& common, std::size_t c) {
  reuse::curves(common, c, [&] {
    calcl(common, c);
    gamt(common, c);
    gamh(common, c);
  });
}

void print_abscissae(const Common& common, std::string_view routine, std::string_view unit, std::size_t c,
                     double low, double high) {
  if (common.printer == nullptr) return;
  Curve abscissae{};
  for (std::size_t i = 1; i <= kPoints; ++i)
    abscissae[i] = low + static_cast<double>(i) * (high - low) / kPoints;
  print_curve(common, routine, unit, c, abscissae);
}

void print_curve(const Common& common, std::string_view routine, std::string_view label, std::size_t c,
                 const Curve& curve) {
  if (common.printer == nullptr) return;
  std::array<double, kPoints / 10> tenths{};
  for (std::size_t i = 0; i < tenths.size(); ++i)
    tenths[i] = std::round(curve[10 * (i + 1)] * 1e12) / 1e12;  // sin(pi) shows as 0
  common.print({.routine = routine, .label = label, .values = tenths, .population = c});
}

}  // namespace tercafs
