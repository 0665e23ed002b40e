#include "phases/pp2_adults/encounters.hpp"
#include <cmath>

#include <algorithm>
#include <boost/math/special_functions/ellint_2.hpp>
#include <numbers>

#include "phases/reuse.hpp"

namespace tercafs {

double relative_speed(double v1, double v2) {
  if (v1 == 0 || v2 == 0 || !std::isfinite(v1 + v2)) return v1 + v2;
  using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  const double ratio = std::min(v1, v2) / std::max(v1, v2);
  const double k = std::min(1.0, 2 * std::sqrt(ratio) / (1 + ratio));
  return 2 / std::numbers::pi * (v1 + v2) * boost::math::ellint_2(k, InDoubles());
}

double swept_area(Common& common, double d1, double v1, double d2, double v2) {
  return (d1 + d2) * reuse::integral(common, v1, v2);
}

}  // namespace tercafs
