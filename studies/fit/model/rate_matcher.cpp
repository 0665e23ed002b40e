#include "studies/fit/model/rate_matcher.hpp"
#include <algorithm>
#include <cmath>
#include <numeric>

#include "comparison/engine/calculus.hpp"

namespace tercafs {

double typical_size(const std::vector<double>& values) {
  const double sum = std::accumulate(values.begin(), values.end(), 0.0,
                                     [](double total, double value) { return total + std::abs(value); });
  return sum > 0 ? sum / static_cast<double>(values.size()) : 1;
}

double RateMatcher::match(const Path& path, std::vector<double>& values) {
  Coordinates start;
  Unknowns linear;
  for (const Unknown& unknown : unknowns_) {
    if (unknown.input < model_.variables) continue;
    linear.push_back({unknown.name, unknown.input});
    start.push_back(values[unknown.input]);
  }
  if (linear.empty()) return 0;
  const auto mismatch = [&](const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
    for (std::size_t u = 0; u < at.size(); ++u) values[linear[u].input] = at[u];
    fill_mismatch(path, values, residuals, jacobian);
    return true;
  };
  const Minimum best =
      minimise(mismatch, (path.times.size() - 1) * model_.variables, linear, start, 1e-8, 60);
  for (std::size_t u = 0; u < linear.size(); ++u) values[linear[u].input] = best.at[u];
  return best.sse;
}

Evaluator RateMatcher::rates_and_slopes() {
  Graph graph = model_.graph;
  Nodes rates = model_.rates;
  for (std::size_t i = 0; i < rates.size(); ++i) {
    const auto divided =
        model_.positive && !model_.is_map ? divide_out(graph, rates[i], i, true) : std::nullopt;
    per_head_.push_back(divided.has_value());
    rates[i] = divided.value_or(rates[i]);
  }
  Nodes outputs = rates;
  for (const Unknown& unknown : unknowns_)
    if (unknown.input >= model_.variables)
      std::ranges::copy(derivatives(graph, rates, unknown.input), std::back_inserter(outputs));
  return {graph, model_.input_count(), outputs};
}

void RateMatcher::fill_mismatch(const Path& path, std::vector<double> inputs, std::span<double> residuals,
                                Matrix* jacobian) {
  const std::size_t n = model_.variables;
  std::vector<double> sizes;
  for (std::size_t i = 0; i < n; ++i) sizes.push_back(per_head_[i] ? 1 : typical_size(path.values[i]));
  inputs.push_back(0);
  std::vector<double> before;
  for (std::size_t k = 0; k < path.times.size(); ++k) {
    for (std::size_t i = 0; i < n; ++i) inputs[i] = path.values[i][k];
    inputs.back() = path.times[k];
    const auto& now = rates_(inputs);
    for (std::size_t i = 0; i < n && k > 0; ++i) {
      const auto explained = [&](std::size_t at) {
        return (model_.is_map ? before[at]
                              : (before[at] + now[at]) / 2 * (path.times[k] - path.times[k - 1])) /
               sizes[i];
      };
      const double from = path.values[i][k - 1];
      const double to = path.values[i][k];
      residuals[(k - 1) * n + i] = explained(i) - (per_head_[i]    ? std::log(to / from)
                                                   : model_.is_map ? to
                                                                   : to - from) /
                                                      sizes[i];
      for (std::size_t u = 0; jacobian != nullptr && u < jacobian->columns; ++u)
        (*jacobian)((k - 1) * n + i, u) = explained(n * (u + 1) + i);
    }
    before = now;
  }
}

}  // namespace tercafs
