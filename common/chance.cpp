#include "common/chance.hpp"

#include <algorithm>

namespace tercafs {

double Chance::round_by_chance(double count) {
  const double whole = std::floor(count);
  return count > whole && random_.uniform() < count - whole ? whole + 1 : whole;
}

double Chance::binomial(double n, double share) {
  // Past this many trials, the exact method's logarithms of factorials lose their last digits.
  constexpr double kMostExactTrials = 1e10;
  if (!std::isfinite(n * share)) return n * share;  // the caller reports the overflow
  if (n <= kMostExactTrials) return random_.binomial(n, share);

  // The law is then all but normal, or else its rarer outcome has a probability under 1e-4 and follows
  // Poisson's.
  constexpr double kNormalFrom = 1e6;
  const double rarer = std::clamp(std::min(share, 1 - share), 0.0, 1.0);
  const double mean = n * rarer;
  const double drawn = mean < kNormalFrom
                           ? random_.poisson(mean)
                           : std::round(mean + std::sqrt(mean * (1 - rarer)) * random_.normal());
  return share <= 0.5 ? drawn : n - drawn;
}

double Chance::clutches_left(double eggs, double clutch, double lost) {
  const double size = std::max(std::round(clutch), 1.0);
  const double rest = std::fmod(eggs, size);
  const double raided = size * binomial(std::round((eggs - rest) / size), lost);
  return std::max(eggs - raided - rest * binomial(rest > 0 ? 1 : 0, lost), 0.0);
}

// Each fate in turn takes a binomial draw from those that are left, which gives the multinomial law.
double Chance::multinomial(double n, std::span<double> fates, std::size_t stride, double spared) {
  double expected = spared;
  std::size_t last = 0;
  for (std::size_t i = 0; i < fates.size(); i += stride) {
    expected += fates[i];
    if (fates[i] > 0) last = i;
  }
  for (std::size_t i = 0; i < fates.size(); i += stride) {
    if (fates[i] == 0) continue;
    // Rounding must leave nobody over where none is to be spared.
    const double share = (i == last && spared == 0) || expected <= fates[i] ? 1 : fates[i] / expected;
    expected -= fates[i];
    n -= fates[i] = binomial(n, share);
  }
  return n;
}

}  // namespace tercafs
