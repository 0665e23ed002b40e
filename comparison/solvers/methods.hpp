#pragma once

#include <memory>
#include "comparison/solvers/solver.hpp"

namespace tercafs {

/// Euler, the classical Runge-Kutta method, and maps, with any shocks between steps.
std::unique_ptr<Solver> make_fixed_step(const Model& model, const RunOptions& options, std::size_t runs);
/// The adaptive methods: Dormand and Prince's pairs, and the stiff method.
std::unique_ptr<Solver> make_dormand_prince(const Model& model, const RunOptions& options, std::size_t runs);
/// Gillespie's direct method.
std::unique_ptr<Solver> make_gillespie(const Model& model, const RunOptions& options, std::size_t runs);
/// Bartlett's Poisson increments.
std::unique_ptr<Solver> make_tau_leaping(const Model& model, const RunOptions& options, std::size_t runs);

/// The model's rates at another state and time, in a copy of its graph.
std::vector<Term> rates_at(const Model& model, Graph& graph, const Nodes& rates,
                           const std::vector<Term>& state, Term time);
/// A population, or 0 if it is below the threshold of extinction.
inline Term unless_extinct(Term population, double threshold) {
  return population.apply(Op::less, population.with(threshold)).apply(Op::choose, Graph::kZero, population);
}
/// Inputs `first` and on.
std::vector<Term> input_terms(Graph& graph, std::size_t first, std::size_t count);

}  // namespace tercafs
