#include "comparison/solvers/adaptive/cells.hpp"

#include <algorithm>

namespace tercafs::adaptive {

double Cells::mode_for(std::size_t which, double switching_value) const {
  const Switch& own = smooth_.switches[which];
  if (std::isnan(switching_value)) return kMissing;
  switch (own.kind) {
    case Switch::Kind::floor:
      return std::abs(switching_value) < 1e15 ? std::floor(switching_value) : kMissing;
    case Switch::Kind::segment: return look_up(Op::segment, switching_value, smooth_.graph.column(own.knots));
    case Switch::Kind::breakpoint: return look_up(Op::segment, switching_value, flow_.breaks());
    default: return switching_value > 0 ? 1 : switching_value < 0 ? -1 : 0;
  }
}

Interval Cells::exact_range(std::size_t which) const {
  const Switch& own = smooth_.switches[which];
  const double mode = flow_.mode(which);
  if (std::isnan(mode)) return {-kInfinity, kInfinity};
  switch (own.kind) {
    case Switch::Kind::floor: return {mode, mode + 1};
    case Switch::Kind::segment: return segment_of(smooth_.graph.column(own.knots), mode);
    case Switch::Kind::breakpoint: return segment_of(flow_.breaks(), mode);
    default: return {mode < 0 ? -kInfinity : 0, mode > 0 ? kInfinity : 0};
  }
}

bool Cells::is_sliding(std::size_t which) const {
  return std::ranges::any_of(flow_.slides(), [&](const Slide& slide) { return slide.has(which); });
}

void Cells::enter(std::size_t which, double mode, double switching_value, double noise) {
  flow_.mode(which) = mode;
  const Interval exact = exact_range(which);
  slack_[which] = {std::max(0.0, exact.low - switching_value + noise),
                   std::max(0.0, switching_value - exact.high + noise)};
}

void Cells::tighten(std::size_t which, double switching_value) {
  const Interval exact = exact_range(which);
  Interval& slack = slack_[which];
  if (switching_value - exact.low > 100 * slack.low) slack.low = 0;
  if (exact.high - switching_value > 100 * slack.high) slack.high = 0;
}

}  // namespace tercafs::adaptive
