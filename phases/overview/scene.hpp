#pragma once

#include <optional>

#include "phases/overview/record.hpp"

namespace tercafs {

/// The picture of the world names this many of each. With more, its last box stands for all the rest.
constexpr std::size_t kMostDrawnCarnivores = 4, kMostDrawnHerbivores = 6, kMostDrawnZones = 4;

/// The numbers that the picture shows, at one step or for the whole run.
struct Scene {
  struct Animals {
    std::string kind{}, name{};  ///< such as "carnivore" and "A", or "herbivores" and "5 more"
    int ink = 0;
    double at_first = 0, adults = 0, eggs = 0, young = 0;
    double fed = kMissing;          ///< the share of a carnivore's adults
    std::vector<double> by_zone{};  ///< shares of the adults; missing if there are none
  };
  struct Climate {
    std::string name{};
    Weather low{kInfinity, kInfinity}, high{-kInfinity, -kInfinity};
  };

  std::optional<std::size_t> step{};
  std::size_t carnivores = 0;  ///< they come first
  std::vector<Animals> animals{};
  std::vector<Climate> zones{};
  /// For each carnivore, what it takes of each herbivore and then of the carnivores' own broods. The unit is
  /// an adult prey, which BE eggs or GAM young make.
  std::vector<std::vector<double>> eaten{};
  /// What the widest arrow stands for: the largest of those, but at one step no less than twice the usual.
  double most_eaten = 0;
  bool broods_are_eaten = false;  ///< the carnivores' own, at some time in the run
};

Scene scene_of(const RunRecord& record, std::optional<std::size_t> step);

}  // namespace tercafs
