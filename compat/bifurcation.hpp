#pragma once

#include "comparison/analysis/continuation/bifurcation.hpp"
#include "comparison/solvers/run_options.hpp"
#include "plots/figure.hpp"

namespace tercafs {

BifurcationDiagram bifurcation_diagram(const Model& model, RunOptions options, std::size_t parameter,
                                       const std::vector<double>& values);
Figure bifurcation_figure(const Model& model, const BifurcationDiagram& diagram);

}  // namespace tercafs
