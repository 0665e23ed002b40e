#include "comparison/solvers/adaptive/error_floors.hpp"

#include <algorithm>

#include "comparison/solvers/adaptive/adaptive.hpp"

namespace tercafs::adaptive {

double assumed_size(std::span<const double> starts) {
  double least = 1;
  for (const double value : starts) least = value == 0 ? least : std::min(least, std::abs(value));
  return least;
}

void ErrorFloors::restart(std::span<const double> peaks, double size_of_zero) {
  records_.clear();
  for (const double peak : peaks) records_.push_back({.size = peak == 0 ? size_of_zero : peak, .peak = peak});
}

void ErrorFloors::record(const State& state) {
  for (std::size_t i = 0; i < state.size(); ++i) {
    Record& own = records_[i];
    own.size = std::max(own.size, std::abs(state[i]));
    own.peak = std::max(own.peak, state[i]);
    own.was_negative = own.was_negative || state[i] < 0;
  }
}

void ErrorFloors::forget_troughs() {
  for (Record& own : records_) own.peak = 0;
}

double ErrorFloors::usual(std::size_t i, double tolerance) const {
  return std::max(kFloorShare * tolerance * records_[i].size, 1e-300);
}

void ErrorFloors::apply(const Step& step, Flow& flow, Allowance& allowance) const {
  std::span<const double> magnitudes;
  allowance.floors.resize(records_.size());
  for (std::size_t i = 0; i < records_.size(); ++i) {
    double& floor = allowance.floors[i] = usual(i, allowance.tolerance);
    const double value = step.start[i];
    if (allowance.logarithmic[i] || records_[i].was_negative ||
        !(value > 0 && value < kFloorShare * records_[i].peak))
      continue;
    if (magnitudes.empty()) magnitudes = flow.rate_magnitudes(step.time, step.start);
    const double share = std::max(kFloorShare * allowance.tolerance, 1e-14);
    floor = std::min(floor, share * step.length * magnitudes[i] + 1e-290);
  }
}

}  // namespace tercafs::adaptive
