#include "comparison/solvers/event_finder.hpp"

#include <algorithm>
#include <cmath>

#include "comparison/engine/enclosure.hpp"

namespace tercafs {
namespace {

constexpr double kGrainsOfAnInstant = 64;
constexpr int kMostFalseLeads = 8;

int side_of(double value) { return value > 0 ? 1 : value < 0 ? -1 : 0; }

Nodes conditions_of(const Model& model) {
  Nodes conditions;
  for (const Event& event : model.events) conditions.push_back(event.condition);
  return conditions;
}

Routine condition_bounds(const Model& model, Graph& graph, const Nodes& conditions) {
  std::vector<Bounds> inputs = point_inputs(graph, model.input_count());
  for (std::size_t i = 0; i < model.draw_input(0); ++i)
    if (i < model.variables || i >= model.time_input()) inputs[i].high.node = graph.input(inputs.size() + i);

  Nodes outputs;
  for (const Bounds& bounds : enclose(graph, conditions, inputs))
    outputs.insert(outputs.end(), {bounds.low, bounds.high});
  return {graph, outputs};
}

}  // namespace

EventFinder::EventFinder(const Model& model, double unit)
    : model_(model),
      unit_(unit),
      graph_(model.graph),
      conditions_(conditions_of(model)),
      used_(inputs_of(graph_, conditions_)),
      values_(graph_, conditions_),
      bounds_(condition_bounds(model, graph_, conditions_)),
      inputs_(2 * model.input_count()) {
  const auto uses_state = dependence(graph_, std::vector(model.variables, true));
  for (const Event& event : model.events) {
    const auto pins = [&](const auto& assignment) {
      return event.direction != 0 && graph_.depends_on({&event.condition, 1}, assignment.first) &&
             !graph_.depends_on({&assignment.second, 1}, assignment.first);
    };
    watches_.push_back({.direction = event.direction,
                        .uses_state = uses_state[event.condition],
                        .pins = std::ranges::any_of(event.assignments, pins)});
  }
}

double EventFinder::grain(double time) const { return 5e-16 * std::max(std::abs(time), unit_); }

void EventFinder::restart(std::span<const double> inputs) {
  const auto values = values_(inputs);
  for (std::size_t e = 0; e < watches_.size(); ++e) watches_[e].side = side_of(values[e]);
  due_.clear();
  for (std::size_t e = 0; e < watches_.size(); ++e) {
    watches_[e].pinned = false;
    watches_[e].false_leads = 0;
    if (values[e] == 0 && watches_[e].direction == 0) due_.push_back(e);
  }
  reached_ = inputs[model_.time_input()];
  at_zero_ = true;
}

void EventFinder::move(std::size_t event, int side, bool crossed) {
  Watch& watch = watches_[event];
  if (side == watch.side) return;
  const int from = std::exchange(watch.pinned, false) ? -watch.direction : watch.side;
  const bool is_due =
      watch.direction == 0 ? from != 0 && (side == 0 || crossed) : from == -watch.direction && side != from;
  if (is_due) due_.push_back(event);
  watch.side = side;
  watch.false_leads = 0;
  at_zero_ = at_zero_ || side == 0;
}

void EventFinder::jump(std::span<const double> before, std::span<const double> after, bool is_movement) {
  const auto old_values = values_(before);
  kept_.assign(old_values.begin(), old_values.end());
  const auto values = values_(after);
  for (std::size_t e = 0; e < watches_.size(); ++e) {
    // A change of mere rounding leaves a condition at 0.
    const bool stays = watches_[e].side == 0 && std::abs(values[e]) <= std::abs(kept_[e]);
    if (values[e] != kept_[e] && !stays && !std::isnan(values[e]))
      move(e, side_of(values[e]), is_movement && watches_[e].uses_state);
  }
}

void EventFinder::note_firing(std::size_t event) {
  watches_[event].pinned = watches_[event].pins && watches_[event].side == 0;
}

std::vector<double> EventFinder::conditions_at(Course& course, double time) {
  for (const std::size_t i : used_) inputs_[i] = i == model_.time_input() ? time : course.at(i, time);
  const auto values = values_(inputs_);
  return {values.begin(), values.end()};
}

/// Whether every condition keeps its sign through these times.
bool EventFinder::pass_over(Course& course, Interval times) {
  for (const std::size_t i : used_) {
    const Interval range = i == model_.time_input() ? times : course.range(i, times);
    inputs_[i] = range.low;
    inputs_[model_.input_count() + i] = range.high;
  }
  const auto bounds = bounds_(inputs_);
  for (std::size_t e = 0; e < watches_.size(); ++e) {
    const Watch& watch = watches_[e];
    const double low = bounds[2 * e], high = bounds[2 * e + 1];
    if (side_of(low) == watch.side && side_of(high) == watch.side && !std::isnan(low + high)) continue;
    doubted_ = e;
    // Bounds that keep holding 0 in vain, as those of x - y do while x = y, give way to the value itself.
    if (watch.false_leads < kMostFalseLeads || times.high - times.low > unit_) return false;
    const double value = conditions_at(course, times.high)[e];
    if (side_of(value) != watch.side && !std::isnan(value)) return false;
  }
  return true;
}

/// Reads the signs at a time. A condition that its slope takes to 0 within an instant is at 0, which makes
/// events that differ only by rounding come together, and tells a crossing from a jump.
void EventFinder::look_closely(Course& course, double time) {
  const double instant = kGrainsOfAnInstant * grain(time);
  const auto earlier = conditions_at(course, time - instant), later = conditions_at(course, time + instant);
  const auto values = conditions_at(course, time);
  for (std::size_t e = 0; e < watches_.size(); ++e) {
    const double drift = std::min(std::abs(values[e] - earlier[e]), std::abs(later[e] - values[e]));
    const bool is_zero = std::abs(values[e]) <= drift && std::isfinite(drift);
    if (!std::isnan(values[e]))
      move(e, is_zero ? 0 : side_of(values[e]), std::abs(later[e] - earlier[e]) < 1e-9);
  }
  reached_ = time;
}

std::optional<double> EventFinder::search(Course& course, double end) {
  pending_.assign(1, end);
  while (due_.empty() && !pending_.empty()) {
    const Interval times{reached_, pending_.back()};
    const double middle = (times.low + times.high) / 2;
    if (times.low >= times.high) {
      pending_.pop_back();
    } else if (std::exchange(at_zero_, false)) {
      look_closely(course, reached_ + 4 * kGrainsOfAnInstant * grain(reached_));
    } else if (pass_over(course, times)) {
      reached_ = times.high;
    } else if (times.high - times.low <= grain(middle)) {
      ++watches_[doubted_].false_leads;
      look_closely(course, times.high);
    } else {
      pending_.push_back(middle);
    }
  }
  return due_.empty() ? std::nullopt : std::optional(reached_);
}

}  // namespace tercafs
