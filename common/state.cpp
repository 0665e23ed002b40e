#include "common/state.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tercafs {

void Common::stop(StopReason reason, std::string_view cause, std::string_view remedy) {
  clock.stop = {reason, static_cast<double>((clock.cycle - 1) * deck.i1 + clock.k),
                fmt::format("stopped at K = {} of cycle {}: {}. {}.", clock.k, clock.cycle, cause, remedy)};
}

bool Common::within_bounds(std::span<const double> counts) {
  constexpr double kLargest = 1e150;  // an encounter multiplies two counts
  const auto beyond = std::ranges::find_if_not(counts, [](double count) { return count <= kLargest; });
  if (beyond == counts.end()) return true;
  stop(StopReason::overflow,
       fmt::format("the count of {} overflows (the limit is 1e150)",
                   deck.classes[static_cast<std::size_t>(beyond - counts.begin())].name),
       "Run fewer CYCLES, or lower the counts, speeds or eggs");
  return false;
}

void Common::total_adults(std::size_t k) {
  std::ranges::fill(adults.total, 0);
  for (std::size_t zone = 0; zone < deck.zones.size(); ++zone) {
    const auto counts = row(adults.count, k, zone);
    for (std::size_t c = 0; c < counts.size(); ++c) adults.total[c] += counts[c];
  }
}

}  // namespace tercafs
