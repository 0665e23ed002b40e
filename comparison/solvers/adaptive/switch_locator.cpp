#include "comparison/solvers/adaptive/switch_locator.hpp"

#include <algorithm>
#include <array>

#include "comparison/engine/calculus.hpp"
#include "comparison/solvers/adaptive/zeros.hpp"
#include "comparison/solvers/events/sharpness.hpp"

namespace tercafs::adaptive {
namespace {

/// Bounds never settle a function such as x - y while x and y move together. After this many it is sampled.
constexpr int kMostEffort = 120;

/// The routines here have the smooth model's inputs, then the variables' rates, and then all of those again:
/// first as lower bounds and then as upper ones.
std::size_t lower_inputs(const SmoothModel& smooth) { return smooth.input_count() + smooth.rates.size(); }

std::vector<Bounds> bounded_inputs(const Model& model, const SmoothModel& smooth, Graph& graph) {
  std::vector<Bounds> inputs = point_inputs(graph, lower_inputs(smooth));
  for (std::size_t i = 0; i < inputs.size(); ++i)
    if (i < model.variables || i == model.time_input() || i >= smooth.input_count())
      inputs[i].high = {&graph, graph.input(inputs.size() + i)};
  return inputs;
}

std::optional<Routine> sharpness_routine(const Model& model, const SmoothModel& smooth) {
  Graph graph = smooth.graph;
  Nodes roots = smooth.switching_functions();
  roots.insert(roots.end(), smooth.rates.begin(), smooth.rates.end());
  const Node worst = sharpness(graph, roots, smooth.clocks, bounded_inputs(model, smooth, graph));
  return worst == Graph::kZero ? std::nullopt : std::optional(Routine(graph, {worst}));
}

/// For each switch: the bounds of its function, and those of that function's rate.
Routine switching_bounds_routine(const Model& model, const SmoothModel& smooth) {
  if (smooth.switches.empty()) return {Graph(), {}};
  Graph graph = smooth.graph;
  Nodes direction(model.time_input() + 1, Graph::kZero);
  for (std::size_t i = 0; i < model.variables; ++i) direction[i] = graph.input(smooth.input_count() + i);
  direction.back() = Graph::kOne;

  const Nodes functions = smooth.switching_functions();
  const Nodes rates = derivatives_along(graph, functions, direction);
  Nodes roots, outputs;
  for (std::size_t j = 0; j < functions.size(); ++j) roots.insert(roots.end(), {functions[j], rates[j]});
  for (const Bounds& bounds : enclose(graph, roots, bounded_inputs(model, smooth, graph)))
    outputs.insert(outputs.end(), {bounds.low, bounds.high});
  return {graph, outputs};
}

bool within(Interval inner, Interval outer) { return inner.low >= outer.low && inner.high <= outer.high; }

}  // namespace

SwitchLocator::SwitchLocator(const Model& model, const SmoothModel& smooth, Flow& flow, const Cells& cells)
    : model_(model),
      smooth_(smooth),
      flow_(flow),
      cells_(cells),
      sharpness_(sharpness_routine(model, smooth)),
      switching_bounds_(switching_bounds_routine(model, smooth)),
      inputs_(2 * lower_inputs(smooth)),
      state_(model.variables) {}

void SwitchLocator::load_bounds(std::size_t input, Interval bounds) {
  inputs_[input] = bounds.low;
  inputs_[inputs_.size() / 2 + input] = bounds.high;
}

double SwitchLocator::sharpness(const Step& step) {
  if (!sharpness_) return 0;
  std::ranges::copy(flow_.inputs(), inputs_.begin());
  load_bounds(model_.time_input(), {step.time, step.time + step.length});
  for (std::size_t i = 0; i < model_.variables; ++i)
    load_bounds(i, {std::min(step.start[i], step.end[i]), std::max(step.start[i], step.end[i])});
  return (*sharpness_)(inputs_)[0];
}

std::span<const double> SwitchLocator::switching_values_at(const Piece& piece, double time) {
  piece.fill(time, state_);
  return flow_.switching_values(time, state_);
}

double SwitchLocator::first_switch(const Piece& piece) {
  std::ranges::copy(flow_.inputs(), inputs_.begin());
  effort_.assign(smooth_.switches.size(), 0);
  sampled_.clear();
  Switches bounded;
  for (std::size_t j = 0; j < smooth_.switches.size(); ++j)
    if (cells_.can_switch(j)) (smooth_.switches[j].uses.past ? sampled_ : bounded).push_back(j);

  const Interval whole{piece.start, piece.start + piece.length};
  const double first = search(piece, whole, bounded);
  return std::min(first, sample(piece, {whole.low, std::min(first, whole.high)}));
}

double SwitchLocator::search(const Piece& piece, Interval times, const Switches& candidates) {
  if (candidates.empty()) return kInfinity;
  load_bounds(model_.time_input(), times);
  for (std::size_t i = 0; i < model_.variables; ++i) {
    const Piece::Range range = piece.range(i, times);
    load_bounds(i, range.value);
    load_bounds(smooth_.input_count() + i, range.slope);
  }
  const auto bounds = switching_bounds_(inputs_);

  const double radius = (times.high - times.low) / 2;
  Switches monotone, doubtful;
  std::span<const double> centres;
  for (const std::size_t j : candidates) {
    const Interval value{bounds[4 * j], bounds[4 * j + 1]}, rate{bounds[4 * j + 2], bounds[4 * j + 3]};
    if (within(value, cells_.range(j)) || effort_[j] > kMostEffort) continue;
    const bool is_finite = std::isfinite(value.high - value.low);  // a pole is no steady rise
    if ((is_finite && (rate.low >= 0 || rate.high <= 0)) ||
        radius <= 4 * resolution(times.high, piece.length)) {
      monotone.push_back(j);
      continue;
    }
    if (centres.empty()) centres = switching_values_at(piece, times.low + radius);
    const double swing = radius * std::max(-rate.low, rate.high);
    if (is_finite && within({centres[j] - swing, centres[j] + swing}, cells_.range(j))) continue;
    (++effort_[j] > kMostEffort ? sampled_ : doubtful).push_back(j);
  }

  const double first = first_outside(piece, times, monotone);
  if (doubtful.empty()) return first;
  const double end = std::min(first, times.high), middle = (times.low + end) / 2;
  const double early = search(piece, {times.low, middle}, doubtful);
  return early < kInfinity ? early : std::min(first, search(piece, {middle, end}, doubtful));
}

double SwitchLocator::first_outside(const Piece& piece, Interval times, const Switches& monotone) {
  double first = kInfinity;
  std::span<const double> at_end;
  for (const std::size_t j : monotone) {
    if (at_end.empty()) at_end = switching_values_at(piece, times.high);
    if (!(cells_.margin(j, at_end[j]) < 0)) continue;
    const Interval range = cells_.range(j);
    const bool rises = at_end[j] > range.high;
    const auto distance = [&](double time) {
      const double switching_value = switching_values_at(piece, time)[j];
      return rises ? range.high - switching_value : switching_value - range.low;
    };
    first = times.high = turn_to_negative(distance, times, resolution(piece.start, piece.length));
    at_end = {};
  }
  return first;
}

double SwitchLocator::sample(const Piece& piece, Interval times) {
  if (sampled_.empty() && flow_.slides().empty()) return kInfinity;
  const auto margins = [&](double time) -> std::span<const double> {
    margins_.clear();
    const auto switching_values = switching_values_at(piece, time);
    for (const std::size_t j : sampled_) margins_.push_back(cells_.margin(j, switching_values[j]));
    if (!flow_.slides().empty()) flow_.rates(time, state_);
    for (const Slide& slide : flow_.slides()) margins_.insert(margins_.end(), {slide.share, 1 - slide.share});
    return margins_;
  };
  return first_negative(margins, times, resolution(piece.start, piece.length));
}

double SwitchLocator::time_to_switch(const Step& step) {
  double soonest = kInfinity;
  std::span<const double> switching_values, rates;
  for (std::size_t j = 0; j < smooth_.switches.size(); ++j) {
    if (const Uses uses = smooth_.switches[j].uses; uses.state || uses.past || !cells_.can_switch(j))
      continue;
    if (switching_values.empty()) {
      switching_values = flow_.switching_values(step.time, step.start);
      rates = flow_.switching_rates(step.time, step.start);
    }
    const Interval range = cells_.range(j);
    const double wait = ((rates[j] > 0 ? range.high : range.low) - switching_values[j]) / rates[j];
    if (wait > 0) soonest = std::min(soonest, wait);
  }
  return 1.001 * soonest;
}

}  // namespace tercafs::adaptive
