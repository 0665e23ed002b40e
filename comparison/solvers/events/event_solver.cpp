#include "comparison/solvers/events/event_solver.hpp"

#include <cmath>

namespace tercafs {

EventSolver::EventSolver(const Model& model, const RunOptions& options, double unit)
    : Solver(model, options), unit_(unit), actions_(model, options, model.graph, model.events) {
  if (!model.events.empty()) finder_.emplace(model, unit);
}

std::size_t EventSolver::advance(const Batch& batch) {
  Trajectory& run = batch.runs[0];
  const auto values = values_of(batch, 0);
  random_ = {options_.seed, batch.first_stream};
  actions_.restart();
  run_one(values, run);
  run.firings = actions_.firings();

  // A run that stops at once still has its start to show.
  if (run.rows() == 0) {
    before_.assign(values.begin(), values.end());
    before_.push_back(options_.times[0]);
    before_.resize(model_.input_count(), kMissing);
    add_whole_row(run, before_);
  }
  return 1;
}

void EventSolver::start_events(std::span<double> inputs, Trajectory& run) {
  if (!finder_) return;
  finder_->restart(inputs);
  fire_events(inputs, run);
}

void EventSolver::fire_events(std::span<double> inputs, Trajectory& run) {
  const double time = inputs[model_.time_input()];
  // By chance, reactions may bring an event a few times in quick succession.
  const EventActions::ZenoLimit zeno{.gap = std::max(1e-7 * unit_, 1e-11 * std::abs(time)), .most = 3};
  const auto assign = [&](std::size_t input, double value) { inputs[input] = value; };

  actions_.begin_chain();
  while (finder_ && finder_->has_due()) {
    const auto due = finder_->take_due();
    before_.assign(inputs.begin(), inputs.end());
    for (const std::size_t event : due) {
      if (const auto trouble = actions_.fire(event, inputs, zeno, assign))
        run.stop = stop_at(trouble->reason, time, trouble->cause, trouble->remedy);
      if (run.stop) return;
      settle(inputs);
    }
    finder_->jump(before_, inputs, false);
    for (const std::size_t event : due) finder_->note_firing(event);
  }
}

}  // namespace tercafs
