#pragma once

#include <functional>
#include <optional>
#include <utility>

// Roots and minima in one variable, by Boost.Math, which is kept out of headers since it is slow to compile.
namespace tercafs {

/// Two places, in order, at which a function has opposite signs, and its values there.
struct Bracket {
  double low = 0, high = 0, at_low = 0, at_high = 0;
};

/// Narrows a bracket by Alefeld, Potra and Shi's method (TOMS 748), and returns its ends once `is_narrow`
/// holds of them. A value of 0 or NaN ends the search at once, with both ends at that place.
std::pair<double, double> narrow_to_root(const std::function<double(double)>& function, Bracket bracket,
                                         const std::function<bool(double, double)>& is_narrow);

/// Looks by Brent's method for the minimum of a function that is lower at `middle` than at both ends, and
/// returns the first place tried at which it is negative. A value of NaN ends the search.
std::optional<double> find_negative(const std::function<double(double)>& function, double low, double middle,
                                    double high);

}  // namespace tercafs
