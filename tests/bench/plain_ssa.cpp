// The SSA workload by the plain direct method: prints the events, and the mean and sd of y at the end.
#include <cmath>
#include <cstdint>
#include <cstdio>

int main() {
  constexpr int kRuns = 10'000;
  // SplitMix64, which is several times as fast as the standard library's generators.
  auto random = [state = std::uint64_t{1}]() mutable {
    std::uint64_t z = state += 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30U) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27U) * 0x94D049BB133111EB;
    return z ^ z >> 31U;
  };
  const auto uniform = [&] { return (static_cast<double>(random() >> 11U) + 0.5) * 0x1p-53; };
  long events = 0;
  double sum = 0;
  double squares = 0;
  for (int run = 0; run < kRuns; ++run) {
    double x = 50;
    double y = 100;
    for (double t = 0;; ++events) {
      const double birth = x;
      const double meal = 0.005 * x * y;
      const double total = birth + meal + 0.6 * y;
      t -= std::log(uniform()) / total;
      if (t > 10) break;
      if (const double pick = uniform() * total; pick < birth) {
        ++x;
      } else if (pick < birth + meal) {
        --x;
        ++y;
      } else {
        --y;
      }
    }
    sum += y;
    squares += y * y;
  }
  std::printf("%ld %.6f %.6f\n", events, sum / kRuns, std::sqrt((squares - sum * sum / kRuns) / (kRuns - 1)));
}
