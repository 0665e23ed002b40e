#include "comparison/solvers/steppers/step_warnings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "comparison/engine/calculus.hpp"
#include "comparison/engine/routine.hpp"
#include "comparison/solvers/events/pulses.hpp"

namespace tercafs {
namespace {

/// For each node, whether it depends on an input from `first` up to `end`.
std::vector<bool> nodes_that_use(const Graph& graph, std::size_t first, std::size_t end) {
  std::vector<bool> marked(first, false);
  marked.resize(end, true);
  return dependence(graph, marked);
}

/// The model's inputs as functions of time, which is input 0. A clock, whose rate is constant, keeps time.
/// Other variables are held near their starts, but off any 0 or equilibrium that would hide a pulse.
Nodes inputs_in_time(const Model& model, const RunOptions& options, Graph& graph) {
  const Term time{&graph, graph.input(0)};
  Nodes inputs;
  for (const double value : model.values) inputs.push_back(graph.constant(value));
  inputs.push_back(time);
  inputs.resize(model.input_count(), graph.constant(0.37));

  const Nodes starting_rates = graph.substitute(model.rates, inputs);
  const auto uses_state = nodes_that_use(model.graph, 0, model.variables);
  const auto uses_time = nodes_that_use(model.graph, model.time_input(), model.input_count());
  for (std::size_t i = 0; i < model.variables; ++i) {
    const Term start{&graph, inputs[i]};
    if (!uses_state[model.rates[i]] && !uses_time[model.rates[i]] && options.method != Method::tau)
      inputs[i] = start + Term{&graph, starting_rates[i]} * (time - time.with(options.times[0]));
    else
      inputs[i] = model.values[i] == 0 ? start.with(0.37) : 0.9371 * start;
  }
  return inputs;
}

std::optional<std::string> pulse_warning(const Model& model, const RunOptions& options) {
  const bool leaps = options.method == Method::tau;
  Nodes rates = leaps ? Nodes{} : model.rates;
  for (std::size_t r = 0; leaps && r < model.reactions.size(); ++r) rates.push_back(model.reactions[r].rate);

  Graph graph = model.graph;
  const Nodes inputs = inputs_in_time(model, options, graph);
  rates = graph.substitute(rates, inputs);
  const auto pulse = find_pulse(graph, rates, {options.times.front(), options.times.back()}, options.dt);
  if (!pulse) return std::nullopt;

  const std::string owner = leaps ? fmt::format("the reaction on line {}", model.reactions[pulse->root].line)
                                  : model.names[pulse->root];
  const bool needs_steps = !model.shocks.empty() || !model.draws.empty();
  return fmt::format(
      "the rate of {} has a pulse near t = {:.6g} that is shorter than the step of {}, so {} can step over "
      "it "
      "or give it too much weight. Lower --dt{}",
      owner, pulse->time, options.dt, name_of(options.method),
      leaps         ? ", or use --method ssa"
      : needs_steps ? ""
                    : ", or use --method rk45");
}

/// Whether the strength of some white noise depends on the state. Only then do the two calculi differ.
bool has_multiplicative_noise(const Model& model) {
  if (std::ranges::count(model.draws, Draw::wiener) == 0) return false;
  Graph graph = model.graph;
  // Unequal weights keep two noises from cancelling.
  Nodes direction(model.input_count(), Graph::kZero);
  for (std::size_t i = 0; i < model.draws.size(); ++i)
    if (model.draws[i] == Draw::wiener)
      direction[model.draw_input(i)] = graph.constant(static_cast<double>(i) + 1.37);

  const Nodes strengths = derivatives_along(graph, model.rates, direction);
  const auto uses_state = nodes_that_use(graph, 0, model.variables);
  return std::ranges::any_of(strengths, [&](Node node) { return bool(uses_state[node]); });
}

}  // namespace

Strings step_warnings(const Model& model, const RunOptions& options) {
  Strings warnings;
  if (options.method != Method::euler && options.method != Method::rk4 && options.method != Method::tau)
    return warnings;

  if (const auto warning = pulse_warning(model, options)) warnings.push_back(*warning);
  if (options.method == Method::rk4 && has_multiplicative_noise(model))
    warnings.emplace_back(
        "the noise depends on the state, and rk4 reads it in Stratonovich's sense. For Ito's, use --method "
        "euler");
  return warnings;
}

}  // namespace tercafs
