#pragma once

#include <vector>

#include "common/numerics/random.hpp"
#include "plots/figure.hpp"

// The picture behind the encounter integral: discs that move at random, and meet when they touch. Nothing
// here uses TETA, so counting their meetings is a test of it.
namespace tercafs {

struct DiscKind {
  std::size_t count = 0;
  double diameter = 0, speed = 0;
};

struct DiscSettings {
  DiscKind hunters{}, prey{};
  double side = 0;  ///< of a square whose edges wrap around

  /// The meetings of one hunter in a step, by TETA. Tercafs feeds the share min(1, this) of the hunters.
  [[nodiscard]] double expected_meetings() const;
};

struct Disc {
  double x = 0, y = 0;    ///< at the start of the step
  double dx = 0, dy = 0;  ///< its move during the step
};

struct Meeting {
  std::size_t hunter = 0, prey = 0;
  double time = 0;  ///< from 0 to 1 within the step
};

/// Each disc goes straight for a step, and then takes a new heading. A meeting removes nobody.
class DiscField {
 public:
  /// Throws an InputError unless the square is wider than twice what two discs can close in a step.
  DiscField(const DiscSettings& settings, RandomStream random);

  /// Begins the next step, and finds each moment in it at which a hunter and a prey come to touch.
  void step();

  std::vector<Disc> hunters, prey;
  std::vector<Meeting> meetings;  ///< of this step, by hunter
  std::size_t fed = 0;            ///< the hunters with any

 private:
  void move(std::vector<Disc>& discs, double speed);

  DiscSettings settings_;
  RandomStream random_;
};

/// For one hunter in one step, on average.
struct DiscTally {
  double meetings = 0;
  double fed = 0;  ///< the chance that it meets any
};
DiscTally count_meetings(const DiscSettings& settings, std::size_t steps, RandomStream random);

/// Counted meetings against TETA, and the share of hunters that are fed against both rules, as the prey grow
/// denser.
Figure discs_figure(DiscSettings settings, std::uint64_t seed);

}  // namespace tercafs
