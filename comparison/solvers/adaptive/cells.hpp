#pragma once

#include "comparison/solvers/adaptive/flow.hpp"

namespace tercafs::adaptive {

/// The range that each switching function may move in without its mode changing.
class Cells {
 public:
  Cells(const SmoothModel& smooth, Flow& flow)
      : smooth_(smooth), flow_(flow), slack_(smooth.switches.size()) {}

  [[nodiscard]] double mode_for(std::size_t which, double switching_value) const;
  [[nodiscard]] Interval exact_range(std::size_t which) const;
  /// With the slack that keeps rounding errors from switching back.
  [[nodiscard]] Interval range(std::size_t which) const {
    const Interval exact = exact_range(which);
    return {exact.low - slack_[which].low, exact.high + slack_[which].high};
  }
  [[nodiscard]] double slack(std::size_t which) const {
    return std::max(slack_[which].low, slack_[which].high);
  }
  /// How far inside its range a switching function is; negative if it is outside.
  [[nodiscard]] double margin(std::size_t which, double switching_value) const {
    const Interval allowed = range(which);
    return std::min(switching_value - allowed.low, allowed.high - switching_value);
  }
  [[nodiscard]] bool is_sliding(std::size_t which) const;
  /// Whether the switching function can leave its range within a step.
  [[nodiscard]] bool can_switch(std::size_t which) const {
    return smooth_.switches[which].uses.any() && !std::isnan(flow_.mode(which)) && !is_sliding(which);
  }

  /// Sets a mode, with the slack to put `switching_value` inside its range by `noise` at least.
  void enter(std::size_t which, double mode, double switching_value, double noise);
  /// Drops the slack once the switching function is well inside.
  void tighten(std::size_t which, double switching_value);

 private:
  const SmoothModel& smooth_;
  Flow& flow_;
  std::vector<Interval> slack_;
};

}  // namespace tercafs::adaptive
