#pragma once

#include "compat/bifurcation.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// The equilibria, and the period and time means of a run from the model's start.
Report analysis_report(const Model& model, RunOptions options, const std::vector<Equilibrium>& equilibria);
TextTable change_table(const Model& model, const BifurcationDiagram& diagram);

/// The columns: the variables, type, then eigenvalue1_re, eigenvalue1_im and so on.
std::string equilibria_csv(const Model& model, const std::vector<Equilibrium>& equilibria);
/// The same, after a column for the parameter.
std::string bifurcation_csv(const Model& model, const BifurcationDiagram& diagram);

}  // namespace tercafs
