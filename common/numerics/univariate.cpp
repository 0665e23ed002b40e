#include "common/numerics/univariate.hpp"

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <limits>
#include <numbers>

namespace tercafs {

std::pair<double, double> narrow_to_root(const std::function<double(double)>& function, Bracket bracket,
                                         const std::function<bool(double, double)>& is_narrow) {
  if (is_narrow(bracket.low, bracket.high)) return {bracket.low, bracket.high};
  // Boost's interpolation would turn an infinite value into a trial at NaN.
  const auto finite = [](double value) { return std::isnan(value) ? 0 : std::clamp(value, -1e150, 1e150); };
  boost::uintmax_t most = 4 * 64;  // any four evaluations at least halve the bracket
  return boost::math::tools::toms748_solve([&](double x) { return finite(function(x)); }, bracket.low,
                                           bracket.high, finite(bracket.at_low), finite(bracket.at_high),
                                           std::cref(is_narrow), most);
}

std::optional<double> find_negative(const std::function<double(double)>& function, double low, double middle,
                                    double high) {
  // Boost takes no first guess, and its first trial inside is the golden section. The scale puts `middle`
  // there, so that a narrow dip is not lost.
  constexpr double kGolden = std::numbers::phi - 1;
  double x = middle, value = 0;
  const auto until_negative = [&](double share) {
    if (!(value >= 0)) return 0.0;
    x = share < kGolden ? std::lerp(low, middle, share / kGolden)
                        : std::lerp(middle, high, (share - kGolden) / (1 - kGolden));
    return value = function(x);
  };
  boost::uintmax_t most = 60;
  boost::math::tools::brent_find_minima(until_negative, 0.0, 1.0, std::numeric_limits<double>::digits / 2,
                                        most);
  return value < 0 ? std::optional(x) : std::nullopt;
}

}  // namespace tercafs
