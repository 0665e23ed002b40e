#include <algorithm>
#include <cmath>
#include "common/grid.hpp"
#include "comparison/solvers/methods.hpp"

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
        machine_(step_program(model, options), runs),
        side_(machine_),
        streams_(machine_.lanes()) {}

 private:
  [[nodiscard]] std::size_t capacity() const override { return machine_.lanes(); }

  std::size_t advance(const Batch& batch) override {
    for (std::size_t lane = 0; lane < batch.runs.size(); ++lane) {
      machine_.load(lane, values_of(batch, lane));
      machine_.input(model_.time_input())[lane] = 0;
      machine_.input(model_.input_count())[lane] = options_.dt;
      if (!model_.shocks.empty()) streams_[lane] = {options_.seed, batch.first_stream + lane};
    }
    machine_.live() = Lanes::first(batch.runs.size());
    machine_.prepare();
    const Grid grid(options_.times[0], options_.dt);
    std::uint64_t taken = 0;
    for (const double time : options_.times) {
      const auto due = static_cast<std::uint64_t>(whole_steps(time - grid[0], options_.dt));
      while (taken < due && !machine_.live().empty()) {
        const KernelResult result = step(machine_, model_.shocks.empty() ? due - taken : 1);
        taken += result.repeats;
        retire_faulty(batch, machine_, result.flagged, grid[taken]);
        if (!model_.shocks.empty()) machine_.live().for_each([&](std::size_t lane) { apply_shocks(lane); });
      }
      if (machine_.live().empty()) break;
      const bool on_grid = time - grid[taken] <= 1e-9 * options_.dt;
      if (!on_grid) step_aside(batch, time, time - grid[taken]);
      machine_.live().for_each([&](std::size_t lane) {
        add_row(batch.runs[lane], model_.variables, (on_grid ? machine_ : side_).input(0) + lane,
                machine_.lanes());
        batch.runs[lane].steps = taken + (on_grid ? 0 : 1);
      });
    }
    return batch.runs.size();
  }

  KernelResult step(Machine& machine, std::uint64_t times) const {
    return machine.repeat(times, model_.positive ? 0 : -kInfinity, kLargest);
  }

  void step_aside(const Batch& batch, double time, double length) {
    std::copy_n(machine_.input(0), model_.input_count() * machine_.lanes(), side_.input(0));
    std::fill_n(side_.input(model_.input_count()), side_.lanes(), length);
    side_.live() = machine_.live();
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
    RandomStream& random = streams_[lane];
    for (std::size_t i = 0; i < model_.shocks.size(); ++i) {
      const double sd = machine_.output(3 * i)[lane];
      const double r = machine_.output(3 * i + 1)[lane];
      const double rate = machine_.output(3 * i + 2)[lane];
      // The draw at each step is that of Winkler, Weber and Gomes: an exponential T of rate r, and T > 2/r
      // + 1.
      const double count = rate > 0 ? random.poisson(rate * options_.dt)
                           : r > 0 && -std::log(random.uniform()) / r > 2 / r + 1 ? 1
                                                                                  : 0;
      double& population = machine_.input(model_.shocks[i].variable)[lane];
      for (auto left = static_cast<int>(std::min(count, 1e6)); left > 0; --left)
        population -= std::abs(sd * random.normal());
      if (model_.positive && population < options_.extinct_below) population = 0;
    }
  }

  Machine machine_, side_;
  std::vector<RandomStream> streams_;
};

}  // namespace

std::unique_ptr<Solver> make_fixed_step(const Model& model, const RunOptions& options, std::size_t runs) {
  return std::make_unique<FixedStep>(model, options, runs);
}

}  // namespace tercafs
