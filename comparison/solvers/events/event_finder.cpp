#include "comparison/solvers/events/event_finder.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "comparison/engine/calculus.hpp"
#include "comparison/engine/enclosure.hpp"
#include "comparison/solvers/events/sharpness.hpp"
#include "comparison/solvers/events/switch_kinds.hpp"

namespace tercafs {
namespace {

constexpr double kResolutionsOfAnInstant = 64;
constexpr int kMostFalseLeads = 8, kMostDoubts = 300, kLooksAfterZero = 6;

int side_of(double value) { return value > 0 ? 1 : value < 0 ? -1 : 0; }

Nodes conditions_of(const Model& model) {
  Nodes conditions;
  for (const Event& event : model.events) conditions.push_back(event.condition);
  return conditions;
}

/// The conditions, and then the sizes that set their rounding errors.
Routine conditions_with_sizes(Graph& graph, Nodes conditions) {
  const Nodes sizes = adaptive::magnitudes(graph, conditions);
  conditions.insert(conditions.end(), sizes.begin(), sizes.end());
  return {graph, conditions};
}

Routine starting_conditions(const Model& model, Graph& graph, const Nodes& conditions) {
  const auto timed = smooth_dependence(graph, time_input_only(model));
  const auto wraps = [](Op op) { return op == Op::floor || op == Op::mod; };
  return conditions_with_sizes(graph, with_jumps_rounded(graph, conditions, timed, wraps, 8));
}

Routine held_conditions(const Model& model, Graph& graph, const Nodes& conditions) {
  const Nodes held = with_jumps_held(graph, conditions, model.input_count());
  return {graph, held};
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

/// The first derivatives of the conditions by t, and then the second.
Routine condition_bends(const Model& model, Graph& graph, const Nodes& conditions) {
  Nodes outputs = derivatives(graph, conditions, model.time_input());
  for (const Node second : derivatives(graph, outputs, model.time_input())) outputs.push_back(second);
  return {graph, outputs};
}

}  // namespace

EventFinder::EventFinder(const Model& model, double unit)
    : model_(model),
      unit_(unit),
      graph_(model.graph),
      conditions_(conditions_of(model)),
      used_(inputs_of(graph_, conditions_)),
      with_sizes_(conditions_with_sizes(graph_, conditions_)),
      at_start_(starting_conditions(model, graph_, conditions_)),
      held_(held_conditions(model, graph_, conditions_)),
      bounds_(condition_bounds(model, graph_, conditions_)),
      bends_(condition_bends(model, graph_, conditions_)),
      inputs_(2 * model.input_count()) {
  const auto moves = smooth_dependence(model.graph, std::vector<bool>(model.variables, true));
  for (const EventRule& rule : event_rules(model, model.graph, model.events))
    triggers_.push_back({.rule = rule, .moves_with_state = moves[conditions_[triggers_.size()]]});
}

double EventFinder::resolution(double time) const { return 5e-16 * std::max(std::abs(time), unit_); }

void EventFinder::restart(std::span<const double> inputs) {
  reached_ = doubted_since_ = inputs[model_.time_input()];
  close_looks_ = kLooksAfterZero;
  interpret(at_start_(inputs), after_);
  due_.clear();
  for (std::size_t e = 0; e < triggers_.size(); ++e) {
    triggers_[e] = {.rule = triggers_[e].rule,
                    .side = after_.sides[e],
                    .moves_with_state = triggers_[e].moves_with_state};
    if (!std::isnan(after_.values[e]) && triggers_[e].rule.is_due_at_start(after_.sides[e]))
      due_.push_back(e);
  }
}

std::vector<std::size_t> EventFinder::take_due() {
  std::ranges::sort(due_);
  return std::exchange(due_, {});
}

void EventFinder::move(std::size_t event, int side, bool crossed) {
  Trigger& trigger = triggers_[event];
  if (side == trigger.side) return;
  const int from = std::exchange(trigger.pinned, false) ? trigger.rule.waiting_side() : trigger.side;
  if (trigger.rule.is_due(from, side, crossed)) due_.push_back(event);
  trigger.side = side;
  trigger.false_leads = trigger.doubts = 0;
  trigger.band = 0;
  trigger.turns_at = kInfinity;
  if (side == 0) close_looks_ = kLooksAfterZero;
}

void EventFinder::read_sides(std::span<const double> inputs, Reading& reading) {
  for (const std::size_t i : used_) inputs_[i] = inputs[i];
  // The search has already passed any jump at this very time, such as that of t > 5 at 5.
  inputs_[model_.time_input()] = std::max(inputs[model_.time_input()], reached_);
  interpret(with_sizes_(inputs_), reading);
}

void EventFinder::interpret(std::span<const double> with_sizes, Reading& reading) const {
  const std::size_t count = triggers_.size();
  reading.values.resize(count);
  reading.noises.resize(count);
  reading.sides.resize(count);
  for (std::size_t e = 0; e < count; ++e) {
    const double noise = std::numeric_limits<double>::epsilon() * with_sizes[count + e];
    reading.values[e] = with_sizes[e];
    reading.noises[e] = noise;
    reading.sides[e] = is_rounded_zero(with_sizes[e], noise) ? 0 : side_of(with_sizes[e]);
  }
}

/// What the conditions would have become if no comparison, floor or mod in them had jumped.
std::span<const double> EventFinder::without_jumps(std::span<const double> before,
                                                   std::span<const double> after) {
  for (const std::size_t i : used_) {
    inputs_[i] = before[i];
    inputs_[model_.input_count() + i] = after[i];
  }
  return held_(inputs_);
}

/// The same over an instant, in which any real change of a delayed value is a jump too.
std::span<const double> EventFinder::without_jumps(Course& course, Interval times) {
  load(course, times.high);
  std::vector<double> after = inputs_;
  load(course, times.low);
  for (const std::size_t i : used_)
    if (i > model_.time_input() && std::abs(after[i] - inputs_[i]) > 1e-6 * std::abs(after[i]))
      after[i] = inputs_[i];
  return without_jumps(inputs_, after);
}

void EventFinder::jump(std::span<const double> before, std::span<const double> after, bool is_movement) {
  read_sides(after, after_);
  bool has_read_before = false;
  for (std::size_t e = 0; e < triggers_.size(); ++e) {
    Trigger& trigger = triggers_[e];
    const double value = after_.values[e];
    const int side = after_.sides[e];
    if (std::isnan(value) || std::abs(value) < trigger.band || (side == trigger.side && side != 0)) continue;

    if (!std::exchange(has_read_before, true)) read_sides(before, before_);
    const double old_value = before_.values[e];
    const int moved_to = is_movement ? side_of(without_jumps(before, after)[e]) : trigger.side;
    // A change of mere rounding leaves a condition at 0, but in a map's step mod(t, 1) leaves 0 and comes
    // back.
    const bool returns = model_.is_map && trigger.side == 0 && value == 0 && old_value == 0;
    const bool stays = value == old_value || (trigger.side == 0 && std::abs(value) <= std::abs(old_value));
    if (stays && !returns) continue;
    if (returns) trigger.side = moved_to;
    move(e, side, moved_to != trigger.side);
  }
}

void EventFinder::note_firing(std::size_t event) {
  triggers_[event].pinned = triggers_[event].rule.pins && triggers_[event].side == 0;
}

void EventFinder::load(Course& course, double time) {
  for (const std::size_t i : used_) inputs_[i] = i == model_.time_input() ? time : course.at(i, time);
}

EventFinder::Reading EventFinder::conditions_at(Course& course, double time) {
  load(course, time);
  Reading reading;
  interpret(with_sizes_(inputs_), reading);
  return reading;
}

/// A condition must pass its rounding error to leave 0, so that it cannot flicker there.
int EventFinder::side_in(const Reading& reading, std::size_t event) const {
  const Trigger& trigger = triggers_[event];
  const double value = reading.values[event];
  if (std::isnan(value) || std::abs(value) < trigger.band) return trigger.side;
  return trigger.side == 0 ? reading.sides[event] : side_of(value);
}

/// Whether every condition keeps its sign through these times.
bool EventFinder::pass_over(Course& course, Interval times) {
  for (const std::size_t i : used_) {
    const Interval range = i == model_.time_input() ? times : course.range(i, times);
    inputs_[i] = range.low;
    inputs_[model_.input_count() + i] = range.high;
  }
  const auto bounds = bounds_(inputs_);
  const bool is_new_unit = times.low - doubted_since_ >= unit_ / 2;
  if (is_new_unit) doubted_since_ = times.low;
  for (Trigger& trigger : triggers_) trigger.doubts = is_new_unit ? 0 : trigger.doubts;

  for (std::size_t e = 0; e < triggers_.size(); ++e) {
    Trigger& trigger = triggers_[e];
    if (trigger.turns_at < kInfinity) continue;
    const double low = bounds[2 * e] + trigger.side * trigger.band,
                 high = bounds[2 * e + 1] + trigger.side * trigger.band;
    if (side_of(low) == trigger.side && side_of(high) == trigger.side && !std::isnan(low + high)) continue;
    doubted_ = e;
    // Bounds that keep holding 0 in vain, as those of x - y do while x = y, give way to the value itself.
    if (times.high - times.low > unit_) return false;
    const bool is_vain = trigger.false_leads >= kMostFalseLeads ||
                         (trigger.moves_with_state && ++trigger.doubts > kMostDoubts);
    if (!is_vain) return false;
    if (side_in(conditions_at(course, times.high), e) != trigger.side) return false;
  }
  return true;
}

double EventFinder::next_turn() const {
  double soonest = kInfinity;
  for (const Trigger& trigger : triggers_) soonest = std::min(soonest, trigger.turns_at);
  return soonest;
}

/// cos(t) - 1 rounds to 0 some 1e-8 before it touches 0. Only its slope tells the time to the last digit.
bool EventFinder::waits_for_turn(Course& course, std::size_t event, const Reading& now) {
  load(course, reached_);
  const auto bends = bends_(inputs_);
  const double slope = bends[event], wait = -slope / bends[triggers_.size() + event];
  if (!(wait > resolution(reached_) && wait < unit_ && is_rounded_zero(slope * wait, now.noises[event])))
    return false;
  triggers_[event].turns_at = reached_ + wait;
  return true;
}

/// Whether a condition on the state was already at 0 a little earlier. If so it gets a band.
bool EventFinder::comes_to_rest(Course& course, std::size_t event, const Reading& now) {
  Trigger& trigger = triggers_[event];
  if (!trigger.moves_with_state) return false;
  if (conditions_at(course, reached_ - 1e-3 * unit_).sides[event] != 0) return false;
  trigger.band = resting_share(0) * now.noises[event] / std::numeric_limits<double>::epsilon();
  return trigger.band > 0;
}

/// Reads the signs half an instant after a time. A condition that its slope takes to 0 within an instant is
/// at 0. So events that differ only by rounding come together, and what holds for no time at all is passed
/// over.
void EventFinder::look_closely(Course& course, double time) {
  const double instant = kResolutionsOfAnInstant * resolution(time);
  reached_ = std::max(reached_, time + instant / 2);
  const Reading now = conditions_at(course, reached_);
  const auto next = conditions_at(course, reached_ + instant).values;
  const auto last = conditions_at(course, reached_ + 2 * instant).values;
  for (std::size_t e = 0; e < triggers_.size(); ++e) {
    Trigger& trigger = triggers_[e];
    if (trigger.turns_at > reached_ && trigger.turns_at < kInfinity) continue;
    const bool turns = std::exchange(trigger.turns_at, kInfinity) < kInfinity;

    // One of the two changes may be a jump.
    const double drift = std::min(std::abs(next[e] - now.values[e]), std::abs(last[e] - next[e]));
    const bool arrives = std::abs(now.values[e]) <= drift && std::isfinite(drift) && trigger.band == 0;
    const int side = arrives || (turns && now.sides[e] == 0) ? 0 : side_in(now, e);
    if (side == trigger.side) continue;
    const bool is_at_zero = trigger.side != 0 && now.sides[e] == 0 && !turns;
    if (is_at_zero && (waits_for_turn(course, e, now) || comes_to_rest(course, e, now))) continue;
    move(e, side, side_of(without_jumps(course, {reached_ - instant, reached_})[e]) != trigger.side);
  }
}

std::optional<double> EventFinder::search(Course& course, double end) {
  pending_.assign(1, end);
  double looked_at = reached_;
  while (due_.empty() && !pending_.empty()) {
    const double turn = next_turn();
    const Interval times{reached_, std::min(pending_.back(), turn)};
    const double middle = (times.low + times.high) / 2;
    if (turn <= reached_) {
      look_closely(course, looked_at = turn);
    } else if (times.low >= times.high) {
      pending_.pop_back();
    } else if (close_looks_ > 0) {
      --close_looks_;
      look_closely(course, looked_at = reached_);
    } else if (pass_over(course, times)) {
      reached_ = times.high;
    } else if (times.high - times.low <= resolution(middle)) {
      ++triggers_[doubted_].false_leads;
      look_closely(course, looked_at = times.high);
    } else {
      pending_.push_back(middle);
    }
  }
  return due_.empty() ? std::nullopt : std::optional(rounded_time(looked_at, resolution(looked_at)));
}

}  // namespace tercafs
