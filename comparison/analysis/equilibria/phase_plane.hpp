#pragma once

#include <functional>
#include "comparison/analysis/equilibria/equilibria.hpp"
#include "comparison/solvers/run_options.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// For two variables: nullclines, directions, equilibria and orbits. For more: the orbits and equilibria,
/// seen in the first two. For one: its rate against its size. Orbits begin at `starts`, or at a spread of
/// places.
Figure phase_plane(const Model& model, const RunOptions& options, const std::vector<Equilibrium>& equilibria,
                   std::vector<std::vector<double>> starts);

/// The curve on which a function is 0, by marching squares, as pieces parted by missing values.
Line zero_contour(const std::function<double(double, double)>& function, const Box& window);

}  // namespace tercafs
