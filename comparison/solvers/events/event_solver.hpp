#pragma once

#include "comparison/solvers/events/event_actions.hpp"
#include "comparison/solvers/events/event_finder.hpp"
#include "comparison/solvers/solver.hpp"

namespace tercafs {

/// A solver that takes one run at a time, and carries out the model's events.
class EventSolver : public Solver {
 protected:
  EventSolver(const Model& model, const RunOptions& options, double unit);

  /// Does a whole run. `values` are its Model::values.
  virtual void run_one(std::span<const double> values, Trajectory& run) = 0;
  /// Brings the inputs into order after an event has changed some.
  virtual void settle(std::span<double> inputs) = 0;

  /// Starts the events of a run, and fires those that are due at once.
  void start_events(std::span<double> inputs, Trajectory& run);
  /// Fires the events that are due and those that they set off. It may stop the run.
  void fire_events(std::span<double> inputs, Trajectory& run);

  RandomStream random_;
  std::optional<EventFinder> finder_;  ///< if the model has events

 private:
  [[nodiscard]] std::size_t capacity() const final { return 1; }
  std::size_t advance(const Batch& batch) final;

  double unit_;
  EventActions actions_;
  std::vector<double> before_;
};

}  // namespace tercafs
