#pragma once

#include <array>
#include "common/numerics/random.hpp"
#include "comparison/agents/settings.hpp"
#include "comparison/agents/torus.hpp"

namespace tercafs {

/// Which patches are wood. They are picked by a shuffle that takes no memory, so the share is exact at any
/// size.
class Woods {
 public:
  Woods(const AgentSettings& settings, std::uint64_t key);
  [[nodiscard]] bool cover(Place place) const;
  [[nodiscard]] std::uint64_t patches_a_side() const { return patches_; }

 private:
  std::uint64_t patches_, wooded_, key_;
};

/// Sheep and wolves on a torus.
class World {
 public:
  /// With the animals placed at random.
  World(const AgentSettings& settings, RandomStream random);

  /// Each animal goes its day's way in a random direction.
  void move();
  /// In random order, each wolf takes the nearest seen sheep within reach that is still there. Returns the
  /// wolves that ate.
  const std::vector<std::uint32_t>& hunt();
  /// The births and deaths of a stretch of time in which `eaten` sheep were eaten. The young start at a
  /// parent's place. Changes nothing, and returns false, if that would pass the cap on animals.
  bool reproduce(double years, double eaten);

  std::vector<Place> sheep, wolves;
  [[nodiscard]] const Woods& woods() const { return woods_; }

 private:
  static constexpr unsigned kDirectionBits = 10;
  using Strides = std::array<Place, 1U << kDirectionBits>;

  [[nodiscard]] Strides strides_for(double speed) const;
  void move(std::vector<Place>& animals, const Strides& strides);
  void add_young(std::vector<Place>& animals, double count);

  AgentSettings settings_;
  RandomStream random_;
  Woods woods_;
  Strides sheep_strides_, wolf_strides_;
  std::array<double, 3> owed_;  ///< the fractions of a lamb, a cub and a death that are carried over
  PlaceGrid grid_;
  std::vector<std::uint32_t> order_, fed_, prey_;
  std::vector<bool> taken_;
};

}  // namespace tercafs
