#pragma once

#include "comparison/solvers/run_options.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// What runs from the model's start go on doing, as one input goes from `from` to `to`: for each of the first
/// four variables, the lines to draw. A flow gives the extremes of its swings. A map gives the states it
/// visits, and a seasonal model those at the start of each season. Equilibria are left out unless the model
/// uses t.
std::vector<std::vector<Line>> long_run_lines(const Model& model, const RunOptions& options,
                                              std::size_t input, double from, double to, std::size_t threads);

/// Those lines alone, for a seasonal model, which has no branches of equilibria.
Figure orbit_diagram(const Model& model, const RunOptions& options, std::size_t input, double from, double to,
                     std::size_t threads);

/// For each value of an input, the period of a seasonal model and its state at the start of each
/// season.
std::string late_seasons_csv(const Model& model, const RunOptions& options, std::size_t input,
                             const std::vector<double>& values, std::size_t threads);

}  // namespace tercafs
