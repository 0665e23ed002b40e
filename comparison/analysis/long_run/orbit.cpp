#include "comparison/analysis/long_run/orbit.hpp"

#include <algorithm>
#include <cmath>

#include "common/numerics/random.hpp"
#include "comparison/analysis/equilibria/rounding.hpp"
#include "comparison/analysis/long_run/season.hpp"
#include "comparison/engine/calculus.hpp"

namespace tercafs::attractor {
namespace {

/// A population is held here rather than lost to underflow, so that it can still show whether it would grow.
constexpr double kDeepest = 1e-280;

Model without_aux(Model model) {
  model.aux.clear();
  model.aux_names.clear();
  return model;
}

}  // namespace

Orbit::Orbit(Model given, const RunOptions& options, const Effort& wanted)
    : model(without_aux(std::move(given))),
      effort(wanted),
      usual_span(options.times.back() > options.times[0] ? options.times.back() - options.times[0] : 1),
      options_{.method = model.exact_method(),
               .times = {model.start, model.start + usual_span},
               .dt = 1,
               .tolerance = effort.tolerance,
               .max_steps = model.is_map ? 1e9 : 10 * effort.steps,
               .max_step = options.max_step},
      solver_(make_solver(model, options_, 1)),
      linearisation_(compile_linearisation()),
      balance_(compile_balance()),
      inputs_(model.input_count()) {}

Routine Orbit::compile_linearisation() {
  Graph graph = model.graph;
  Nodes outputs = model.rates;
  for (std::size_t i = 0; i < size(); ++i) {
    proportional.push_back(divide_out(graph, model.rates[i], i, model.positive).has_value());
    std::ranges::copy(derivatives(graph, model.rates, i), std::back_inserter(outputs));
  }
  return {graph, outputs};
}

/// The change of each variable, then the size of the terms in it.
Routine Orbit::compile_balance() const {
  Graph graph = model.graph;
  Nodes outputs = model.rates;
  for (std::size_t i = 0; i < size() && model.is_map; ++i)
    outputs[i] = graph.make(Op::subtract, outputs[i], graph.input(i));
  const Nodes sizes = steady::term_sizes(graph, outputs);
  outputs.insert(outputs.end(), sizes.begin(), sizes.end());
  return {graph, outputs};
}

bool Orbit::start(std::span<const double> values) {
  values_.assign(values.begin(), values.end());
  std::ranges::copy(values, inputs_.begin());
  state.assign(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(size()));
  peaks = state;
  for (double& peak : peaks) peak = std::abs(peak);
  noise.assign(size(), 0);
  underflowed_.assign(size(), false);
  elapsed = steps = 0;
  stop = {};
  lost = false;

  const auto found = season_of(model, values);
  season = found.value_or(0);
  return found.has_value();
}

Window Orbit::probe(const State& from, double span, std::size_t intervals, double phase) {
  Window window{.spacing = span / static_cast<double>(intervals)};
  options_.times.resize(intervals + 1);
  for (std::size_t row = 0; row <= intervals; ++row)
    options_.times[row] = model.start + phase + static_cast<double>(row) * window.spacing;
  std::ranges::copy(from, values_.begin());
  solver_->solve({values_, 0, {&window.run, 1}});
  // A step of a map is far cheaper than one of a solver.
  steps += static_cast<double>(window.run.steps) / (model.is_map ? 4 : 1);
  if (window.run.stop && !stop) stop = window.run.stop;

  window.extents.assign(size(), {.low = kInfinity, .high = -kInfinity});
  for (std::size_t row = 0; row < window.run.rows(); ++row) {
    for (std::size_t i = 0; i < size(); ++i) {
      Attractor::Extent& extent = window.extents[i];
      extent.low = std::min(extent.low, window.at(row, i));
      extent.high = std::max(extent.high, window.at(row, i));
      if (row > 0) extent.mean += window.at(row, i) / static_cast<double>(intervals);
    }
  }
  return window;
}

Window Orbit::advance(double span, std::size_t intervals) {
  Window window = probe(state, span, intervals);
  if (stop) return window;
  elapsed += span;
  for (std::size_t i = 0; i < size(); ++i) {
    const double before = state[i];
    state[i] = window.run.last()[i];
    peaks[i] = std::max(peaks[i], window.size(i));
    lost = lost || (underflowed_[i] && window.size(i) > effort.fading * peaks[i]);
    if (model.is_map || !proportional[i] || before == 0 || std::abs(state[i]) >= kDeepest) continue;
    state[i] = std::copysign(kDeepest, before);
    underflowed_[i] = true;
  }

  // In a map, 1 - exp(-a*p) can hold p at a trace for ever.
  const auto terms = model.is_map ? balance_at(state).subspan(size()) : std::span<const double>();
  for (std::size_t i = 0; i < size(); ++i)
    if (!proportional[i])
      noise[i] = std::max(1e-13 * peaks[i], model.is_map && std::isfinite(terms[i]) ? 1e-14 * terms[i] : 0);
  return window;
}

bool Orbit::is_fading(std::size_t i, double size, double before, double after) const {
  if (size > effort.fading * peaks[i]) return false;
  return size < noise[i] || std::abs(after) < kDeepest ||
         std::abs(after) < (1 - effort.closure) * std::abs(before);
}

std::pair<State, Matrix> Orbit::linearise(const State& at, double phase) {
  std::ranges::copy(at, inputs_.begin());
  inputs_[model.time_input()] = model.start + phase;
  const auto& found = linearisation_(inputs_);
  const auto middle = found.begin() + static_cast<std::ptrdiff_t>(size());
  Matrix jacobian(size(), size());
  std::copy_n(middle, size() * size(), jacobian.values.begin());
  return {State(found.begin(), middle), std::move(jacobian)};
}

std::span<const double> Orbit::balance_at(const State& at) {
  std::ranges::copy(at, inputs_.begin());
  inputs_[model.time_input()] = model.start;
  return balance_(inputs_);
}

bool Orbit::is_at_rest(const State& at, double tolerance) {
  const auto found = balance_at(at);
  return std::ranges::equal(
      found.first(size()), found.subspan(size(), size()),
      [&](double change, double terms) { return change == 0 || std::abs(change) < tolerance * terms; });
}

/// A total is conserved if one variable's changes, at scattered states, are a mixture of the others'.
std::size_t Orbit::count_totals() {
  RandomStream random(0, 0);
  std::vector<State> changes(size());
  for (std::size_t sample = 0; sample < 2 * size() + 6; ++sample) {
    State at = peaks;
    for (double& value : at) value *= 2 * random.uniform();
    const State rates =
        linearise(at, model.is_map ? static_cast<double>(sample) : season * random.uniform()).first;
    if (!std::isfinite(sum_of_squares(rates))) continue;
    for (std::size_t i = 0; i < size(); ++i) changes[i].push_back(rates[i] - (model.is_map ? at[i] : 0));
  }
  if (changes[0].size() <= size()) return 0;

  std::size_t totals = 0;
  std::vector<State> basis;
  for (std::size_t i = 0; i < size(); ++i) {
    if (peaks[i] == 0) continue;
    State& rest = changes[i];
    const double whole = sum_of_squares(rest);
    for (const State& other : basis) {
      const double share =
          std::inner_product(rest.begin(), rest.end(), other.begin(), 0.0) / sum_of_squares(other);
      for (std::size_t j = 0; j < rest.size(); ++j) rest[j] -= share * other[j];
    }
    if (sum_of_squares(rest) <= 1e-24 * whole)
      ++totals;
    else
      basis.push_back(rest);
  }
  return totals;
}

std::size_t Orbit::dimension() {
  return size() - static_cast<std::size_t>(std::ranges::count(peaks, 0.0)) - count_totals();
}

std::vector<std::complex<double>> Orbit::eigenvalues_within(const Matrix& matrix, double neutral) {
  std::vector<std::size_t> present;
  for (std::size_t i = 0; i < size(); ++i)
    if (peaks[i] > 0) present.push_back(i);
  Matrix part(present.size(), present.size());
  for (std::size_t row = 0; row < present.size(); ++row)
    for (std::size_t column = 0; column < present.size(); ++column)
      part(row, column) =
          matrix(present[row], present[column]) * (peaks[present[column]] / peaks[present[row]]);
  if (present.empty() || !std::isfinite(sum_of_squares(part.values))) return {};

  auto values = eigenvalues(part);
  std::ranges::sort(values, std::greater{}, [&](const auto& value) { return std::abs(value - neutral); });
  if (std::abs(values.back() - neutral) <= 1e-3 * std::max(neutral, std::abs(values[0])))
    values.resize(dimension());
  return values;
}

}  // namespace tercafs::attractor
