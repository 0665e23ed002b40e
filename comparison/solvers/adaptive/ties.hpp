#pragma once

#include <bitset>

#include "comparison/solvers/adaptive/cells.hpp"

namespace tercafs::adaptive {

/// Which thresholds of the state meet at a point, found by reading every mode at scattered points close by.
/// Thresholds that are written differently may be one surface, as a > b and a >= max(a, b) are.
class Ties {
 public:
  Ties(const SmoothModel& smooth, Flow& flow, const Cells& cells);

  /// `step` is the length of the step that led here.
  void probe(double time, const State& state, double step);
  /// The switches on the same surface as one, itself included, with their modes on its two sides. The first
  /// is the one whose function measures the surface best, and has its lower mode low. Empty if it is on none.
  [[nodiscard]] std::vector<Sides> surface_of(std::size_t which) const;
  /// Whether a switch's surface meets two others on the same variables, all of which make a rate jump.
  [[nodiscard]] bool is_tangled(std::size_t which) const;
  /// Whether all the mixtures of sides that keep the state on the thresholds here give the same rates. That
  /// is so when animals move between equal patches, as moving round in a ring changes nothing.
  [[nodiscard]] bool has_one_mixture(double time, const State& state);

 private:
  static constexpr std::size_t kProbes = 40;
  struct Reading {
    std::size_t which = 0;
    std::vector<std::size_t> variables{};

    // Of the last probe.
    double first_mode = 0, other_mode = 0;
    std::bitset<kProbes> differs{};  ///< from the first mode
    Interval range{};
  };
  [[nodiscard]] const Reading* find(std::size_t which) const;

  const SmoothModel& smooth_;
  Flow& flow_;
  const Cells& cells_;
  std::vector<Reading> readings_;  ///< of the switches in the rates that depend on the state
};

}  // namespace tercafs::adaptive
