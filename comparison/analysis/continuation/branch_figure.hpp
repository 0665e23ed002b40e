#pragma once

#include "comparison/analysis/continuation/branches.hpp"
#include "plots/figure.hpp"

namespace tercafs::steady {

/// A panel for each of the first four variables: branches, solid where stable, with their changes labelled.
/// For `populations`, the equilibria with a negative one are left out.
Figure branch_figure(const Model& model, const Continuation& continuation, bool populations);

}  // namespace tercafs::steady
