#pragma once

#include "comparison/analysis/equilibria/equilibria.hpp"

namespace tercafs {

/// How the long-run behaviour changes with one parameter.
struct BifurcationDiagram {
  struct Slice {
    double value = 0;
    std::vector<Equilibrium> equilibria{};
    /// For each variable, the values it still swings between late in a run: its extremes, or a map's last
    /// points.
    std::vector<std::vector<double>> swings{};
  };
  /// Where an equilibrium gains or loses stability.
  struct Change {
    double value = 0;
    std::string kind{};
    std::vector<double> state{};
  };

  std::size_t parameter = 0;  ///< its place in Model::names
  std::vector<Slice> slices{};
  std::vector<Change> changes{};
};

}  // namespace tercafs
