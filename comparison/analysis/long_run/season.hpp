#pragma once

#include <optional>
#include <span>

#include "comparison/language/model.hpp"

namespace tercafs {

/// The time after which the rates repeat, with these starts and parameters, read from the `sin`, `cos`,
/// `tan`, `mod` and `flr` of t. It is 0 if the rates do not change with t, and absent if they never repeat.
std::optional<double> season_of(const Model& model, std::span<const double> values);

}  // namespace tercafs
