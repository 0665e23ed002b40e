#pragma once

#include <functional>
#include <span>

#include "comparison/solvers/piece.hpp"

namespace tercafs::adaptive {

/// The least difference between two times near `time` that is worth telling apart, in a step of `length`.
double resolution(double time, double length);

/// The time, to `gap`, at which a function turns negative. It must be negative at the end of `times`.
double turn_to_negative(const std::function<double(double)>& function, Interval times, double gap);

/// Several smooth functions of time, evaluated together.
using Margins = std::function<std::span<const double>(double)>;
/// The first time at which one is seen to be negative, or infinity. They are sampled, and each dip between
/// samples is searched.
double first_negative(const Margins& margins, Interval times, double gap);

}  // namespace tercafs::adaptive
