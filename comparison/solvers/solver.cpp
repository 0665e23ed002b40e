#include "comparison/solvers/solver.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "comparison/solvers/methods.hpp"
#include "comparison/solvers/stochastic/count_stops.hpp"

namespace tercafs {

std::vector<double> Trajectory::column(std::size_t index) const {
  std::vector<double> result(index < values.size() ? (values.size() - index - 1) / width + 1 : 0);
  for (std::size_t row = 0; row < result.size(); ++row) result[row] = values[row * width + index];
  return result;
}

Solver::Solver(const Model& model, const RunOptions& options) : model_(model), options_(options) {
  if (!model.aux.empty())
    aux_.emplace(compile(model.graph, {.inputs = model.input_count(), .outputs = model.aux}),
                 options.times.size());
}

std::span<const double> Solver::values_of(const Batch& batch, std::size_t run) const {
  const std::size_t count = model_.values.size();
  return batch.values.subspan(batch.values.size() == count ? 0 : run * count, count);
}

std::size_t Solver::solve(const Batch& batch) {
  for (Trajectory& run : batch.runs) {
    run.values.clear();
    run = {model_.width(), std::move(run.values)};
  }
  std::size_t done = 0;
  for (bool stopped = false;
       done < batch.runs.size() && !(stopped && batch.gives_up && done % kWideBatch == 0);) {
    const auto runs = batch.runs.subspan(done, std::min(capacity(), batch.runs.size() - done));
    const auto values = batch.values.size() == model_.values.size()
                            ? batch.values
                            : batch.values.subspan(done * model_.values.size());
    done += advance({values, batch.first_stream + done, runs, batch.gives_up});
    stopped = stopped || std::ranges::any_of(runs, [](const Trajectory& run) { return bool(run.stop); });
  }
  for (std::size_t run = 0; run < done && aux_ && model_.is_plain(); ++run)
    fill_aux(values_of(batch, run), batch.runs[run]);
  return done;
}

void Solver::fill_aux(std::span<const double> values, Trajectory& run) {
  for (std::size_t first = 0; first < run.rows(); first += aux_->lanes()) {
    const std::size_t count = std::min(aux_->lanes(), run.rows() - first);
    for (std::size_t lane = 0; lane < count; ++lane) {
      aux_->load(lane, values);
      aux_->load(lane, run.row(first + lane).first(model_.variables));
      aux_->input(model_.time_input())[lane] = options_.times[first + lane];
    }
    aux_->live() = Lanes::first(count);
    aux_->prepare();
    for (std::size_t lane = 0; lane < count; ++lane)
      for (std::size_t i = 0; i < model_.aux.size(); ++i)
        run.values[(first + lane) * run.width + model_.variables + i] = aux_->output(i)[lane];
  }
}

void Solver::add_row(Trajectory& run, std::size_t variables, const double* state, std::size_t stride) {
  for (std::size_t i = 0; i < run.width; ++i) run.values.push_back(i < variables ? state[i * stride] : 0);
}

void Solver::add_whole_row(Trajectory& run, std::span<const double> inputs) {
  add_row(run, model_.variables, inputs.data(), 1);
  if (!aux_ || model_.is_plain()) return;
  aux_->load(0, inputs.first(model_.input_count()));
  aux_->prepare();
  for (std::size_t i = 0; i < model_.aux.size(); ++i)
    run.values[run.values.size() - model_.aux.size() + i] = aux_->output(i)[0];
}

Stop Solver::stop_at(StopReason reason, double time, std::string_view cause, std::string_view remedy) {
  return {reason, time, fmt::format("stopped at t = {:.10g}: {}. {}.", time, cause, remedy)};
}

Stop Solver::check_state(double time, const double* state, std::size_t stride) const {
  const bool has_step = options_.method == Method::euler || options_.method == Method::rk4;
  const std::string step_hint =
      has_step ? fmt::format("A step of {} may be too large: lower --dt, or use --method rk45", options_.dt)
               : "";
  for (std::size_t i = 0; i < model_.variables; ++i) {
    const double value = state[i * stride];
    const std::string& name = model_.names[i];
    if (std::isnan(value))
      return stop_at(
          StopReason::undefined, time, name + " is no longer a number",
          "Look for 0/0, or the root or logarithm of a negative number" + (has_step ? ". " + step_hint : ""));
    if (std::abs(value) > kLargest)
      return stop_at(StopReason::overflow, time, name + " overflows (the limit is 1e150)",
                     has_step ? step_hint + "; if the growth is real, lower --until"
                              : "Lower --until, or limit the growth");
    if (value < 0 && model_.positive)
      return stop_at(StopReason::negative, time, fmt::format("{} went negative ({:.6g})", name, value),
                     has_step ? step_hint : "Make every loss of it vanish when it is 0");
  }
  return {};
}

Stop Solver::check_rate(double time, std::size_t reaction, double rate) const {
  if (rate >= 0 && rate <= kLargest) return {};
  const StopReason reason = std::isnan(rate) ? StopReason::undefined
                            : rate < 0       ? StopReason::negative
                                             : StopReason::overflow;
  return stop_at(
      reason, time,
      fmt::format("the rate of the reaction on line {} is {}", model_.reactions[reaction].line,
                  rate < 0   ? "negative"
                  : rate > 0 ? "too large"
                             : "not a number"),
      rate < 0 ? "A rate of events cannot be: wrap it in max(0, ...), or write a reaction for each direction"
               : "Check its formula, or lower --until");
}

bool Solver::start_counts(Machine& machine, std::size_t lane, Trajectory& run) const {
  run.stop = CountStops::round_starts(model_, options_.times[0], machine.input(0) + lane, machine.lanes());
  return !run.stop;
}

std::vector<Term> input_terms(Graph& graph, std::size_t first, std::size_t count) {
  std::vector<Term> terms;
  for (std::size_t i = first; i < first + count; ++i) terms.push_back({&graph, graph.input(i)});
  return terms;
}

std::vector<Term> rates_at(const Model& model, Graph& graph, const Nodes& rates,
                           const std::vector<Term>& state, Term time) {
  Nodes inputs(state.begin(), state.end());
  while (inputs.size() < model.time_input()) inputs.push_back(graph.input(inputs.size()));
  inputs.push_back(time);
  while (inputs.size() < model.input_count()) inputs.push_back(graph.input(inputs.size()));
  std::vector<Term> result;
  for (const Node node : graph.substitute(rates, inputs)) result.push_back({&graph, node});
  return result;
}

std::unique_ptr<Solver> make_solver(const Model& model, const RunOptions& options, std::size_t runs) {
  switch (options.method) {
    case Method::rk45:
    case Method::stiff: return make_dormand_prince(model, options, runs);
    case Method::ssa: return make_gillespie(model, options, runs);
    case Method::tau: return make_tau_leaping(model, options, runs);
    default: return make_fixed_step(model, options, runs);
  }
}

Trajectory simulate(const Model& model, const RunOptions& options, std::uint64_t stream) {
  Trajectory run;
  make_solver(model, options, 1)->solve({model.values, stream, {&run, 1}});
  return run;
}

}  // namespace tercafs
