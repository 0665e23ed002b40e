#include "studies/compare/birth_pulse.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/numerics/random.hpp"

namespace tercafs {
namespace {

constexpr double kLargestPulseCount = 1e100;

/// Takes the counts to step K of a cycle. `survivors(n, chance)` and `births(mean)` are exact or random.
void advance_pulse(const BirthPulse& pulse, std::size_t k, double& x, double& y, const auto& survivors,
                   const auto& births) {
  if (k == 1) return;  // no hunt lies between two cycles
  const double mean_hunters = pulse.c > 0 ? y * -std::expm1(-pulse.c) / pulse.c : y;
  x = survivors(x, std::exp(-pulse.m - pulse.b * mean_hunters));
  y = survivors(y, std::exp(-pulse.c));
  if (k != pulse.k5) return;
  y += births(pulse.d * x * y);
  x += births(pulse.a * x);
}

void add_quantiles(PulseSeries& series, std::vector<double> counts) {
  constexpr std::size_t kOutside = kPulseRuns / 20;
  std::nth_element(counts.begin(), counts.begin() + kOutside, counts.end());
  series.low.push_back(counts[kOutside]);
  std::nth_element(counts.begin(), counts.end() - kOutside - 1, counts.end());
  series.high.push_back(counts[kPulseRuns - kOutside - 1]);
}

}  // namespace

PulseRun run_birth_pulse(const BirthPulse& pulse, std::size_t steps, std::uint64_t seed) {
  RandomStream stream(seed, 0);
  // Beyond this a count is no longer exact in a double, and chance moves it by less than a part in 1e7.
  constexpr double kCountable = 1e15;
  const auto random_survivors = [&](double n, double chance) {
    return n > kCountable ? std::round(n * chance) : stream.binomial(n, chance);
  };
  const auto random_births = [&](double mean) { return mean > kCountable ? mean : stream.poisson(mean); };
  const auto bounded = [](double count) { return count < kLargestPulseCount; };

  PulseRun run;
  double x = pulse.x;
  double y = pulse.y;
  std::vector<double> xs(kPulseRuns, std::round(x));
  std::vector<double> ys(kPulseRuns, std::round(y));
  bool banded = true;
  for (std::size_t step = 0; step < steps; ++step) {
    const std::size_t k = step % pulse.i1 + 1;
    advance_pulse(pulse, k, x, y, std::multiplies{}, [](double mean) { return mean; });
    if (!bounded(x) || !bounded(y)) break;
    run.herbivores.curve.push_back(x);
    run.carnivores.curve.push_back(y);

    for (std::size_t i = 0; i < kPulseRuns && banded; ++i) {
      advance_pulse(pulse, k, xs[i], ys[i], random_survivors, random_births);
      banded = bounded(xs[i]) && bounded(ys[i]);  // quantiles of the other runs alone would be biased
    }
    if (!banded) continue;
    add_quantiles(run.herbivores, xs);
    add_quantiles(run.carnivores, ys);
  }
  return run;
}

std::string birth_pulse_file(const BirthPulse& pulse, std::size_t cycles) {
  const std::size_t hunts = pulse.i1 - 1;
  return fmt::format(
      "# Lotka-Volterra with a birth pulse, with the rates of a deck\n"
      "# Labels: x=herbivores, y=carnivores\n"
      "# The unit of time is one hunt. A cycle has {} of them, and the first births come at t = due.\n"
      "par a={}, b={}, c={}, d={}, m={}, due={}\n"
      "init x={}, y={}\n"
      "x -> ; m*x + b*x*y\n"
      "y -> ; c*y\n"
      "global 1 t-due {{y=y + d*x*y; x=x + a*x; due=due + {}}}\n"
      "@ total={}, dt=0.25\n"
      "done\n",
      hunts, pulse.a, pulse.b, pulse.c, pulse.d, pulse.m, pulse.k5 - 1, pulse.x, pulse.y, hunts,
      hunts * cycles);
}

}  // namespace tercafs
