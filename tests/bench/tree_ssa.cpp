// The patches workload by the direct method, with each patch's total rate in a sum tree: prints the events
// and the mean count at the end.
#include <array>
#include <cmath>
#include <cstdio>
#include <numeric>

#include "split_mix.hpp"

int main() {
  constexpr std::size_t kPatches = 100, kLeaves = 128;
  std::array<double, kPatches> counts{};
  std::array<double, 2 * kLeaves> sums{};
  const auto add = [&](std::size_t patch, double change) {
    const double n = counts[patch] += change;
    std::size_t place = kLeaves + patch;
    for (sums[place] = n * (1.1 + n / 100); (place /= 2) > 0;)
      sums[place] = sums[2 * place] + sums[2 * place + 1];
  };
  for (std::size_t patch = 0; patch < kPatches; ++patch) add(patch, 100);

  SplitMix uniform;
  long events = 0;
  for (double t = 0; (t -= std::log(uniform()) / sums[1]) <= 100; ++events) {
    double pick = uniform() * sums[1];
    std::size_t place = 1;
    while (place < kLeaves) {
      const bool goes_right = pick >= sums[2 * place];
      pick -= goes_right ? sums[2 * place] : 0;
      place = 2 * place + (goes_right ? 1 : 0);
    }

    const std::size_t patch = std::min(place - kLeaves, kPatches - 1);
    const double n = counts[patch];
    add(patch, pick < n ? 1 : -1);
    if (pick >= n && pick < 1.1 * n) add((patch + 1) % kPatches, 1);
  }
  std::printf("%ld %.6f\n", events, std::accumulate(counts.begin(), counts.end(), 0.0) / kPatches);
}
