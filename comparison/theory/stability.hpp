#pragma once

#include "comparison/theory/theory.hpp"

// The two models whose point is a threshold of stability.
namespace tercafs {

/// The carrying capacity above which the Rosenzweig-MacArthur equilibrium gives way to a cycle.
double hopf_capacity(double a, double h, double e, double m);
/// The interference m above which the host-parasite equilibrium is stable, for a host that multiplies by F.
double least_stabilising_interference(double fecundity);

void rosenzweig_macarthur_theory(Evidence& evidence);
void nicholson_bailey_theory(Evidence& evidence);

}  // namespace tercafs
