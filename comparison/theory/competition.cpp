#include "comparison/theory/competition.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "common/numerics/linear_algebra.hpp"

namespace tercafs {

Competition::Outcome Competition::outcome() const {
  // Each is above 0 if that species can invade the other at its carrying capacity.
  const double first = a1 * b22 - b12 * a2;
  const double second = a2 * b11 - b21 * a1;
  if (first == 0 && second == 0) return Outcome::neutral;
  if (first > 0 && second > 0) return Outcome::coexistence;
  if (first < 0 && second < 0) return Outcome::start_decides;
  return first > 0 || second < 0 ? Outcome::first_wins : Outcome::second_wins;
}

std::optional<double> chance_first_outlasts(const Model& model, int most) {
  const auto first = whole_count(model.values[0]);
  const auto second = whole_count(model.values[1]);
  if (most > 200 || !first || !second || *first > most || *second > most) return std::nullopt;
  if (*first == 0 || *second == 0) return *first > 0 ? 1 : 0;
  Nodes rates;
  for (const Reaction& reaction : model.reactions) rates.push_back(reaction.rate);
  Evaluator rates_at(model.graph, model.input_count(), rates);
  const auto index = [&](std::array<int, 2> state) { return (state[0] - 1) * most + state[1] - 1; };
  // The chance in a state is the mean of those in its neighbours, weighted by the rates of getting there.
  std::vector<std::tuple<int, int, double>> entries;
  std::vector<double> wins(static_cast<std::size_t>(most * most));
  std::vector<double> values = model.values;
  for (int row = 0; row < most * most; ++row) {
    const std::array state{row / most + 1, row % most + 1};
    std::ranges::copy(state, values.begin());
    const auto& rate = rates_at(values);
    for (std::size_t r = 0; r < rate.size(); ++r) {
      auto next = state;
      for (const auto& [variable, change] : model.reactions[r].changes)
        next[variable] += static_cast<int>(change);
      if (std::ranges::max(next) > most) continue;
      entries.emplace_back(row, row, rate[r]);
      if (next[1] == 0) wins[static_cast<std::size_t>(row)] += rate[r];
      if (std::ranges::min(next) > 0) entries.emplace_back(row, index(next), -rate[r]);
    }
  }
  const auto chances = solve_sparse(entries, wins);
  if (chances.empty()) return std::nullopt;
  const double chance =
      chances[static_cast<std::size_t>(index({static_cast<int>(*first), static_cast<int>(*second)}))];
  return kFraction.contains(chance) ? std::optional(chance) : std::nullopt;
}

void competition_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  if (!evidence.all_positive({"a1", "b11", "b12", "a2", "b21", "b22", "n1", "n2"})) return;
  const Competition system{model["a1"], model["b11"], model["b12"], model["a2"], model["b21"], model["b22"]};
  const auto [a1, b11, b12, a2, b21, b22] = system;
  using enum Competition::Outcome;
  const auto outcome = system.outcome();
  evidence.add("outcome", std::array{"n1 wins", "n2 wins", "stable coexistence", "the start decides who wins",
                                     "neutral: a line of equilibria"}[static_cast<std::size_t>(outcome)]);
  const double determinant = b11 * b22 - b12 * b21;
  const bool first_is_ahead = evidence.final_value(0) * b11 / a1 > evidence.final_value(1) * b22 / a2;
  if (outcome == coexistence)
    evidence.add_resting_state({(a1 * b22 - a2 * b12) / determinant, (a2 * b11 - a1 * b21) / determinant});
  else if (outcome == first_wins || (outcome == start_decides && first_is_ahead))
    evidence.add_resting_state({a1 / b11, 0});
  else if (outcome != neutral)
    evidence.add_resting_state({0, a2 / b22});
  if (std::abs(determinant) > 1e-12 * b11 * b22) return;
  const auto log_ratio = [&](double n1, double n2) {
    return std::log(n1) - system.b11 / system.b21 * std::log(n2);
  };
  evidence.add(
      "ratio law: growth rate of n1/n2^(b11/b21)", a1 - a2 * b11 / b21,
      (log_ratio(evidence.final_value(0), evidence.final_value(1)) - log_ratio(model["n1"], model["n2"])) /
          evidence.elapsed());
}

void stochastic_competition_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  const double capacity = std::max((model["a1b"] - model["a1d"]) / (model["b11b"] + model["b11d"]),
                                   (model["a2b"] - model["a2d"]) / (model["b22b"] + model["b22d"]));
  const double most = std::max({capacity + 10 * std::sqrt(capacity) + 10, model["n1"], model["n2"]});
  const double chance = std::ranges::min(model.values) >= 0 && capacity > 0 && most <= 200
                            ? chance_first_outlasts(model, static_cast<int>(most)).value_or(kMissing)
                            : kMissing;
  const auto share = [&](unsigned ending) {
    if (evidence.ensemble == nullptr || evidence.ensemble->stop) return kMissing;
    const auto found = evidence.ensemble->endings.find(ending);
    return found == evidence.ensemble->endings.end()
               ? 0
               : static_cast<double>(found->second) / static_cast<double>(evidence.ensemble->runs);
  };
  evidence.add("n1 wins", chance, share(2));
  evidence.add("n2 wins", 1 - chance, share(1));
  evidence.add("both still alive", kMissing, share(0));
  evidence.add("both have died out", kMissing, share(3));
}

}  // namespace tercafs
