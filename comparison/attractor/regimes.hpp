#pragma once

#include "common/text_table.hpp"
#include "comparison/attractor/attractor.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// What a model does in the long run, over a grid of two parameters.
struct RegimeMap {
  struct Side {
    std::size_t input = 0;         ///< its place in Model::names
    std::vector<double> values{};  ///< at least two, rising
  };
  struct Cell {
    std::string regime{};                               ///< every outcome that the starts lead to, in words
    Attractor::Kind kind = Attractor::Kind::unsettled;  ///< from the model's own start
    double period = kMissing;
  };

  Side across{}, up{};
  std::vector<Cell> cells{};  ///< by rows, from the bottom
};

RegimeMap regime_map(const Model& model, const RunOptions& options, RegimeMap::Side across,
                     RegimeMap::Side up, std::size_t threads);

/// What runs from the model's start end in, over each stretch of one parameter's values.
TextTable regime_stretches(const Model& model, const RunOptions& options, RegimeMap::Side side,
                           std::size_t threads);

/// The share of the grid that each regime takes.
TextTable regime_table(const RegimeMap& map);
Figure regime_figure(const Model& model, const RegimeMap& map);
/// The columns: the two parameters, regime, kind and period.
std::string regime_csv(const Model& model, const RegimeMap& map);

}  // namespace tercafs
