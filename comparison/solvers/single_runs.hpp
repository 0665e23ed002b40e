#pragma once

#include "comparison/solvers/solver.hpp"

// Solvers that take one run at a time, for the models whose runs cannot go side by side in vector lanes.
namespace tercafs {

/// Euler, RK4 and maps, with events and delays.
std::unique_ptr<Solver> make_single_step(const Model& model, const RunOptions& options);
/// Gillespie's direct method for many reactions, for rates that depend on t, and with events.
std::unique_ptr<Solver> make_tree_gillespie(const Model& model, const RunOptions& options);

}  // namespace tercafs
