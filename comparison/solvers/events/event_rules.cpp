#include "comparison/solvers/events/event_rules.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/errors.hpp"
#include "comparison/solvers/events/switch_kinds.hpp"

namespace tercafs {

bool EventRule::is_due(double from, double to, bool crossed) const {
  // mod(t, 1) - 0.5 should not come as it wraps, but (t > 5) - 0.5 can do nothing except jump.
  if (direction == 0) return std::abs(from) == 1 && (to == 0 || (to == -from && (crossed || only_jumps)));
  return from == waiting_side() && to * direction >= 0;
}

std::vector<EventRule> event_rules(const Model& model, const Graph& graph, const std::vector<Event>& events) {
  const auto moves = smooth_dependence(graph, moving_inputs(model));

  std::vector<EventRule> rules;
  for (const Event& event : events) {
    const auto sets_afresh = [&](const auto& assignment) {
      return graph.depends_on({&event.condition, 1}, assignment.first) &&
             !graph.depends_on({&assignment.second, 1}, assignment.first);
    };
    rules.push_back({.direction = event.direction,
                     .only_jumps = !moves[event.condition],
                     .pins = event.direction != 0 && moves[event.condition] &&
                             std::ranges::any_of(event.assignments, sets_afresh)});
  }
  return rules;
}

void refuse_fleeting_equality(const Model& model) {
  if (model.is_map || model.events.empty()) return;
  const auto moves = smooth_dependence(model.graph, time_input_only(model));
  for (const Event& event : model.events)
    if (has_switch(model.graph, {&event.condition, 1}, moves, [](Op op) { return op == Op::equal; }))
      throw InputError(
          fmt::format("{}: the event on line {} tests an equality in t, which holds for no time at all; "
                      "for t==5 write t>=5, and for mod(t,30)==0 write mod(t,30)<1",
                      model.name, event.line));
}

bool is_rounded_zero(double value, double noise) {
  return value == 0 || (std::abs(value) <= 8 * noise && std::isfinite(noise));
}

double rounded_time(double time, double gap) {
  if (std::abs(time) <= 12 * gap) return 0;
  if (!(std::abs(time) > 1e-6 && std::abs(time) < 1e10)) return time;
  double scale = 1;
  while (std::abs(time) * scale < 1e10) scale *= 10;
  const double rounded = std::round(time * scale) / scale;
  return std::abs(rounded - time) <= 12 * gap ? rounded : time;
}

}  // namespace tercafs
