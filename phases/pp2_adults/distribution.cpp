#include "phases/pp2_adults/distribution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "phases/pp1_preferenda/pp1.hpp"
#include "phases/pp2_adults/slack.hpp"
#include "phases/reuse.hpp"

namespace tercafs {
namespace {

std::size_t held(double point, double lowest) {
  return static_cast<std::size_t>(std::clamp<double>(point, lowest, kPoints));
}

struct Breach {
  const char* factor;
  double value;
  const char* limits;
  double low, high;
};

std::optional<Breach> breach_of(const Curves& limits, Weather weather) {
  for (const Breach& test : {Breach{"temperature", weather.t, "LOT..LTT", limits.lot, limits.ltt},
                             Breach{"temperature", weather.t, "VLO..VLT", limits.vlo, limits.vlt},
                             Breach{"humidity", weather.rh, "LOH..LTH", limits.loh, limits.lth}})
    if (test.value < test.low || test.value > test.high) return test;
  return std::nullopt;
}

Weather weather_in(const Common& common, std::size_t zone) {
  return common.zones.weather.data()[common.clock.k * common.deck.zones.size() + zone];
}

/// Two neighbouring zones, as one class finds them at the current step.
struct Neighbours {
  std::size_t population = 0;
  std::array<std::size_t, 2> zones{};
  std::array<Weather, 2> weather{};
};

/// RTE and RTP for one factor, printed.
Pair rparti(const Common& common, const Neighbours& at, Factor factor) {
  const Curves& limits = common.deck.classes[at.population].curves;
  const ClassCurves& curves = common.curves.of_class[at.population];
  const bool thermal = factor == Factor::temperature;
  const Pair split = thermal ? tercafs::rparti(curves.thermal, limits.lot, limits.ltt,
                                               {at.weather[0].t, at.weather[1].t}, common.deck.split)
                             : tercafs::rparti(curves.humid, limits.loh, limits.lth,
                                               {at.weather[0].rh, at.weather[1].rh}, common.deck.split);
  common.print("RPARTI", thermal ? "RTE, RTP BY TEMPERATURE" : "RTE, RTP BY HUMIDITY", at.population,
               {split[0], split[1]}, at.zones[0]);
  return split;
}

/// Reads each zone's two gammas, prints them, and weighs the two splits with them.
Pair global(const Common& common, const Neighbours& at, Pair by_temperature, Pair by_humidity) {
  const Curves& limits = common.deck.classes[at.population].curves;
  const ClassCurves& curves = common.curves.of_class[at.population];
  Pair gamma_t{};
  Pair gamma_h{};
  for (std::size_t i = 0; i < 2; ++i) {
    const Weather weather = at.weather[i];
    gamma_t[i] = curves.gamma_t[held(
        std::ceil(kPoints * (weather.t - limits.vlo) / (limits.vlt - limits.vlo) - kSlack), 1)];
    gamma_h[i] = curves.gamma_h[held(std::ceil(weather.rh - kSlack), 1)];

    const double sum = gamma_t[i] + gamma_h[i];
    common.print("GLOBAL", "T, RH; GAMMAS; WEIGHTS", at.population,
                 {weather.t, weather.rh, gamma_t[i], gamma_h[i], gamma_t[i] / sum, gamma_h[i] / sum},
                 at.zones[i]);
  }
  return tercafs::global(by_temperature, by_humidity, gamma_t, gamma_h);
}

/// The two-zone rule of the paper, for zones `a` and `b`.
Pair choose_between(const Common& common, std::size_t c, std::size_t a, std::size_t b) {
  const Neighbours at{
      .population = c, .zones = {a, b}, .weather = {weather_in(common, a), weather_in(common, b)}};
  const Pair by_temperature = rparti(common, at, Factor::temperature);
  const Pair by_humidity = rparti(common, at, Factor::humidity);
  return global(common, at, by_temperature, by_humidity);
}

/// Turns the zones' weights into shares. Only the zones with the fewest zero factors get any.
void store_shares(Common& common, std::size_t c) {
  const auto& weights = common.work.by_zone;
  const auto best =
      std::ranges::min(weights, {}, [](const auto& weight) { return std::pair(weight.zeros, -weight.log); });
  const auto share = [&](std::size_t zone) -> double& {
    return row(common.zones.share, common.clock.k, zone)[c];
  };
  double sum = 0;
  for (std::size_t zone = 0; zone < weights.size(); ++zone)
    sum += share(zone) = weights[zone].zeros == best.zeros && best.zeros < kInfinity
                             ? std::exp(weights[zone].log - best.log)
                             : 0;
  for (std::size_t zone = 0; zone < weights.size() && sum > 0; ++zone) share(zone) /= sum;
}

/// Lets each whole animal pick its zone, and books a class for which every zone is lethal.
void settle(Common& common, std::span<const double> totals, History& history, LifeStage stage) {
  const std::size_t k = common.clock.k;
  const std::size_t zones = common.deck.zones.size();
  for (std::size_t c = 0; c < totals.size(); ++c) {
    bool has_home = false;
    for (std::size_t zone = 0; zone < zones; ++zone)
      has_home = has_home || row(common.zones.share, k, zone)[c] > 0;
    if (has_home)
      common.chance.allot(totals[c], {&row(history, k, 0)[c], zones * totals.size() - c}, totals.size(), 0);
    else
      common.book(k, c, stage, Cause::lethal, -totals[c]);
  }
}

}  // namespace

void dstrib(Common& common) { distribute(common, common.adults.total, common.adults.count, "DSTRIB"); }

void distribute(Common& common, std::span<const double> totals, History& history, std::string_view routine) {
  const std::size_t k = common.clock.k;
  reuse::shares(common, [&] {
    for (std::size_t c = 0; c < totals.size() && !common.clock.stop; ++c) distr(common, c);
  });
  if (common.clock.stop) return;

  const std::size_t zones = common.deck.zones.size();
  for (std::size_t zone = 0; zone < zones; ++zone) {
    const auto counts = row(history, k, zone);
    const auto shares = row(common.zones.share, k, zone);
    for (std::size_t c = 0; c < counts.size(); ++c) counts[c] = totals[c] * shares[c];
  }
  const LifeStage stage = &history == &common.young.count ? LifeStage::young : LifeStage::adult;
  if (common.chance || common.ledger != nullptr) settle(common, totals, history, stage);

  for (std::size_t zone = 0; zone < zones && common.printer != nullptr; ++zone) {
    common.print_classes("DISTR", "SHARE OF EACH CLASS", row(common.zones.share, k, zone), zone);
    common.print_classes(routine, stage == LifeStage::young ? "YOUNG" : "ADULTS", row(history, k, zone),
                         zone);
  }
}

void distr(Common& common, std::size_t c) {
  const Deck& deck = common.deck;
  auto& weights = common.work.by_zone;
  if (!deck.choice) {
    for (std::size_t zone = 0; zone < weights.size(); ++zone)
      weights[zone] = {.log = std::log(deck.area(zone))};
    return store_shares(common, c);
  }

  std::optional<std::size_t> neighbour;
  for (std::size_t zone = 0; zone < weights.size(); ++zone) {
    if (const auto breach = breach_of(deck.classes[c].curves, weather_in(common, zone))) {
      common.print("DISTR", "LETHAL CLIMATE", c, {breach->value}, zone);
      if (deck.lethal == Lethal::stop)
        return common.stop(StopReason::lethal,
                           fmt::format("a {} of {:g} in the {} zone is lethal to {}, whose {} is {:g}..{:g}",
                                       breach->factor, breach->value, lower(deck.zones[zone].name),
                                       deck.classes[c].name, breach->limits, breach->low, breach->high),
                           "Widen those limits, soften the climate, or set LETHAL=AVOID");
      weights[zone] = {.zeros = kInfinity};
      continue;
    }
    weights[zone] = {};
    if (neighbour) {
      const Pair pair = choose_between(common, c, *neighbour, zone);
      weights[zone] = weights[*neighbour];
      if (pair[0] > 0 && pair[1] > 0)
        weights[zone].log += std::log(pair[1]) - std::log(pair[0]);
      else
        weights[zone].zeros += pair[0] > 0 ? 1 : -1;
    }
    neighbour = zone;
  }
  store_shares(common, c);
}

Pair rparti(const Preferendum& preferendum, double low, double high, Pair values) {
  return rparti(preferendum, low, high, values, Split::lower);
}

Pair rparti(const Preferendum& preferendum, double low, double high, Pair values, Split reading) {
  if (std::abs(values[0] - values[1]) <= kSlack) return {0.5, 0.5};
  const double mean = (values[0] + values[1]) / 2;
  const double below = preferendum.below[held(std::floor(kPoints * (mean - low) / (high - low) + kSlack), 0)];
  return reading == Split::exterior || values[0] < values[1] ? Pair{below, 1 - below}
                                                             : Pair{1 - below, below};
}

Pair global(Pair by_temperature, Pair by_humidity, Pair gamma_t, Pair gamma_h) {
  Pair score{};
  for (std::size_t i = 0; i < 2; ++i)
    score[i] = (by_temperature[i] * gamma_t[i] + by_humidity[i] * gamma_h[i]) / (gamma_t[i] + gamma_h[i]);
  return {score[0] / (score[0] + score[1]), score[1] / (score[0] + score[1])};
}

}  // namespace tercafs
