#pragma once

#include "studies/fit/fit.hpp"

namespace tercafs {

using Bounds = decltype(FitOptions::bounds);

/// Throws an InputError if a name comes twice, or its ends are out of order.
void check_bounds(const Bounds& bounds);

/// Narrows the bounds of an unknown that can take the values `valid`. Throws an InputError if no room is
/// left.
void apply_bound(Unknown& unknown, const std::string& name, const Range& bound, const Range& valid = {});

/// A value near this one that has a coordinate, which 0 lacks on a log scale, and 0 and 1 on a logit scale.
double off_the_ends(const Unknown& unknown, double value);

/// The value at a coordinate. On a bound it is that bound, whatever its logarithm has lost.
double bounded_value(const Unknown& unknown, double coordinate);

/// Sets an interval from the coordinates of its ends. One that passes a bound stops there, and is open.
void set_interval(Estimate& estimate, const Unknown& unknown, double low, double high);

}  // namespace tercafs
