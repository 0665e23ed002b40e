#pragma once

#include "common/data_frame.hpp"
#include "common/text_table.hpp"
#include "comparison/analysis/long_run/orbit.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// Who survives, and how.
struct Regime {
  /// Regimes of one family are drawn alike. A cycle of one season counts as steady.
  enum class Family {
    all_steady,
    first_steady,  ///< the first variable is among the few that are left
    others_steady,
    by_the_start,
    cycling,
    chaos,
    none_left,
    wandering,  ///< quasiperiodic or unbounded
    unsettled
  };

  std::string name{};  ///< such as "x only, steady"
  Family family = Family::unsettled;

  bool operator==(const Regime&) const = default;
};

/// Of a run that the orbit has made. Survival is told only of populations.
Regime regime_of(const attractor::Orbit& orbit, const Attractor& found, bool like_populations);

/// What a model does in the long run, over a grid of two parameters.
struct RegimeMap {
  struct Side {
    std::size_t input = 0;         ///< its place in Model::names
    std::vector<double> values{};  ///< at least two, rising
  };
  struct Cell {
    Regime regime{};                                    ///< it names every outcome that the starts lead to
    Attractor::Kind kind = Attractor::Kind::unsettled;  ///< from the model's own start
    double period = kMissing;
  };

  Side across{}, up{};
  std::vector<Cell> cells{};  ///< by rows, from the bottom
};

RegimeMap regime_map(const Model& model, const RunOptions& options, RegimeMap::Side across,
                     RegimeMap::Side up, std::size_t threads);

/// The share of the grid that each regime takes.
TextTable regime_table(const RegimeMap& map);
Figure regime_figure(const Model& model, const RegimeMap& map);
/// The columns: the two parameters, regime, kind and period.
DataFrame regime_frame(const Model& model, const RegimeMap& map);

}  // namespace tercafs
