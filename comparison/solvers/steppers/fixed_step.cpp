#include <algorithm>
#include <cmath>
#include "common/numerics/grid.hpp"
#include "comparison/solvers/methods.hpp"
#include "comparison/solvers/single_runs.hpp"
#include "comparison/solvers/steppers/step_chance.hpp"

namespace tercafs {
namespace {

/// A whole step as one program. Its inputs are the model's, with the number of steps taken in place of t,
/// then the length of this step.
Program step_program(const Model& model, const RunOptions& options) {
  Graph graph = model.graph;
  const auto y = input_terms(graph, 0, model.variables);
  const Term taken{&graph, graph.input(model.time_input())};
  const Term h{&graph, graph.input(model.input_count())};
  const Term t = options.dt * taken + h.with(options.times[0]);
  const auto slopes = [&](const std::vector<Term>& k, Term reach) {
    std::vector<Term> state;
    for (std::size_t i = 0; i < y.size(); ++i) state.push_back(y[i] + reach * k[i]);
    return rates_at(model, graph, model.rates, state, t + reach);
  };
  std::vector<Term> next = rates_at(model, graph, model.rates, y, t);
  if (options.method == Method::euler) {
    for (std::size_t i = 0; i < y.size(); ++i) next[i] = y[i] + h * next[i];
  } else if (options.method == Method::rk4) {
    const auto k2 = slopes(next, 0.5 * h);
    const auto k3 = slopes(k2, 0.5 * h);
    const auto k4 = slopes(k3, h);
    for (std::size_t i = 0; i < y.size(); ++i)
      next[i] = y[i] + h / h.with(6) * (2.0 * (k2[i] + k3[i]) + (next[i] + k4[i]));
  }
  Task task{.inputs = model.input_count() + 1};
  for (std::size_t i = 0; i < model.draws.size(); ++i) task.varying.push_back(model.draw_input(i));
  for (std::size_t i = 0; i < y.size(); ++i) {
    if (options.extinct_below > 0) next[i] = unless_extinct(next[i], options.extinct_below);
    task.updates.emplace_back(i, next[i]);
    task.guards.push_back(next[i]);
  }
  for (const Shock& shock : model.shocks)
    for (const Term term : rates_at(model, graph, {shock.sd, shock.r, shock.rate}, y, t))
      task.outputs.push_back(term);
  if (graph.depends_on(task.guards, model.time_input()) || graph.depends_on(task.outputs, model.time_input()))
    task.updates.emplace_back(model.time_input(), taken + h.with(1));
  return compile(graph, task);
}

/// The runs stay on the grid of dt. A row between two steps comes from a short step to the side, so the rows
/// asked for never change the result.
class FixedStep : public Solver {
 public:
  FixedStep(const Model& model, const RunOptions& options, std::size_t runs)
      : Solver(model, options),
        machine_(Machine::fitted_to(step_program(model, options), runs)),
        side_(machine_),
        streams_(machine_.lanes()),
        is_random_(is_random(model, options.method)) {}

 private:
  [[nodiscard]] std::size_t capacity() const override { return machine_.lanes(); }

  std::size_t advance(const Batch& batch) override {
    for (std::size_t lane = 0; lane < batch.runs.size(); ++lane) {
      machine_.load(lane, values_of(batch, lane));
      machine_.input(model_.time_input())[lane] = 0;
      machine_.input(model_.input_count())[lane] = options_.dt;
      if (is_random_) streams_[lane] = {options_.seed, batch.first_stream + lane};
    }
    machine_.live() = Lanes::first(batch.runs.size());
    machine_.prepare();
    draw();
    const Grid grid(options_.times[0], options_.dt);
    std::uint64_t taken = 0;
    for (const double time : options_.times) {
      const auto due = static_cast<std::uint64_t>(whole_steps(time - grid[0], options_.dt));
      while (taken < due && !machine_.live().empty()) {
        const KernelResult result = step(machine_, is_random_ ? 1 : due - taken);
        taken += result.repeats;
        retire_faulty(batch, machine_, result.flagged, grid[taken]);
        if (!model_.shocks.empty()) machine_.live().for_each([&](std::size_t lane) { apply_shocks(lane); });
        draw();
      }
      if (machine_.live().empty()) break;
      const bool on_grid = time - grid[taken] <= 1e-9 * options_.dt;
      if (!on_grid) step_aside(batch, time, time - grid[taken]);
      machine_.live().for_each([&](std::size_t lane) {
        record(batch.runs[lane], on_grid ? machine_ : side_, lane, time);
        batch.runs[lane].steps = taken + (on_grid ? 0 : 1);
      });
    }
    return batch.runs.size();
  }

  /// The noise of the next step.
  void draw() {
    const double white = 1 / std::sqrt(options_.dt);
    for (std::size_t i = 0; i < model_.draws.size(); ++i) {
      double* const values = machine_.input(model_.draw_input(i));
      machine_.live().for_each(
          [&](std::size_t lane) { values[lane] = draw_value(model_.draws[i], streams_[lane], white); });
    }
  }

  void record(Trajectory& run, Machine& machine, std::size_t lane, double time) {
    if (model_.is_plain() || model_.aux.empty())
      return add_row(run, model_.variables, machine.input(0) + lane, machine.lanes());
    row_inputs_.resize(model_.input_count());
    for (std::size_t i = 0; i < row_inputs_.size(); ++i)
      row_inputs_[i] = (i < model_.variables ? machine : machine_).input(i)[lane];
    row_inputs_[model_.time_input()] = time;
    add_whole_row(run, row_inputs_);
  }

  KernelResult step(Machine& machine, std::uint64_t times) const {
    return machine.repeat(times, model_.positive ? 0 : -kInfinity, kLargest);
  }

  void step_aside(const Batch& batch, double time, double length) {
    std::copy_n(machine_.input(0), model_.input_count() * machine_.lanes(), side_.input(0));
    std::fill_n(side_.input(model_.input_count()), side_.lanes(), length);
    side_.live() = machine_.live();
    // White noise is stronger over a shorter step, so that the row has the right variance.
    for (std::size_t i = 0; i < model_.draws.size(); ++i)
      for (double& value : std::span(side_.input(model_.draw_input(i)), side_.lanes()))
        if (model_.draws[i] == Draw::wiener) value *= std::sqrt(options_.dt / length);
    side_.prepare();
    retire_faulty(batch, side_, step(side_, 1).flagged, time);
  }

  void retire_faulty(const Batch& batch, Machine& machine, const Lanes& flagged, double time) {
    flagged.for_each([&](std::size_t lane) {
      batch.runs[lane].stop = check_state(time, machine.input(0) + lane, machine.lanes());
      if (batch.runs[lane].stop) machine_.live().remove(lane);
    });
  }

  void apply_shocks(std::size_t lane) {
    for (std::size_t i = 0; i < model_.shocks.size(); ++i) {
      const ShockRule rule{.sd = machine_.output(3 * i)[lane],
                           .r = machine_.output(3 * i + 1)[lane],
                           .rate = machine_.output(3 * i + 2)[lane]};
      double& population = machine_.input(model_.shocks[i].variable)[lane];
      population = after_shocks(population, rule, options_.dt, streams_[lane]);
      if (model_.positive && population < options_.extinct_below) population = 0;
    }
  }

  Machine machine_, side_;
  std::vector<RandomStream> streams_;
  bool is_random_;
  std::vector<double> row_inputs_;
};

}  // namespace

std::unique_ptr<Solver> make_fixed_step(const Model& model, const RunOptions& options, std::size_t runs) {
  if (!model.events.empty() || !model.delays.empty()) return make_single_step(model, options);
  return std::make_unique<FixedStep>(model, options, runs);
}

}  // namespace tercafs
