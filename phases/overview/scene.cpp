#include "phases/overview/scene.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phases/feeding_classes.hpp"
#include "phases/pp3_reproduction/pp3.hpp"
#include "plots/figure.hpp"

namespace tercafs {
namespace {

/// Where each species and zone is drawn.
struct Boxes {
  explicit Boxes(const Deck& inputs)
      : deck(inputs),
        carnivores(std::min(deck.carnivores, kMostDrawnCarnivores)),
        herbivores(std::min(deck.species.size() - deck.carnivores, kMostDrawnHerbivores)),
        zones(std::min(deck.zones.size(), kMostDrawnZones)) {}

  [[nodiscard]] std::size_t of_species(std::size_t s) const {
    return s < deck.carnivores ? std::min(s, carnivores - 1)
                               : carnivores + std::min(s - deck.carnivores, herbivores - 1);
  }
  [[nodiscard]] std::size_t of_zone(std::size_t zone) const { return std::min(zone, zones - 1); }

  const Deck& deck;
  std::size_t carnivores, herbivores, zones;
};

double in_adult_prey(const Deck& deck, const Flow& flow) {
  if (flow.stage != LifeStage::young) return -flow.count / (flow.stage == LifeStage::egg ? deck.be : 1);
  const std::size_t hunted_at = flow.step % deck.i1;  // the K before the flow's own
  const double grown = static_cast<double>(hunted_at - deck.k4) / static_cast<double>(deck.k5 - deck.k4);
  return -flow.count / cff(deck.species[flow.species].gamj, 1, grown);
}

std::vector<std::vector<double>> eaten_in(const Boxes& boxes, std::span<const Flow> flows) {
  std::vector eaten(boxes.carnivores, std::vector<double>(boxes.herbivores + 1));
  for (const Flow& flow : flows) {
    if (flow.cause != Cause::eaten) continue;
    const std::size_t prey = boxes.of_species(flow.species);
    eaten[boxes.of_species(flow.by)][prey < boxes.carnivores ? boxes.herbivores : prey - boxes.carnivores] +=
        in_adult_prey(boxes.deck, flow);
  }
  return eaten;
}

double largest_of(const std::vector<std::vector<double>>& eaten) {
  double largest = 0;
  for (const auto& row : eaten) largest = std::max(largest, largest_size(row));
  return largest;
}

/// The species from `first` up to `end`, over the steps of `period`. Shares are means over the steps with any
/// adults.
Scene::Animals animals_of(const RunRecord& record, const Boxes& boxes, std::size_t first, std::size_t end,
                          Period period) {
  const Species& species = record.deck.species[first];
  const bool is_one = end == first + 1;
  Scene::Animals animals{
      .kind = fmt::format("{}{}", species.carnivore ? "carnivore" : "herbivore", is_one ? "" : "s"),
      .name = is_one ? species.name : fmt::format("{} more", end - first),
      .ink = is_one ? static_cast<int>(first) % kInks : kGrey,
      .fed = 0,
      .by_zone = std::vector<double>(boxes.zones)};
  const auto total = [&](std::size_t step, LifeStage stage) {
    double sum = 0;
    for (std::size_t s = first; s < end; ++s) sum += record.count(step, s, stage);
    return sum;
  };
  animals.at_first = total(0, LifeStage::adult);
  animals.adults = total(period.end - 1, LifeStage::adult);
  animals.eggs = total(period.end - 1, LifeStage::egg);
  animals.young = total(period.end - 1, LifeStage::young);

  double steps = 0;
  for (std::size_t step = period.first; step < period.end; ++step) {
    const double adults = total(step, LifeStage::adult);
    if (adults == 0) continue;
    ++steps;
    for (std::size_t s = first; s < end; ++s) {
      if (species.carnivore) animals.fed += record.tape.adults(step, fed_class(s)) / adults;
      for (std::size_t zone = 0; zone < record.deck.zones.size(); ++zone)
        animals.by_zone[boxes.of_zone(zone)] += record.adults_in(step, s, zone) / adults;
    }
  }
  const double each = steps > 0 ? 1 / steps : kMissing;
  animals.fed *= each;
  for (double& share : animals.by_zone) share *= each;
  return animals;
}

std::vector<Scene::Climate> climates_of(const Boxes& boxes, Period period) {
  const Deck& deck = boxes.deck;
  std::vector<Scene::Climate> climates(boxes.zones);
  for (std::size_t zone = 0; zone < deck.zones.size(); ++zone) {
    auto& [name, low, high] = climates[boxes.of_zone(zone)];
    name = zone < boxes.zones ? lower(deck.zones[zone].name) : fmt::format("{} more", zone + 2 - boxes.zones);
    for (std::size_t step = period.first; step < period.end; ++step) {
      const auto now = [&](const ClimateSeries& series) {
        return series.at(step / deck.i1 + 1, step % deck.i1 + 1, deck.i1);
      };
      const Weather weather{.t = now(deck.zones[zone].temperature), .rh = now(deck.zones[zone].humidity)};
      low = {.t = std::min(low.t, weather.t), .rh = std::min(low.rh, weather.rh)};
      high = {.t = std::max(high.t, weather.t), .rh = std::max(high.rh, weather.rh)};
    }
  }
  return climates;
}

}  // namespace

Scene scene_of(const RunRecord& record, std::optional<std::size_t> step) {
  const Deck& deck = record.deck;
  const Boxes boxes(deck);
  const Period period = step ? Period{*step, *step + 1} : Period{0, record.tape.steps()};
  Scene scene{.step = step,
              .carnivores = boxes.carnivores,
              .zones = climates_of(boxes, period),
              .eaten = eaten_in(boxes, record.flows_in(period.first, period.end))};
  for (std::size_t first = 0, end = 0; first < deck.species.size(); first = end) {
    while (end < deck.species.size() && boxes.of_species(end) == boxes.of_species(first)) ++end;
    scene.animals.push_back(animals_of(record, boxes, first, end, period));
  }

  scene.most_eaten = largest_of(scene.eaten);
  if (step) {
    // A scale that suits the raids on eggs would leave hairlines at every other step.
    std::vector<double> peaks;
    for (std::size_t other = *step - *step % deck.i1; peaks.size() < deck.i1; ++other)
      peaks.push_back(largest_of(eaten_in(boxes, record.flows_in(other, other + 1))));
    std::ranges::sort(peaks);
    scene.most_eaten = std::max(scene.most_eaten, 2 * peaks[peaks.size() / 2]);
  }
  scene.broods_are_eaten = std::ranges::any_of(record.flows, [&](const Flow& flow) {
    return flow.cause == Cause::eaten && flow.species < deck.carnivores;
  });
  return scene;
}

}  // namespace tercafs
