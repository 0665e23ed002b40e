#pragma once

#include "comparison/solvers/run_options.hpp"

namespace tercafs {

/// What a user of euler, rk4 or tau should know before trusting the run: that a rate has a pulse shorter than
/// the step, or that rk4 reads the noise otherwise than euler. The cost does not grow with the number of
/// steps. Other methods have no such warnings.
Strings step_warnings(const Model& model, const RunOptions& options);

}  // namespace tercafs
