#include "comparison/solvers/events/event_actions.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "comparison/solvers/events/switch_kinds.hpp"

namespace tercafs {
namespace {

/// How far the time of an event may be from the one that is meant.
constexpr double kRoundingsOfAnEvent = 64;

}  // namespace

EventActions::EventActions(const Model& model, const RunOptions& options, Graph graph,
                           const std::vector<Event>& events)
    : model_(model), options_(options), events_(events) {
  // No number is exactly the end of week 3, yet flr(52 * t) must be 3 in an event that comes then.
  const auto timed = smooth_dependence(graph, time_input_only(model));
  for (const Event& event : events) {
    Nodes values;
    for (const auto& assignment : event.assignments) values.push_back(assignment.second);
    if (has_switch(graph, values, timed, is_switch))
      values = with_jumps_rounded(graph, values, timed, is_switch, kRoundingsOfAnEvent);
    assignments_.emplace_back(graph, values);
  }
}

void EventActions::restart() { records_.assign(model_.events.size(), {}); }

std::vector<std::uint64_t> EventActions::firings() const {
  std::vector<std::uint64_t> counts;
  for (const FiringRecord& record : records_) counts.push_back(record.firings);
  return counts;
}

std::optional<Trouble> EventActions::fire(std::size_t event, std::span<const double> inputs, ZenoLimit zeno,
                                          const Assign& assign) {
  if (event < records_.size())
    if (auto trouble = count(event, inputs[model_.time_input()], zeno)) return trouble;

  const auto& assignments = events_[event].assignments;
  const auto values = assignments_[event](inputs);
  for (std::size_t k = 0; k < values.size(); ++k)
    if (auto trouble = check(event, assignments[k].first, values[k])) return trouble;
  for (std::size_t k = 0; k < values.size(); ++k) assign(assignments[k].first, values[k]);
  return std::nullopt;
}

std::optional<Trouble> EventActions::count(std::size_t event, double time, ZenoLimit zeno) {
  FiringRecord& record = records_[event];
  if (std::exchange(record.last_chain, chain_) == chain_)
    return blame(event, StopReason::event_cap, "is set off again in the same instant",
                 events_[event].direction == 0 ? "Give it one direction, 1 or -1"
                                               : "Keep the events from setting each other off in a ring");

  record.in_succession =
      time - std::exchange(record.last_time, time) <= zeno.gap ? record.in_succession + 1 : 1;
  if (record.in_succession > zeno.most)
    return blame(event, StopReason::event_cap, "comes again and again without end",
                 "Make it move the state away from its condition, or write the threshold into the rates");
  if (static_cast<double>(record.firings) >= options_.max_events)
    return blame(event, StopReason::event_cap, fmt::format("has come {} times", record.firings),
                 "Lower --until, or raise --max-events");
  ++record.firings;
  return std::nullopt;
}

std::optional<Trouble> EventActions::check(std::size_t event, std::size_t input, double value) const {
  const std::string& name = model_.names[input];
  if (!std::isfinite(value))
    return blame(event, StopReason::undefined, fmt::format("makes {} no number", name), "Check its formula");
  if (value < 0 && input < model_.variables && (model_.positive || counts_individuals(options_.method)))
    return blame(event, StopReason::negative, fmt::format("makes {} negative ({:.6g})", name, value),
                 "Take no more than there is, with max(0, ...)");
  return std::nullopt;
}

Trouble EventActions::blame(std::size_t event, StopReason reason, std::string_view deed,
                            std::string remedy) const {
  return {.reason = reason,
          .cause = fmt::format("the event on line {} {}", events_[event].line, deed),
          .remedy = std::move(remedy)};
}

}  // namespace tercafs
