#include <algorithm>
#include <cmath>
#include "common/numerics/grid.hpp"
#include "comparison/solvers/methods.hpp"

namespace tercafs {
namespace {

Program rate_program(const Model& model) {
  Task task{.inputs = model.input_count(), .varying = {model.time_input()}};
  for (std::size_t i = 0; i < model.variables; ++i) task.varying.push_back(i);
  for (const Reaction& reaction : model.reactions) task.outputs.push_back(reaction.rate);
  return compile(model.graph, task);
}

/// In each step a reaction happens a Poisson number of times, but never more often than there are individuals
/// for. A row between two steps shows the earlier one.
class TauLeaping : public Solver {
 public:
  TauLeaping(const Model& model, const RunOptions& options, std::size_t runs)
      : Solver(model, options),
        machine_(rate_program(model), runs),
        streams_(machine_.lanes()),
        rates_(model.reactions.size()),
        uses_time_(model.reactions_use_time()) {}

 private:
  [[nodiscard]] std::size_t capacity() const override { return machine_.lanes(); }

  std::size_t advance(const Batch& batch) override {
    machine_.live() = Lanes::first(batch.runs.size());
    for (std::size_t lane = 0; lane < batch.runs.size(); ++lane) {
      machine_.load(lane, values_of(batch, lane));
      streams_[lane] = {options_.seed, batch.first_stream + lane};
      if (!start_counts(machine_, lane, batch.runs[lane])) machine_.live().remove(lane);
    }
    machine_.prepare();
    const Grid grid(options_.times[0], options_.dt);
    const double end = options_.times.back();
    const double slack = 1e-9 * options_.dt;
    for (std::size_t step = 0; !machine_.live().empty(); ++step) {
      const double now = std::min(grid[step], end);
      const double next = std::min(grid[step + 1], end);
      std::fill_n(machine_.input(model_.time_input()), machine_.lanes(), now);
      machine_.run();
      machine_.live().for_each([&](std::size_t lane) {
        Trajectory& run = batch.runs[lane];
        record_before(next - slack, lane, run);
        const bool goes_on = now < end - slack && leap(lane, run, now, next);
        if (!goes_on && !run.stop) record_before(kInfinity, lane, run);
        if (!goes_on) machine_.live().remove(lane);
      });
    }
    return batch.runs.size();
  }

  void record_before(double time, std::size_t lane, Trajectory& run) {
    while (run.rows() < options_.times.size() && options_.times[run.rows()] < time)
      add_row(run, model_.variables, machine_.input(0) + lane, machine_.lanes());
  }

  /// False if the run has stopped, or if nothing can ever happen again.
  bool leap(std::size_t lane, Trajectory& run, double now, double next) {
    double total = 0;
    for (std::size_t r = 0; r < rates_.size(); ++r) {
      total += rates_[r] = machine_.output(r)[lane];
      if (!(rates_[r] >= 0 && rates_[r] <= kLargest)) run.stop = check_rate(now, r, rates_[r]);
    }
    if (run.stop) return false;
    for (std::size_t r = 0; r < rates_.size(); ++r) {
      double events = streams_[lane].poisson(rates_[r] * (next - now));
      const auto& changes = model_.reactions[r].changes;
      for (const auto& [i, change] : changes)
        if (change < 0) events = std::min(events, std::floor(machine_.input(i)[lane] / -change));
      for (const auto& [i, change] : changes)
        machine_.input(i)[lane] = std::max(0.0, machine_.input(i)[lane] + events * change);
    }
    ++run.steps;
    for (std::size_t i = 0; i < model_.variables; ++i) {
      double& count = machine_.input(i)[lane];
      if (count < options_.extinct_below) count = 0;
      if (count > kLargest) run.stop = check_state(next, machine_.input(0) + lane, machine_.lanes());
    }
    return !run.stop && (total > 0 || uses_time_);
  }

  Machine machine_;
  std::vector<RandomStream> streams_;
  std::vector<double> rates_;
  bool uses_time_;
};

}  // namespace

std::unique_ptr<Solver> make_tau_leaping(const Model& model, const RunOptions& options, std::size_t runs) {
  return std::make_unique<TauLeaping>(model, options, runs);
}

}  // namespace tercafs
