#pragma once

#include "comparison/analysis/equilibria/equilibria.hpp"
#include "comparison/analysis/equilibria/system.hpp"

namespace tercafs::steady {

/// One way of leaving an equilibrium.
struct Mode {
  std::complex<double> eigenvalue{};
  double growth = 0;      ///< as in Equilibrium; missing where the rates have no slope
  bool invasion = false;  ///< by the absent variables
};

/// Those of the present variables, then those of the absent, each with the least stable first. So along a
/// branch, the growth at each position of the list is continuous.
std::vector<Mode> modes_at(System& system, const Face& face, const Point& point);

/// Whether rounding hides the difference between this root and a repeated one.
bool is_repeated_root(System& system, const Face& face, const Point& point);

Equilibrium classify(System& system, const Point& point);

}  // namespace tercafs::steady
