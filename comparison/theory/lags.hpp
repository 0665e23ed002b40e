#pragma once

#include "comparison/theory/theory.hpp"

// Models in which the past matters: by a delay, or through the ages of the animals.
namespace tercafs {

void hutchinson_theory(Evidence& evidence);
void leslie_theory(Evidence& evidence);

}  // namespace tercafs
