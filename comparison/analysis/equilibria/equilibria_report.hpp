#pragma once

#include "common/data_frame.hpp"
#include "comparison/analysis/equilibria/equilibria.hpp"
#include "plots/report.hpp"

namespace tercafs::steady {

/// Finds the equilibria on the start's own totals, and adds their tables and notes to a report.
std::vector<Equilibrium> report_equilibria(const Model& model, Report& report);

/// The variables, type, then eigenvalue1_re, eigenvalue1_im and so on.
Strings equilibrium_columns(const Model& model);
/// Ends a row with those columns.
void add_equilibrium(DataFrame& frame, Equilibrium equilibrium);
DataFrame equilibria_frame(const Model& model, const std::vector<Equilibrium>& equilibria);

/// Of a cell for each variable, those that a table for people has room for.
Strings shown(Strings cells);
Strings state_cells(std::span<const double> state);
Strings variable_names(const Model& model);
Strings joined(Strings first, const Strings& second);

}  // namespace tercafs::steady
