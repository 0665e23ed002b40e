#pragma once

#include "comparison/analysis/equilibria/echelon.hpp"
#include "comparison/language/model.hpp"

namespace tercafs::steady {

/// The weights of the independent sums of variables that their `changes` leave as they are, for the
/// parameters in `values`.
std::vector<Vector> conserved_totals(const Graph& graph, const Nodes& changes,
                                     std::span<const double> values);

/// The same totals as people write them, such as "s + 2*c = 10", with their values at the model's start.
Strings total_equations(const Model& model, std::vector<Vector> totals);

}  // namespace tercafs::steady
