#pragma once

#include "common/numerics/random.hpp"
#include "studies/fit/deck/misfit.hpp"

namespace tercafs {

/// Values to try for one stepped input: a grid over its whole range, and ever closer ones around `here`.
std::vector<double> scan_values(const FreeInput& input, double here);

/// Those values and the nearest that make a tie, each with the other inputs still, and again with them moved
/// so as to keep their ties.
std::vector<Coordinates> scan_points(const DeckProblem& problem, const Coordinates& from, std::size_t u);

/// Follows slopes from a point, and tries each stepped input over its whole range, until neither helps.
Minimum local_search(Misfit& misfit, const Coordinates& from);

/// Differential evolution, which needs no slopes and so crosses jumps. Its population starts all over the
/// range of each stepped input, and around `centre` in the others. Makes about `most_runs` runs at most.
Minimum differential_evolution(Misfit& misfit, const Coordinates& centre, std::size_t most_runs,
                               RandomStream& random);

}  // namespace tercafs
