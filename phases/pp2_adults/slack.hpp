#pragma once

namespace tercafs {

/// Rounding must not move a value across a boundary of PP1's tables, nor part two zones whose climates tie.
constexpr double kSlack = 1e-9;

}  // namespace tercafs
