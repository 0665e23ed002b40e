#include "comparison/solvers/steppers/step_delays.hpp"

namespace tercafs {
namespace {

Nodes lag_formulas(const Model& model) {
  Nodes lags;
  for (const Delay& delay : model.delays) lags.push_back(delay.lag);
  return lags;
}

/// Whether no lag changes in a run, so that the past beyond the longest can be forgotten.
bool lags_are_fixed(const Model& model) {
  std::vector<bool> changes(model.variables, true);
  changes.resize(model.time_input());
  changes.push_back(true);
  for (const Event& event : model.events)
    for (const auto& assignment : event.assignments) changes[assignment.first] = true;
  const auto varies = dependence(model.graph, changes);
  return std::ranges::none_of(model.delays, [&](const Delay& delay) { return bool(varies[delay.lag]); });
}

}  // namespace

StepDelays::StepDelays(const Model& model, double dt)
    : model_(model),
      dt_(dt),
      lags_(model.graph, lag_formulas(model)),
      history_(model),
      lags_are_fixed_(lags_are_fixed(model)) {}

void StepDelays::restart(std::span<const double> values, double start) {
  history_.restart(values, start);
  longest_lag_ = 0;
}

void StepDelays::remember(const Piece& step) {
  if (model_.delays.empty()) return;
  history_.add(step);
  if (lags_are_fixed_) history_.forget_before(step.start - longest_lag_ - dt_);
}

std::optional<StepDelays::BadLag> StepDelays::read(std::span<const double> present, std::span<double> inputs,
                                                   Limit limit) {
  const double now = present[model_.time_input()], time = inputs[model_.time_input()];
  const auto lags = lags_(inputs);
  for (std::size_t d = 0; d < lags.size(); ++d) {
    const std::size_t i = model_.delays[d].variable;
    if (!(lags[d] >= 0)) return BadLag{.variable = i, .lag = lags[d]};
    longest_lag_ = std::max(longest_lag_, lags[d]);

    const double then = time - lags[d];
    const double beside = then + static_cast<int>(limit) * grid_slack(time, dt_);
    double& value = inputs[model_.delay_input(d)];
    if (beside < now)
      value = history_.value(d, then, {beside, std::nextafter(beside, kInfinity)});
    else  // a lag shorter than the step ends between the present and these inputs
      value = std::lerp(present[i], inputs[i], time > now ? std::max(0.0, then - now) / (time - now) : 0);
  }
  return std::nullopt;
}

}  // namespace tercafs
