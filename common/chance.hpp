#pragma once

#include <array>
#include <cmath>
#include <span>

#include "common/numerics/random.hpp"

namespace tercafs {

/// Turns the shares of the 1970 rules into counts. As in the paper, each count is the plain product. Under
/// CHANCE=YES, which is ours, it is a whole number drawn with that mean, at a cost that does not grow with
/// it.
class Chance {
 public:
  Chance() = default;
  explicit Chance(RandomStream random) : random_(random), whole_(true) {}

  /// Whether animals are whole.
  explicit operator bool() const { return whole_; }

  [[nodiscard]] double nearest(double count) const { return whole_ ? std::round(count) : count; }
  /// The whole part, and one more with a probability equal to the rest.
  double rounded(double count) { return whole_ ? round_by_chance(count) : count; }
  /// Those of `n` animals to which something happens, each with this probability.
  double some_of(double n, double share) { return whole_ ? binomial(n, share) : n * share; }
  /// The same, and then the others.
  std::array<double, 2> divide(double n, double share) { return with_rest(n, share, some_of(n, share)); }
  /// That share of `n` but for rounding, and then the others.
  std::array<double, 2> apportion(double n, double share) { return with_rest(n, share, rounded(n * share)); }
  /// What is left of eggs that lie in clutches, when each clutch is lost whole with this probability.
  double unraided(double eggs, double clutch, double lost) {
    return whole_ ? clutches_left(eggs, clutch, lost) : eggs * (1 - lost);
  }
  /// `fates` holds how many of `n` animals are expected to meet each fate, `stride` apart, and `spared` how
  /// many none. Lets each animal draw its own, and returns the spared.
  double allot(double n, std::span<double> fates, std::size_t stride, double spared) {
    return whole_ ? multinomial(n, fates, stride, spared) : spared;
  }

 private:
  [[nodiscard]] std::array<double, 2> with_rest(double n, double share, double part) const {
    return {part, whole_ ? n - part : n * (1 - share)};
  }
  double round_by_chance(double count);
  double binomial(double n, double share);
  double clutches_left(double eggs, double clutch, double lost);
  double multinomial(double n, std::span<double> fates, std::size_t stride, double spared);

  RandomStream random_;
  bool whole_ = false;
};

}  // namespace tercafs
