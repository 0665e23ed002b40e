#include "comparison/agents/world.hpp"
#include <algorithm>
#include <cmath>
#include <numbers>

namespace tercafs {
namespace {

Place random_place(RandomStream& random) {
  const std::uint64_t bits = random();
  return {static_cast<std::uint32_t>(bits), static_cast<std::uint32_t>(bits >> 32U)};
}

void remove_animal(std::vector<Place>& animals, std::size_t i) {
  animals[i] = animals.back();
  animals.pop_back();
}

}  // namespace

Woods::Woods(const AgentSettings& settings, std::uint64_t key)
    : patches_(static_cast<std::uint64_t>(std::clamp(std::round(settings.side / settings.patch), 1.0, 1e7))),
      wooded_(
          static_cast<std::uint64_t>(std::round(settings.wood * static_cast<double>(patches_ * patches_)))),
      key_(key) {}

bool Woods::cover(Place place) const {
  return wooded_ > 0 && shuffled(strip_of(place.y, patches_) * patches_ + strip_of(place.x, patches_),
                                 patches_ * patches_, key_) < wooded_;
}

World::World(const AgentSettings& settings, RandomStream random)
    : sheep(static_cast<std::size_t>(settings.sheep)),
      wolves(static_cast<std::size_t>(settings.wolves)),
      settings_(settings),
      random_(random),
      woods_(settings, random_()),
      sheep_strides_(strides_for(settings.sheep_speed)),
      wolf_strides_(strides_for(settings.wolf_speed)),
      owed_{random_.uniform(), random_.uniform(), random_.uniform()} {
  for (auto* animals : {&sheep, &wolves})
    for (Place& place : *animals) place = random_place(random_);
}

World::Strides World::strides_for(double speed) const {
  Strides strides{};
  const auto along = [&](double part) {
    return static_cast<std::uint32_t>(std::llround(std::fmod(part * speed / settings_.side, 1) * kTorusSide));
  };
  for (std::size_t i = 0; i < strides.size(); ++i) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(strides.size());
    strides[i] = {along(std::cos(angle)), along(std::sin(angle))};
  }
  return strides;
}

void World::move(std::vector<Place>& animals, const Strides& strides) {
  RandomStream random = random_;  // a local one can stay in registers
  for (Place& place : animals) {
    const Place stride = strides[random() >> (64 - kDirectionBits)];
    place = {place.x + stride.x, place.y + stride.y};
  }
  random_ = random;
}

void World::move() {
  move(sheep, sheep_strides_);
  move(wolves, wolf_strides_);
}

const std::vector<std::uint32_t>& World::hunt() {
  grid_.build(sheep);
  taken_.resize(sheep.size());
  order_.resize(wolves.size());
  for (std::uint32_t i = 0; i < order_.size(); ++i) {
    order_[i] = i;
    std::swap(order_[i], order_[random_.index_below(i + 1)]);
  }
  fed_.clear();
  prey_.clear();
  const double reach = settings_.distance / settings_.side * kTorusSide;
  for (const std::uint32_t wolf : order_) {
    if (prey_.size() == sheep.size()) break;
    const auto found = grid_.nearest(wolves[wolf], reach,
                                     [&](std::uint32_t i) { return !taken_[i] && !woods_.cover(sheep[i]); });
    if (!found) continue;
    taken_[*found] = true;
    prey_.push_back(*found);
    fed_.push_back(wolf);
  }
  std::ranges::sort(prey_, std::greater{});  // removing one then moves no other that is still to go
  for (const std::uint32_t i : prey_) {
    taken_[i] = false;
    remove_animal(sheep, i);
  }
  return fed_;
}

void World::add_young(std::vector<Place>& animals, double count) {
  const std::size_t parents = animals.size();
  for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i)
    animals.push_back(animals[random_.index_below(parents)]);
}

bool World::reproduce(double years, double eaten) {
  const std::size_t old_wolves = wolves.size();
  std::array numbers{settings_.a * years * static_cast<double>(sheep.size()), settings_.alpha * eaten,
                     settings_.c * years * static_cast<double>(old_wolves)};
  if (settings_.births == 1) {
    numbers = {random_.poisson(numbers[0]), random_.poisson(numbers[1]),
               random_.binomial(static_cast<double>(old_wolves), settings_.c * years)};
  } else {
    for (std::size_t i = 0; i < numbers.size(); ++i) owed_[i] = std::modf(owed_[i] + numbers[i], &numbers[i]);
  }
  const auto [lambs, cubs, most_deaths] = numbers;
  const double deaths = std::min(most_deaths, static_cast<double>(old_wolves));
  if (static_cast<double>(sheep.size() + old_wolves) + lambs + cubs - deaths > settings_.max_animals)
    return false;
  add_young(sheep, lambs);
  add_young(wolves, cubs);
  for (std::size_t i = 0; i < static_cast<std::size_t>(deaths); ++i) {
    std::swap(wolves[random_.index_below(old_wolves - i)], wolves[old_wolves - i - 1]);
    remove_animal(wolves, old_wolves - i - 1);
  }
  return true;
}

}  // namespace tercafs
