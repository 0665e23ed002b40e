#include "comparison/analysis/equilibria.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "common/errors.hpp"
#include "common/linear_algebra.hpp"
#include "comparison/engine/calculus.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostEquilibria = 64, kMostDegenerate = 5;

bool same_state(const std::vector<double>& a, const std::vector<double>& b, double tolerance) {
  return std::ranges::equal(a, b, [&](double x, double y) {
    return std::abs(x - y) <= tolerance * std::max(std::abs(x), std::abs(y));
  });
}

std::string type_of(const std::vector<double>& growths, bool turns) {
  const auto count = [&](auto test) {
    return static_cast<std::size_t>(std::ranges::count_if(growths, test));
  };
  const std::size_t stable = count([](double growth) { return growth < 0; });
  const std::size_t unstable = count([](double growth) { return growth > 0; });
  if (stable > 0 && unstable > 0) return "saddle";
  if (stable + unstable < growths.size()) return turns && unstable == 0 ? "centre" : "degenerate";
  return std::string(unstable == 0 ? "stable" : "unstable") + (growths.size() == 1 ? ""
                                                               : turns             ? " focus"
                                                                                   : " node");
}

}  // namespace

EquilibriumFinder::EquilibriumFinder(const Model& model)
    : size_(model.variables),
      is_map_(model.is_map),
      positive_(model.positive),
      full_(with_jacobian(model, false)),
      reduced_(with_jacobian(model, true)) {}

Evaluator EquilibriumFinder::with_jacobian(const Model& model, bool reduced) {
  if (model.uses_time())
    throw InputError(fmt::format(
        "the rates of {} depend on t, so it has no equilibria to analyse; use 'tercafs model'", model.name));
  if (size_ > 30)
    throw InputError(fmt::format("{} has {} variables; the limit for analysis is 30", model.name, size_));
  Graph graph = model.graph;
  Nodes changes = model.rates;
  for (std::size_t i = 0; i < size_; ++i) {
    if (is_map_) changes[i] = graph.make(Op::subtract, changes[i], graph.input(i));
    if (!reduced) continue;
    const auto per_head = divide_out(graph, changes[i], i, positive_);
    rests_at_zero_.push_back(per_head.has_value());
    changes[i] = per_head.value_or(changes[i]);
  }
  Nodes outputs = changes;
  for (std::size_t i = 0; i < size_; ++i)
    std::ranges::copy(derivatives(graph, changes, i), std::back_inserter(outputs));
  return {graph, model.input_count(), outputs};
}

bool EquilibriumFinder::converge(std::vector<double>& values) {
  std::vector<std::size_t> free;
  for (std::size_t i = 0; i < size_; ++i)
    if (values[i] != 0 || !rests_at_zero_[i]) free.push_back(i);
  Matrix jacobian(free.size(), free.size());
  std::vector<double> residual(free.size());
  for (int iteration = 0; iteration < 150; ++iteration) {
    const auto& found = reduced_(values);
    bool solved = true;
    for (std::size_t row = 0; row < free.size(); ++row) {
      double scale = 0;  // of the terms that must cancel
      for (std::size_t column = 0; column < free.size(); ++column) {
        jacobian(row, column) = found[size_ * (1 + free[column]) + free[row]];
        scale += std::abs(jacobian(row, column) * values[free[column]]);
      }
      residual[row] = found[free[row]];
      if (!std::isfinite(residual[row] + scale)) return false;
      solved = solved && std::abs(residual[row]) <= 1e-12 * scale;
    }
    if (free.empty()) return true;
    const auto step = least_squares(jacobian, residual);
    for (std::size_t i = 0; i < free.size(); ++i) {
      double& value = values[free[i]];
      const double next = value - step[i];
      // A value that all but vanishes in a step is on its way to exactly 0.
      value = std::abs(next) < std::max(1e-9 * std::abs(value), 1e-30) ? 0
              : positive_ && next < 0                                  ? value / 10
                                                                       : next;
      if (!(std::abs(value) < 1e30)) return false;
    }
    const auto state = std::span(values).first(size_);
    const double largest = largest_size(state);
    std::ranges::replace_if(
        state, [&](double value) { return std::abs(value) < 1e-20 * largest; }, 0);  // rounding noise
    if (solved) return true;
  }
  return false;
}

Equilibrium EquilibriumFinder::classify(const std::vector<double>& values) {
  Equilibrium result{{values.begin(), values.begin() + static_cast<std::ptrdiff_t>(size_)}};
  Matrix jacobian(size_, size_);
  std::ranges::copy(std::span(full_(values)).subspan(size_), jacobian.values.begin());
  if (!std::ranges::all_of(jacobian.values, [](double value) { return std::isfinite(value); }))
    return {result.state, {}, 0, "degenerate"};
  double scale = is_map_ ? 1 : 0;
  for (std::size_t i = 0; i < size_ && is_map_; ++i) jacobian(i, i) += 1;
  result.eigenvalues = eigenvalues(jacobian);
  for (const auto& value : result.eigenvalues) scale = std::max(scale, std::abs(value));
  const auto snapped = [&](double part) { return std::abs(part) <= 1e-10 * scale ? 0 : part; };
  for (auto& value : result.eigenvalues)
    value = {snapped(value.real()), std::abs(value.imag()) <= 1e-7 * scale ? 0 : value.imag()};
  const auto growth = [&](const std::complex<double>& value) {
    return is_map_ ? snapped(std::abs(value) - 1) : value.real();
  };
  std::ranges::sort(result.eigenvalues, std::greater{},
                    [&](const auto& value) { return std::pair(growth(value), value.imag()); });
  std::vector<double> growths;
  std::ranges::transform(result.eigenvalues, std::back_inserter(growths), growth);
  result.growth = growths[0];
  result.type = type_of(
      growths, growths[0] == 0 ? result.eigenvalues[0].imag() != 0
                               : std::ranges::any_of(result.eigenvalues,
                                                     [](const auto& value) { return value.imag() != 0; }));
  return result;
}

std::optional<Equilibrium> EquilibriumFinder::find_near(std::vector<double> values) {
  return converge(values) ? std::optional(classify(values)) : std::nullopt;
}

std::vector<Equilibrium> EquilibriumFinder::find_all(const std::vector<double>& values, std::size_t starts) {
  std::vector<Equilibrium> found;
  RandomStream random(0, 0);
  std::size_t degenerate = 0;
  for (std::size_t start = 0; start < starts && found.size() < kMostEquilibria; ++start) {
    // The origin and the model's own start come first, then sizes ever farther from it, with some variables
    // at 0.
    std::vector<double> guess = values;
    const double decades = 1 + 5 * static_cast<double>(start) / static_cast<double>(starts);
    for (std::size_t i = 0; i < size_ && start != 1; ++i) {
      guess[i] =
          (values[i] == 0 ? 1 : std::abs(values[i])) * std::pow(10, decades * (2 * random.uniform() - 1));
      if (!positive_ && random.uniform() < 0.5) guess[i] = -guess[i];
      if (start == 0 || (rests_at_zero_[i] && random.uniform() < 0.25)) guess[i] = 0;
    }
    if (!converge(guess)) continue;
    // A per-head rate can vanish where the whole rate has no value, as in x * (1/x).
    if (std::ranges::any_of(change(guess), [](double value) { return std::isinf(value); })) continue;
    Equilibrium equilibrium = classify(guess);
    if (std::ranges::any_of(found, [&](const Equilibrium& other) {
          return same_state(other.state, equilibrium.state, 1e-5);
        }))
      continue;
    if (equilibrium.type == "degenerate" && ++degenerate > kMostDegenerate) continue;  // they may fill a line
    found.push_back(std::move(equilibrium));
  }
  std::ranges::sort(found, {}, &Equilibrium::state);
  return found;
}

std::string eigenvalue_text(const Equilibrium& equilibrium) {
  Strings parts;
  for (const auto& value : equilibrium.eigenvalues) {
    if (value.imag() > 0)
      parts.push_back(fmt::format("{} ± {}i", rounded(value.real()), rounded(value.imag())));
    if (value.imag() == 0) parts.push_back(rounded(value.real()));
  }
  return join(parts);
}

}  // namespace tercafs
