#include "comparison/analysis/equilibria/populations.hpp"

#include <algorithm>
#include <cmath>

#include "comparison/analysis/equilibria/search.hpp"

namespace tercafs::steady {
namespace {

/// The model as it is at one moment of its season.
Model without_seasons(Model model) {
  Nodes inputs;
  for (std::size_t i = 0; i < model.input_count(); ++i)
    inputs.push_back(i == model.time_input() ? Graph::kZero : model.graph.input(i));
  model.rates = model.graph.substitute(model.rates, inputs);
  return model;
}

}  // namespace

bool looks_like_populations(const Model& model) {
  if (model.positive) return true;
  const auto start = std::span(model.values).first(model.variables);
  if (has_negative(start) || largest_size(start) == 0) return false;

  System system(model.uses_time() ? without_seasons(model) : model);
  RandomStream random(0, 0);
  bool has_species = false;
  bool harvested = false;
  for (std::size_t i = 0; i < model.variables; ++i) {
    const auto change = [&](Vector values, double own) {
      values[i] = own;
      return system.changes(values)[i];
    };
    Vector at_zero;
    bool mirrored = true;
    for (int trial = 0; trial < 24; ++trial) {
      Vector values = model.values;
      for (double& value : std::span(values).first(model.variables))
        value = (value == 0 ? 1 : value) * std::pow(10, 6 * random.uniform() - 3);
      at_zero.push_back(change(values, 0));
      mirrored = mirrored && change(values, values[i]) == -change(values, -values[i]) &&
                 change(values, 2 * values[i]) != 2 * change(values, values[i]);
    }
    const bool falls = has_negative(at_zero);
    if (mirrored || (falls && std::ranges::min(at_zero) != std::ranges::max(at_zero))) return false;
    harvested = harvested || falls;
    has_species = has_species || system.is_species(i);
  }
  return has_species || (model.variables > 1 && !harvested);
}

}  // namespace tercafs::steady
