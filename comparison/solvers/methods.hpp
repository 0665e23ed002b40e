#pragma once

#include <memory>
#include "comparison/solvers/solver.hpp"

namespace tercafs {

/// Euler, the classical Runge-Kutta method, and maps, with any shocks between steps.
std::unique_ptr<Solver> make_fixed_step(const Model& model, const RunOptions& options, std::size_t runs);
/// Dormand and Prince's adaptive pair of orders 5 and 4.
std::unique_ptr<Solver> make_dormand_prince(const Model& model, const RunOptions& options, std::size_t runs);
/// Gillespie's direct method.
std::unique_ptr<Solver> make_gillespie(const Model& model, const RunOptions& options, std::size_t runs);
/// Bartlett's Poisson increments.
std::unique_ptr<Solver> make_tau_leaping(const Model& model, const RunOptions& options, std::size_t runs);

/// The model's rates at another state and time, in a copy of its graph.
std::vector<Term> rates_at(const Model& model, Graph& graph, const Nodes& rates,
                           const std::vector<Term>& state, Term time);
/// Inputs `first` and on.
std::vector<Term> input_terms(Graph& graph, std::size_t first, std::size_t count);

}  // namespace tercafs
