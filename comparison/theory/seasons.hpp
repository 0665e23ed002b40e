#pragma once

#include "comparison/theory/theory.hpp"

// Models in which something happens once a year.
namespace tercafs {

void seasonal_harvest_theory(Evidence& evidence);
void birth_pulse_theory(Evidence& evidence);

}  // namespace tercafs
