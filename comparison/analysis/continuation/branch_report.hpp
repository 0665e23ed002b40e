#pragma once

#include "common/data_frame.hpp"
#include "comparison/analysis/continuation/branches.hpp"
#include "plots/report.hpp"

namespace tercafs::steady {

struct BranchResults {
  DataFrame changes{};     ///< the input, kind, then the variables
  DataFrame equilibria{};  ///< at each of the values
  Figure figure{};         ///< panel i shows variable i
};
/// Follows the equilibria over the range of `values`, and adds the table of changes to a report.
BranchResults report_branches(const Model& model, std::size_t input, const Vector& values, Report& report);

/// The columns of equilibria, after one for the input.
DataFrame slices_frame(const Model& model, std::size_t input,
                       const std::vector<BifurcationDiagram::Slice>& slices);

}  // namespace tercafs::steady
