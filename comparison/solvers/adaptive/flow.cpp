#include "comparison/solvers/adaptive/flow.hpp"

#include <algorithm>

#include "comparison/engine/calculus.hpp"
#include "comparison/solvers/events/sharpness.hpp"

namespace tercafs::adaptive {
namespace {

/// The rates, and then the rate of each switching function.
Nodes add_switching_rates(const Model& model, const SmoothModel& smooth, Graph& graph) {
  if (smooth.switches.empty()) return {};
  Nodes direction = smooth.rates, outputs = smooth.rates;
  direction.resize(model.time_input(), Graph::kZero);
  direction.push_back(Graph::kOne);
  for (const Node node : derivatives_along(graph, smooth.switching_functions(), direction))
    outputs.push_back(node);
  return outputs;
}

Routine magnitude_routine(Graph graph, const Nodes& roots) {
  const Nodes outputs = magnitudes(graph, roots);
  return {graph, outputs};
}

}  // namespace

Interval segment_of(std::span<const double> points, double count) {
  const auto index = static_cast<std::size_t>(count);
  return {index == 0 ? -kInfinity : points[index - 1], index < points.size() ? points[index] : kInfinity};
}

Flow::Flow(const Model& model, const SmoothModel& smooth)
    : model_(model),
      smooth_(smooth),
      graph_(smooth.graph),
      all_rates_(add_switching_rates(model, smooth, graph_)),
      rates_(smooth.graph, smooth.rates),
      switching_values_(smooth.graph, smooth.switching_functions()),
      with_switching_rates_(graph_, all_rates_),
      lags_(smooth.graph, smooth.lags),
      switching_magnitudes_(magnitude_routine(smooth.graph, smooth.switching_functions())),
      history_(model) {}

State Flow::restart(std::span<const double> values, double time) {
  inputs_.assign(values.begin(), values.end());
  inputs_.resize(smooth_.input_count(), kMissing);
  scales_.assign(model_.variables, kMissing);
  State state(model_.variables);
  for (std::size_t i = 0; i < model_.variables; ++i) assign(i, values[i], state);

  slides_.clear();
  history_.restart(values, time);
  breaks_ = {time};
  break_orders_ = {0};
  shortest_lag_ = kInfinity;
  return state;
}

void Flow::assign(std::size_t input, double value, State& state) {
  if (input >= model_.variables) {
    inputs_[input] = value;
  } else if (smooth_.logarithmic[input]) {
    inputs_[smooth_.scale_input(input)] = scales_[input] = value;
    state[input] = 0;
  } else {
    state[input] = value;
  }
}

void Flow::recentre(State& state) {
  for (std::size_t i = 0; i < state.size(); ++i)
    if (smooth_.logarithmic[i] && std::abs(state[i]) > 8 && std::abs(value(i, state[i])) > 1e-140)
      assign(i, value(i, state[i]), state);
}

void Flow::load(double time, std::span<const double> state) {
  std::ranges::copy(state, inputs_.begin());
  inputs_[model_.time_input()] = time;
  if (model_.delays.empty()) return;

  const auto lags = lags_(inputs_);
  for (std::size_t d = 0; d < lags.size(); ++d) {
    const std::size_t variable = model_.delays[d].variable;
    const double segment = mode(smooth_.switch_of_delay[d]);
    double& delayed = inputs_[model_.delay_input(d)];
    if (lags[d] == 0 && segment != 0)
      delayed = value(variable, state[variable]);
    else if (!(lags[d] >= 0))
      delayed = kMissing;
    else if (std::isnan(segment))
      delayed = history_.value(d, time - lags[d]);
    else
      delayed = history_.value(d, time - lags[d], segment_of(breaks_, segment));
    if (lags[d] != 0) shortest_lag_ = std::min(shortest_lag_, lags[d]);
  }
}

std::span<const double> Flow::rates_and_switching_rates() {
  if (slides_.empty()) return with_switching_rates_(inputs_);
  return filippov_.blend(slides_, model_.variables, [&](std::span<const std::size_t> high) {
    const auto take = [&](double Sides::* side) {
      for (const std::size_t j : high)
        for (const Sides& member : slides_[j].members) mode(member.which) = member.*side;
    };
    take(&Sides::high);
    const auto values = with_switching_rates_(inputs_);
    take(&Sides::low);
    return values;
  });
}

std::span<const double> Flow::rates(double time, std::span<const double> state) {
  load(time, state);
  return slides_.empty() ? rates_(inputs_) : rates_and_switching_rates().first(model_.variables);
}

std::span<const double> Flow::switching_values(double time, std::span<const double> state) {
  load(time, state);
  return switching_values_(inputs_);
}

std::span<const double> Flow::switching_rates(double time, std::span<const double> state) {
  load(time, state);
  return rates_and_switching_rates().subspan(model_.variables);
}

std::span<const double> Flow::rate_magnitudes(double time, std::span<const double> state) {
  if (!rate_magnitudes_) rate_magnitudes_ = magnitude_routine(smooth_.graph, smooth_.rates);
  load(time, state);
  return (*rate_magnitudes_)(inputs_);
}

std::span<const double> Flow::switching_magnitudes(double time, std::span<const double> state) {
  load(time, state);
  return switching_magnitudes_(inputs_);
}

std::span<const double> Flow::switching_rate_magnitudes(double time, std::span<const double> state) {
  if (!all_rate_magnitudes_) all_rate_magnitudes_ = magnitude_routine(graph_, all_rates_);
  load(time, state);
  return (*all_rate_magnitudes_)(inputs_).subspan(model_.variables);
}

std::span<const double> Flow::model_inputs(double time, std::span<const double> state) {
  load(time, state);
  model_inputs_.assign(inputs_.begin(), inputs_.begin() + static_cast<std::ptrdiff_t>(model_.input_count()));
  for (std::size_t i = 0; i < state.size(); ++i) model_inputs_[i] = value(i, state[i]);
  return model_inputs_;
}

const Flow::Reach& Flow::reach_of(std::size_t which) {
  const auto [place, added] = reaches_.try_emplace(which);
  if (!added) return place->second;
  std::vector<bool> marked(smooth_.input_count());
  marked[smooth_.mode_input(which)] = true;
  const std::vector<bool> depends = dependence(graph_, marked);

  Reach& reach = place->second;
  for (std::size_t i = 0; i < all_rates_.size(); ++i)
    if (depends[all_rates_[i]]) reach.rates.push_back(i);
  for (std::size_t j = 0; j < smooth_.switches.size(); ++j)
    if (smooth_.switches[j].is_in_rates() && depends[smooth_.switches[j].function])
      reach.switches.push_back(j);
  return reach;
}

Jacobian& Flow::exact_jacobian() {
  if (!jacobian_) jacobian_.emplace(smooth_.graph, smooth_.rates, smooth_.input_count());
  return *jacobian_;
}

void Flow::jacobian(double time, std::span<const double> state, MatrixEntries& entries) {
  if (!slides_.empty()) return difference_jacobian(time, state, entries);
  load(time, state);
  exact_jacobian().evaluate(inputs_, entries);
}

/// Sliding rates come from an iteration, and so have no graph to differentiate.
void Flow::difference_jacobian(double time, std::span<const double> state, MatrixEntries& entries) {
  const auto here = rates(time, state);
  const State base(here.begin(), here.end());
  State moved(state.begin(), state.end());
  entries.clear();
  for (std::size_t column = 0; column < state.size(); ++column) {
    moved[column] += 1e-7 * (smooth_.logarithmic[column] || state[column] == 0 ? 1 : state[column]);
    const auto there = rates(time, moved);
    for (std::size_t row = 0; row < state.size(); ++row)
      if (const double slope = (there[row] - base[row]) / (moved[column] - state[column]);
          slope != 0 && std::isfinite(slope))
        entries.push_back({row, column, slope});
    moved[column] = state[column];
  }
}

void Flow::add_break(double time, int order) {
  // Echoes multiply with the number of lags. The error estimate copes with those left out.
  if (model_.delays.empty()) return;
  const std::size_t lags = std::ranges::max(smooth_.switch_of_delay) - smooth_.switch_of_delay[0] + 1;
  if (order > (lags <= 4 ? 5 : 2)) return;

  if (time - breaks_.back() <= (order == 0 ? 0 : 1e-12 * std::abs(time))) {
    break_orders_.back() = std::min(break_orders_.back(), order);
  } else {
    breaks_.push_back(time);
    break_orders_.push_back(order);
  }
}

}  // namespace tercafs::adaptive
