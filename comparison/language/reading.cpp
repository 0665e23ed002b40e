#include "comparison/language/reading.hpp"

#include <fmt/format.h>

#include <limits>

namespace tercafs {
namespace {

/// Every expression that a run computes.
std::vector<Node*> expressions_of(Model& model) {
  std::vector<Node*> places;
  for (Node& rate : model.rates) places.push_back(&rate);
  for (Node& aux : model.aux) places.push_back(&aux);
  for (Reaction& reaction : model.reactions) places.push_back(&reaction.rate);
  for (Shock& shock : model.shocks) places.insert(places.end(), {&shock.sd, &shock.r, &shock.rate});
  for (Event& event : model.events) {
    places.push_back(&event.condition);
    for (auto& assignment : event.assignments) places.push_back(&assignment.second);
  }
  return places;
}

}  // namespace

void ModelReading::add_input(const Token& name, double value) {
  if (lower(name.text) == "t") fail(name, "t is the time, and cannot be defined");
  expressions.define_value(name, model.graph.input(model.names.size()));
  inputs_[lower(name.text)] = model.names.size();
  model.names.emplace_back(name.text);
  model.values.push_back(value);
}

std::optional<std::size_t> ModelReading::find_input(std::string_view name) const {
  const auto found = inputs_.find(lower(name));
  return found == inputs_.end() ? std::nullopt : std::optional(found->second);
}

std::size_t ModelReading::variable(const Token& name) const {
  const auto index = find_input(name.text);
  if (!index || *index >= model.variables)
    fail(name, fmt::format("{} is not a variable: no equation or reaction changes it", shorten(name.text)));
  return *index;
}

Node ModelReading::add_late_input(const LateInput& input) {
  late_inputs_.push_back(input);
  return model.graph.input(model.time_input() + late_inputs_.size());
}

Node ModelReading::add_delay(const Delay& delay) {
  const auto [place, added] = known_delays_.try_emplace({delay.variable, delay.lag});
  if (added) place->second = add_late_input({.delay = delay});
  return place->second;
}

Node ModelReading::add_draw(Draw draw) { return add_late_input({.draw = draw}); }

void ModelReading::number_late_inputs() {
  if (late_inputs_.empty()) return;
  Graph& graph = model.graph;
  const std::vector<Node*> places = expressions_of(model);
  Nodes roots;
  for (const Node* place : places) roots.push_back(*place);

  const std::size_t first = model.time_input() + 1;
  std::vector<bool> used(first + late_inputs_.size());
  for (const Node node : graph.needed_by(roots))
    if (graph[node].op == Op::input) used[static_cast<std::size_t>(graph[node].value)] = true;

  Nodes inputs(used.size());
  for (std::size_t i = 0; i < first; ++i) inputs[i] = graph.input(i);
  for (std::size_t i = first; i < used.size(); ++i) {
    const auto& delay = late_inputs_[i - first].delay;
    if (!used[i] || !delay) continue;
    inputs[i] = graph.input(model.delay_input(model.delays.size()));
    model.delays.push_back(*delay);
  }
  for (std::size_t i = first; i < used.size(); ++i) {
    if (!used[i] || late_inputs_[i - first].delay) continue;
    inputs[i] = graph.input(model.draw_input(model.draws.size()));
    model.draws.push_back(late_inputs_[i - first].draw);
  }

  roots = graph.substitute(roots, inputs);
  for (std::size_t i = 0; i < roots.size(); ++i) *places[i] = roots[i];
}

Dependence ModelReading::dependence(Node node) {
  while (dependences_.size() <= node) {
    const Graph::Entry& entry = model.graph[static_cast<Node>(dependences_.size())];
    Dependence own;
    if (entry.op == Op::input) {
      const auto input = static_cast<std::size_t>(entry.value);
      const std::size_t time = model.time_input();
      own.variables = input < model.variables;
      own.parameters = input >= model.variables && input < time;
      own.time = input == time;
      own.delays = input > time && late_inputs_[input - time - 1].delay;
      own.draws = input > time && !own.delays;
      own.step_draws = own.draws && late_inputs_[input - time - 1].draw != Draw::wiener;
    } else if (entry.op != Op::constant) {
      for (const Node operand : entry.operands) {
        const Dependence& part = dependences_[operand];
        own = {.variables = own.variables || part.variables,
               .parameters = own.parameters || part.parameters,
               .time = own.time || part.time,
               .delays = own.delays || part.delays,
               .draws = own.draws || part.draws,
               .step_draws = own.step_draws || part.step_draws};
      }
    }
    dependences_.push_back(own);
  }
  return dependences_[node];
}

std::vector<double> ModelReading::values_at_start(const Nodes& nodes) {
  if (nodes.empty()) return {};
  Graph graph = model.graph;
  Nodes inputs;
  for (const double value : model.values) inputs.push_back(graph.constant(value));
  inputs.push_back(graph.constant(model.start));
  inputs.resize(inputs.size() + late_inputs_.size(),
                graph.constant(std::numeric_limits<double>::quiet_NaN()));

  std::vector<double> values;
  for (const Node node : graph.substitute(nodes, inputs)) values.push_back(graph[node].value);
  return values;
}

}  // namespace tercafs
