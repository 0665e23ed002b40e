#pragma once

#include "comparison/analysis/continuation/branches.hpp"
#include "comparison/analysis/equilibria/search.hpp"

namespace tercafs::steady {

/// Adds samples until the part from `low` to `high` looks smooth, however narrow that is.
void refine(const Curve& curve, Branch& branch, double low, double high);

/// Where the refined branches pass one value of the input.
Roots roots_at(System& system, const Continuation& continuation, double value);

}  // namespace tercafs::steady
