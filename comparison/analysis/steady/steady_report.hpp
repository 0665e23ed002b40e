#pragma once

#include "comparison/analysis/steady/branches.hpp"
#include "plots/report.hpp"

namespace tercafs::steady {

/// Finds the equilibria on the start's own totals, and adds their tables and notes to a report.
std::vector<Equilibrium> report_equilibria(const Model& model, Report& report);

struct BranchResults {
  std::string changes_csv{};      ///< the input, kind, then the variables
  std::string bifurcation_csv{};  ///< the equilibria at each of the values
  Figure figure{};                ///< panel i shows variable i
};

/// Follows the equilibria over the range of `values`, and adds the table of changes to a report.
BranchResults report_branches(const Model& model, std::size_t input, const Vector& values, Report& report);

}  // namespace tercafs::steady
