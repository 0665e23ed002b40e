#pragma once

#include "comparison/solvers/adaptive/cells.hpp"
#include "comparison/solvers/adaptive/stepper.hpp"

namespace tercafs::adaptive {

/// Looks inside a step for what its error estimate cannot see.
class SwitchLocator {
 public:
  SwitchLocator(const Model& model, const SmoothModel& smooth, Flow& flow, const Cells& cells);

  /// Above 1 if the step may have passed over a smooth pulse in time.
  double sharpness(const Step& step);
  /// The first time in the piece at which a switch has changed its mode or a slide has ended, or infinity.
  double first_switch(const Piece& piece);
  /// How long until a switch that depends on time alone has just changed its mode, at its present rate.
  double time_to_switch(const Step& step);

 private:
  using Switches = std::vector<std::size_t>;

  double search(const Piece& piece, Interval times, const Switches& candidates);
  double first_outside(const Piece& piece, Interval times, const Switches& monotone);
  double sample(const Piece& piece, Interval times);
  std::span<const double> switching_values_at(const Piece& piece, double time);
  void load_bounds(std::size_t input, Interval bounds);

  const Model& model_;
  const SmoothModel& smooth_;
  Flow& flow_;
  const Cells& cells_;
  std::optional<Routine> sharpness_;
  Routine switching_bounds_;
  std::vector<double> inputs_, margins_;
  State state_;
  std::vector<int> effort_;
  Switches sampled_;  ///< those that bounds cannot settle
};

}  // namespace tercafs::adaptive
