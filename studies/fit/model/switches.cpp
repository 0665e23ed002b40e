#include "studies/fit/model/switches.hpp"

#include <algorithm>
#include <cmath>

#include "comparison/engine/routine.hpp"
#include "studies/fit/model/rate_matcher.hpp"

namespace tercafs {
namespace {

/// The expressions whose values decide where something jumps.
Nodes switching_functions(const Model& model, const Observations& data) {
  Nodes switching;
  for (const Node node : model.graph.needed_by(fitted_expressions(model, data))) {
    switch (model.graph[node].op) {
      case Op::less:
      case Op::less_equal:
      case Op::equal:
      case Op::floor:
      case Op::mod:
      case Op::segment: switching.push_back(node); break;
      case Op::choose:
      case Op::entry: switching.push_back(model.graph[node].operands[0]); break;
      default: break;
    }
  }
  for (const Event& event : model.events) switching.push_back(event.condition);
  for (const Delay& delay : model.delays) switching.push_back(delay.lag);
  return switching;
}

}  // namespace

RunOptions fitting_run(const Model& model, std::vector<double> times) {
  return {.method = model.method == Method::stiff && !model.is_map ? Method::stiff : model.exact_method(),
          .times = std::move(times),
          .dt = 1,
          .max_step = model.max_step.value_or(kInfinity)};
}

Nodes fitted_expressions(const Model& model, const Observations& data) {
  Nodes nodes = model.rates;
  for (const auto& series : data.series)
    if (series.column >= model.variables) nodes.push_back(model.aux[series.column - model.variables]);
  for (const Event& event : model.events) {
    nodes.push_back(event.condition);
    for (const auto& assignment : event.assignments) nodes.push_back(assignment.second);
  }
  for (const Delay& delay : model.delays)
    nodes.insert(nodes.end(), {delay.lag, model.histories[delay.variable]});
  return nodes;
}

bool has_exact_slopes(const Model& model, const Observations& data, const Unknowns& unknowns) {
  const auto can_move = [&](std::size_t input) {
    return input < model.variables || std::ranges::count(unknowns, input, &Unknown::input) > 0;
  };
  return model.is_plain() &&
         std::ranges::none_of(inputs_of(model.graph, switching_functions(model, data)), can_move);
}

std::vector<std::size_t> timing_unknowns(const Model& model, const Observations& data,
                                         const Unknowns& unknowns) {
  const auto inputs = inputs_of(model.graph, switching_functions(model, data));
  std::vector<std::size_t> places;
  for (std::size_t u = 0; u < unknowns.size(); ++u)
    if (unknowns[u].input >= model.variables && std::ranges::count(inputs, unknowns[u].input) > 0)
      places.push_back(u);
  return places;
}

std::vector<std::vector<Coordinates>> timing_trials(const Model& model, const Observations& data,
                                                    const Unknowns& unknowns, std::size_t moved,
                                                    const Coordinates& around) {
  const Unknown& unknown = unknowns[moved];
  std::vector<std::vector<Coordinates>> groups;
  const auto add_groups = [&](std::size_t count, const auto& value_at) {
    constexpr std::size_t kSteps = 64;
    const std::size_t first = groups.size();
    groups.resize(first + count);
    for (std::size_t step = 0; step < kSteps; ++step) {
      const double coordinate = unknown.coordinate(value_at((static_cast<double>(step) + 0.5) / kSteps));
      if (std::isfinite(coordinate))
        groups[first + step * count / kSteps].emplace_back(around)[moved] = coordinate;
    }
  };

  const double present = unknown.value(around[moved]);
  const double span = data.times.back() - data.times[0];
  add_groups(4, [&](double share) { return present * (0.5 + share); });
  add_groups(1, [&](double share) { return present * (0.97 + 0.06 * share); });
  add_groups(4, [&](double share) { return span * std::pow(300, -share); });

  // What it is compared with says whether it may be a date or a count.
  Nodes switching = switching_functions(model, data);
  std::erase_if(switching, [&](Node node) { return !model.graph.depends_on({&node, 1}, unknown.input); });
  const auto inputs = inputs_of(model.graph, switching);
  if (std::ranges::count(inputs, model.time_input()) > 0)
    add_groups(16, [&](double share) { return data.times[0] + share * span; });
  if (std::ranges::any_of(inputs,
                          [&](std::size_t i) { return i < model.variables || i > model.time_input(); })) {
    const auto counts = std::ranges::minmax(data.points, {}, &Observations::Point::value);
    add_groups(16, [&](double share) { return std::lerp(counts.min.value, counts.max.value, 1.1 * share); });
  }
  return groups;
}

std::vector<Coordinates> thresholds_at_extremes(const Model& model, const Observations& data,
                                                const Unknowns& unknowns, const Coordinates& around) {
  const auto timings = timing_unknowns(model, data, unknowns);
  std::vector<Coordinates> places;
  for (const Event& event : model.events) {
    const auto inputs = inputs_of(model.graph, {&event.condition, 1});
    for (std::size_t s = 0; s < data.series.size(); ++s) {
      const std::size_t variable = data.series[s].column;
      if (variable >= model.variables || std::ranges::count(inputs, variable) == 0) continue;
      const auto values = std::ranges::minmax(data.markers(s).y);
      for (const std::size_t u : timings)
        for (const double level : {values.max, values.min})
          if (std::ranges::count(inputs, unknowns[u].input) > 0 &&
              std::isfinite(unknowns[u].coordinate(level)))
            places.emplace_back(around)[u] = unknowns[u].coordinate(level);
    }
  }
  return places;
}

ResidualFunction with_robust_loss(ResidualFunction function, const Observations& data, bool log_residuals) {
  std::vector<double> small;  // for each series
  for (std::size_t s = 0; s < data.series.size(); ++s)
    small.push_back(0.02 * (log_residuals ? 1 : typical_size(data.markers(s).y)));

  return [exact = std::move(function), small, &data](const Coordinates& at, std::span<double> residuals,
                                                     Matrix* jacobian) {
    if (!exact(at, residuals, jacobian)) return false;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      const double scale = small[data.points[i].series];
      const double miss = residuals[i] / scale;
      residuals[i] = scale * std::atan(miss);
      for (std::size_t u = 0; jacobian != nullptr && u < jacobian->columns; ++u)
        (*jacobian)(i, u) /= 1 + miss * miss;
    }
    return true;
  };
}

Model without_events_or_lags(Model model) {
  Nodes inputs;
  for (std::size_t i = 0; i <= model.time_input(); ++i) inputs.push_back(model.graph.input(i));
  for (const Delay& delay : model.delays) inputs.push_back(model.graph.input(delay.variable));
  inputs.resize(model.input_count(), Graph::kZero);
  model.rates = model.graph.substitute(model.rates, inputs);
  model.aux = model.graph.substitute(model.aux, inputs);
  model.reactions.clear();
  model.events.clear();
  model.delays.clear();
  model.histories.clear();
  model.draws.clear();
  return model;
}

}  // namespace tercafs
