#include <algorithm>
#include <utility>

#include "comparison/solvers/methods.hpp"
#include "comparison/solvers/single_runs.hpp"
#include "comparison/solvers/stochastic/count_stops.hpp"

namespace tercafs {
namespace {

/// The inputs of an event's program, after the model's own.
enum EventInput : std::size_t { kWait, kNextRow, kFirstChange };

/// Carries out the pending event and draws the next, which it leaves pending. The state that a row needs is
/// then still there when the wait is found to pass the row's time.
Program event_program(const Model& model, const RunOptions& options) {
  Graph graph = model.graph;
  const std::size_t extra = model.input_count();
  const auto input = [&](std::size_t number) { return Term{&graph, graph.input(number)}; };
  Task task{.inputs = extra + kFirstChange + model.variables, .varying = {extra + kNextRow}};
  const Term now = input(model.time_input()) + input(extra + kWait);
  std::vector<Term> state;
  for (std::size_t i = 0; i < model.variables; ++i) {
    Term count = input(i) + input(extra + kFirstChange + i);
    if (options.extinct_below > 1) count = unless_extinct(count, options.extinct_below);
    state.push_back(count);
    task.updates.emplace_back(i, count);
    task.guards.push_back(count);
  }
  Nodes rates;
  for (const Reaction& reaction : model.reactions) rates.push_back(reaction.rate);
  std::vector<Term> running_sum;
  for (const Term rate : rates_at(model, graph, rates, state, now)) {
    running_sum.push_back(running_sum.empty() ? rate : running_sum.back() + rate);
    task.outputs.push_back(rate);
    if (std::ranges::find(task.guards, rate.node) == task.guards.end()) task.guards.push_back(rate);
  }
  const Term wait = Term{&graph, graph.random(Op::exponential)} / running_sum.back().apply(Op::abs);
  const Term pick = Term{&graph, graph.random(Op::uniform)} * running_sum.back();
  for (std::size_t i = 0; i < model.variables; ++i) {
    // The event is the first whose running sum is above the pick. Reactions that change i alike share a test.
    std::optional<Term> change;
    double later_amount = 0;
    for (std::size_t r = model.reactions.size(); r-- > 0;) {
      const auto& changes = model.reactions[r].changes;
      const auto own = std::ranges::find(changes, i, &std::pair<std::size_t, double>::first);
      const double amount = own == changes.end() ? 0 : own->second;
      if (!change)
        change = now.with(amount);
      else if (amount != later_amount)
        change = pick.apply(Op::less, running_sum[r]).apply(Op::choose, now.with(amount), *change);
      later_amount = amount;
    }
    task.updates.emplace_back(extra + kFirstChange + i, *change);
  }
  task.updates.insert(task.updates.end(), {{model.time_input(), now}, {extra + kWait, wait}});
  task.guards.push_back(input(extra + kNextRow) - (now + wait));
  return compile(graph, task);
}

/// A lane whose run ends takes the next run of the batch.
class Gillespie : public Solver {
 public:
  Gillespie(const Model& model, const RunOptions& options, std::size_t runs)
      : Solver(model, options), machine_(event_program(model, options), runs), lanes_(machine_.lanes()) {}

 private:
  struct Lane {
    std::size_t run = 0, row = 0;
    std::uint64_t started = 0;  ///< on the clock of rounds
  };

  [[nodiscard]] std::size_t capacity() const override { return std::numeric_limits<std::size_t>::max(); }
  double& extra(std::size_t which, std::size_t lane) {
    return machine_.input(model_.input_count() + which)[lane];
  }

  std::size_t advance(const Batch& batch) override {
    next_run_ = 0;
    end_run_ = batch.runs.size();
    round_ = 0;
    machine_.live() = {};
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) refill(batch, lane);
    const auto cap = static_cast<std::uint64_t>(options_.max_events) + 1;  // the first round only draws
    for (std::uint64_t deadline = cap; !machine_.live().empty();) {
      if (std::exchange(refilled_, false)) machine_.prepare();
      const KernelResult result = machine_.repeat(deadline - round_, 0, kLargestCount);
      round_ += result.repeats;
      result.flagged.for_each([&](std::size_t lane) { attend(batch, lane); });
      if (round_ < deadline) continue;
      deadline += cap;
      machine_.live().for_each([&](std::size_t lane) {
        if (round_ - lanes_[lane].started >= cap) cut_off(batch, lane);
        deadline = std::min(deadline, std::max(lanes_[lane].started + cap, round_ + 1));
      });
    }
    return end_run_;
  }

  void refill(const Batch& batch, std::size_t lane) {
    machine_.live().remove(lane);
    for (; next_run_ < end_run_; ++next_run_) {
      machine_.load(lane, values_of(batch, next_run_));
      if (start_counts(machine_, lane, batch.runs[next_run_])) break;
    }
    if (next_run_ >= end_run_) return;
    machine_.seed(lane, {options_.seed, batch.first_stream + next_run_});
    add_row(batch.runs[next_run_], model_.variables, machine_.input(0) + lane, lanes_.size());
    lanes_[lane] = {next_run_++, 1, round_};
    machine_.input(model_.time_input())[lane] = options_.times[0];
    extra(kWait, lane) = 0;
    extra(kNextRow, lane) = options_.times.size() > 1 ? options_.times[1] : -kInfinity;
    for (std::size_t i = 0; i < model_.variables; ++i) extra(kFirstChange + i, lane) = 0;
    machine_.live().add(lane);
    refilled_ = true;
  }

  [[nodiscard]] Stop fault_in(std::size_t lane, double now) {
    const double* const state = machine_.input(0) + lane;
    for (std::size_t i = 0; i < model_.variables; ++i) {
      const double count = state[i * lanes_.size()];
      if (count < 0 || count > kLargestCount) return CountStops::out_of_range(now, model_.names[i], count);
    }
    for (std::size_t r = 0; r < model_.reactions.size(); ++r)
      if (const double rate = machine_.output(r)[lane]; !(rate >= 0 && rate <= kLargest))
        return check_rate(now, r, rate);
    return {};
  }

  void attend(const Batch& batch, std::size_t lane) {
    Trajectory& run = batch.runs[lanes_[lane].run];
    const double now = machine_.input(model_.time_input())[lane];
    if (Stop fault = fault_in(lane, now)) {
      run.stop = std::move(fault);
      return finish(batch, lane);
    }
    std::size_t& row = lanes_[lane].row;
    for (; row < options_.times.size() && options_.times[row] < now + extra(kWait, lane); ++row)
      add_row(run, model_.variables, machine_.input(0) + lane, lanes_.size());
    if (row == options_.times.size()) return finish(batch, lane);
    extra(kNextRow, lane) = options_.times[row];
  }

  void cut_off(const Batch& batch, std::size_t lane) {
    batch.runs[lanes_[lane].run].stop =
        CountStops::too_many_events(machine_.input(model_.time_input())[lane], options_.max_events);
    finish(batch, lane);
  }

  void finish(const Batch& batch, std::size_t lane) {
    const std::size_t index = lanes_[lane].run;
    batch.runs[index].steps = round_ - lanes_[lane].started - 1;
    if (batch.runs[index].stop && batch.gives_up)
      end_run_ = std::min(end_run_, (index / kWideBatch + 1) * kWideBatch);
    refill(batch, lane);
  }

  Machine machine_;
  std::vector<Lane> lanes_;
  std::size_t next_run_ = 0, end_run_ = 0;
  std::uint64_t round_ = 0;
  bool refilled_ = false;
};

}  // namespace

std::unique_ptr<Solver> make_gillespie(const Model& model, const RunOptions& options, std::size_t runs) {
  // The lanes work out every rate at every event, which pays only while the rates are few.
  constexpr std::size_t kMostReactionsInLanes = 20;
  if (model.reactions.size() > kMostReactionsInLanes || !model.is_plain() || model.reactions_use_time())
    return make_tree_gillespie(model, options);
  return std::make_unique<Gillespie>(model, options, runs);
}

}  // namespace tercafs
