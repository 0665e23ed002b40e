#include "comparison/solvers/event_solver.hpp"

#include <fmt/format.h>

#include <cmath>

namespace tercafs {

EventSolver::EventSolver(const Model& model, const RunOptions& options, double unit)
    : Solver(model, options), unit_(unit) {
  if (!model.events.empty()) finder_.emplace(model, unit);
  for (const Event& event : model.events) {
    Nodes values;
    for (const auto& assignment : event.assignments) values.push_back(assignment.second);
    assignments_.emplace_back(model.graph, values);
  }
}

std::size_t EventSolver::advance(const Batch& batch) {
  random_ = {options_.seed, batch.first_stream};
  batch.runs[0].firings.assign(model_.events.size(), 0);
  run_one(values_of(batch, 0), batch.runs[0]);
  return 1;
}

void EventSolver::start_events(std::span<double> inputs, Trajectory& run) {
  if (!finder_) return;
  flurries_.assign(model_.events.size(), {});
  finder_->restart(inputs);
  fire_events(inputs, run);
}

void EventSolver::fire_events(std::span<double> inputs, Trajectory& run) {
  while (finder_ && finder_->has_due()) {
    const auto due = finder_->take_due();
    before_.assign(inputs.begin(), inputs.end());
    for (const std::size_t event : due) {
      run.stop = count_firing(event, inputs[model_.time_input()], run);
      if (!run.stop) run.stop = assign(event, inputs);
      if (run.stop) return;
      settle(inputs);
    }
    finder_->jump(before_, inputs, false);
    for (const std::size_t event : due) finder_->note_firing(event);
  }
}

Stop EventSolver::count_firing(std::size_t event, double time, Trajectory& run) {
  constexpr int kLongestFlurry = 3;
  const std::size_t line = model_.events[event].line;
  Flurry& flurry = flurries_[event];
  const bool is_close = time - flurry.last <= std::max(1e-7 * unit_, 1e-11 * std::abs(time));
  flurry = {.last = time, .count = is_close ? flurry.count + 1 : 1};
  if (flurry.count > kLongestFlurry)
    return stop_at(StopReason::event_cap, time,
                   fmt::format("the event on line {} comes again and again without end", line),
                   "Make it move the state away from its condition, or write the threshold into the rates");
  if (static_cast<double>(run.firings[event]) >= options_.max_events)
    return stop_at(StopReason::event_cap, time,
                   fmt::format("the event on line {} has come {} times", line, run.firings[event]),
                   "Lower --until, or raise --max-events");
  ++run.firings[event];
  return {};
}

Stop EventSolver::assign(std::size_t event, std::span<double> inputs) {
  const Event& own = model_.events[event];
  const auto values = assignments_[event](inputs);
  for (std::size_t k = 0; k < values.size(); ++k) {
    const std::size_t input = own.assignments[k].first;
    const auto refuse = [&](StopReason reason, std::string_view result, std::string_view remedy) {
      return stop_at(reason, inputs[model_.time_input()],
                     fmt::format("the event on line {} makes {} {}", own.line, model_.names[input], result),
                     remedy);
    };
    if (!std::isfinite(values[k])) return refuse(StopReason::undefined, "no number", "Check its formula");
    if (values[k] < 0 && input < model_.variables && (model_.positive || counts_individuals(options_.method)))
      return refuse(StopReason::negative, fmt::format("negative ({:.6g})", values[k]),
                    "Take no more than there is, with max(0, ...)");
    inputs[input] = values[k];
  }
  return {};
}

}  // namespace tercafs
