#include "phases/pp2_adults/encounters.hpp"
#include <cmath>

#include <algorithm>
#include <bit>
#include <boost/math/special_functions/ellint_2.hpp>
#include <cstdint>
#include <numbers>

namespace tercafs {

double relative_speed(double v1, double v2) {
  if (v1 == 0 || v2 == 0 || !std::isfinite(v1 + v2)) return v1 + v2;
  using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  const double ratio = std::min(v1, v2) / std::max(v1, v2);
  const double k = std::min(1.0, 2 * std::sqrt(ratio) / (1 + ratio));
  return 2 / std::numbers::pi * (v1 + v2) * boost::math::ellint_2(k, InDoubles());
}

double swept_area(Common& common, double d1, double v1, double d2, double v2) {
  // Most speeds come back every step and every run, and the integral costs more than a whole hunt.
  constexpr unsigned kSlotBits = 13;
  auto& known = common.work.speeds;
  if (known.empty()) known.resize(1U << kSlotBits);
  constexpr std::uint64_t kMixer = 0x9E3779B97F4A7C15;
  const std::uint64_t hash =
      (std::rotl(std::bit_cast<std::uint64_t>(v1) * kMixer, 23) ^ std::bit_cast<std::uint64_t>(v2)) * kMixer;
  auto& slot = known[hash >> (64 - kSlotBits)];
  if (slot.v1 != v1 || slot.v2 != v2) slot = {v1, v2, relative_speed(v1, v2)};
  return (d1 + d2) * slot.vrel;
}

}  // namespace tercafs
