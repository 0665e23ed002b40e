#include <fmt/format.h>

#include <algorithm>

#include "comparison/solvers/adaptive/switchboard.hpp"

namespace tercafs::adaptive {
namespace {

bool pins_its_condition(const Graph& graph, const Event& event) {
  return event.direction != 0 && std::ranges::any_of(event.assignments, [&](const auto& assignment) {
           return graph.depends_on({&event.condition, 1}, assignment.first) &&
                  !graph.depends_on({&assignment.second, 1}, assignment.first);
         });
}

}  // namespace

Switchboard::Switchboard(const Model& model, const SmoothModel& smooth, Flow& flow, Cells& cells)
    : model_(model), smooth_(smooth), flow_(flow), cells_(cells), ties_(smooth, flow, cells) {
  for (const Event& event : smooth.events) {
    Nodes values;
    for (const auto& assignment : event.assignments) values.push_back(assignment.second);
    assignments_.emplace_back(smooth.graph, values);
    pins_.push_back(pins_its_condition(smooth.graph, event));
  }
}

Switchboard::Values Switchboard::event_modes() const {
  Values modes;
  for (const std::size_t j : smooth_.switch_of_event) modes.push_back(flow_.mode(j));
  return modes;
}

/// `crossed` says that the condition moved through 0, and did not jump.
bool Switchboard::is_due(std::size_t event, double before, bool crossed) const {
  const std::size_t j = smooth_.switch_of_event[event];
  const double now = flow_.mode(j);
  const double direction = smooth_.events[event].direction;
  // mod(t, 1) - 0.5 should not fire as it wraps, but (t > 5) - 0.5 can do nothing except jump.
  if (direction == 0)
    return std::abs(before) == 1 &&
           (now == 0 || (now == -before && (crossed || !smooth_.switches[j].uses.any())));
  return before == -direction && now * direction >= 0;
}

void Switchboard::fire_events(Values before, const std::vector<Crossing>& crossed, double time,
                              State& state) {
  for (bool first_round = true; !trouble; first_round = false) {
    std::vector<std::size_t> due;
    for (std::size_t e = 0; e < before.size(); ++e)
      if (is_due(
              e, before[e],
              first_round && std::ranges::count(crossed, smooth_.switch_of_event[e], &Crossing::which) > 0))
        due.push_back(e);
    if (due.empty()) return;

    before = event_modes();
    for (const std::size_t e : due) fire(e, time, state);
    follow_jumps(time, state);

    // An event such as n = 80 at n = 80 is due again as soon as n moves on.
    for (const std::size_t e : due) {
      const std::size_t j = smooth_.switch_of_event[e];
      if (pins_[e] && smooth_.switches[j].uses.any() && std::abs(gauges_[j]) <= 8 * noise_[j])
        cells_.enter(j, before[e] = -smooth_.events[e].direction, gauges_[j], noise_[j]);
    }
  }
}

void Switchboard::fire(std::size_t event, double time, State& state) {
  const Event& own = smooth_.events[event];
  const bool is_extinction = event >= model_.events.size();
  if (time - std::exchange(last_firing_[event], time) <= instant(time) && !is_extinction)
    trouble = {StopReason::event_cap,
               fmt::format("the event on line {} comes again and again without end", own.line),
               "Make it move the state away from its condition, or write the threshold into the rates"};
  ++firings[event];

  const auto values = assignments_[event](flow_.model_inputs(time, state));
  for (std::size_t k = 0; k < values.size(); ++k) {
    const std::size_t input = own.assignments[k].first;
    flow_.assign(input, values[k], state);
    const bool negative = values[k] < 0 && model_.positive && input < model_.variables;
    if (negative || !std::isfinite(values[k]))
      trouble = {negative ? StopReason::negative : StopReason::undefined,
                 fmt::format("the event on line {} makes {} {}", own.line, model_.names[input],
                             negative ? fmt::format("negative ({:.6g})", values[k]) : "no number"),
                 negative ? "Take no more than there is, with max(0, ...)" : "Check its formula"};
  }
  flow_.add_break(time, 0);
}

}  // namespace tercafs::adaptive
