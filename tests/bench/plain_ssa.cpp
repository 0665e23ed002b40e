// The SSA workload by the plain direct method: prints the events, and the mean and sd of y at the end.
#include <cmath>
#include <cstdio>

#include "split_mix.hpp"

int main() {
  constexpr int kRuns = 10'000;
  SplitMix uniform;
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
