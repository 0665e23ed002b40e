#pragma once

#include "studies/fit/observations.hpp"

namespace tercafs {

/// One sine wave through each series, all of one period.
struct Sinusoid {
  double cycles = 0;    ///< within the data
  Observations wave{};  ///< the data, with the wave's values in place of theirs
};

/// The highest peaks of the data's periodogram that have more than one cycle, the highest first.
std::vector<Sinusoid> strongest_sinusoids(const Observations& data, bool log_scale, std::size_t count);

}  // namespace tercafs
