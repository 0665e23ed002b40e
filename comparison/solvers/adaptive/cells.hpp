#pragma once

#include "comparison/solvers/adaptive/flow.hpp"

namespace tercafs::adaptive {

/// The range that each gauge may move in without its mode changing.
class Cells {
 public:
  Cells(const SmoothModel& smooth, Flow& flow)
      : smooth_(smooth), flow_(flow), slack_(smooth.switches.size()) {}

  [[nodiscard]] double mode_for(std::size_t which, double gauge) const;
  [[nodiscard]] Interval exact_range(std::size_t which) const;
  /// With the slack that keeps rounding errors from switching back.
  [[nodiscard]] Interval range(std::size_t which) const {
    const Interval exact = exact_range(which);
    return {exact.low - slack_[which].low, exact.high + slack_[which].high};
  }
  [[nodiscard]] double slack(std::size_t which) const {
    return std::max(slack_[which].low, slack_[which].high);
  }
  /// How far inside its range a gauge is; negative if it is outside.
  [[nodiscard]] double margin(std::size_t which, double gauge) const {
    const Interval allowed = range(which);
    return std::min(gauge - allowed.low, allowed.high - gauge);
  }
  [[nodiscard]] bool is_sliding(std::size_t which) const;
  /// Whether the gauge can leave its range within a step.
  [[nodiscard]] bool is_watched(std::size_t which) const {
    return smooth_.switches[which].uses.any() && !std::isnan(flow_.mode(which)) && !is_sliding(which);
  }

  /// Sets a mode, with the slack to put `gauge` inside its range by `noise` at least.
  void enter(std::size_t which, double mode, double gauge, double noise);
  /// Drops the slack once the gauge is well inside.
  void tighten(std::size_t which, double gauge);

 private:
  const SmoothModel& smooth_;
  Flow& flow_;
  std::vector<Interval> slack_;
};

}  // namespace tercafs::adaptive
