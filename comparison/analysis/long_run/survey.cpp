#include "comparison/analysis/long_run/survey.hpp"

#include <algorithm>

#include "common/parallel.hpp"

namespace tercafs::attractor {

void survey(const Model& model, const RunOptions& options, const Effort& effort, std::size_t count,
            std::size_t threads, const std::function<void(Orbit&, std::size_t point)>& work) {
  constexpr std::size_t kBlock = 8;
  std::vector<std::unique_ptr<Orbit>> orbits(slot_count(threads));
  const auto do_block = [&](std::size_t block, std::size_t slot) {
    if (!orbits[slot]) orbits[slot] = std::make_unique<Orbit>(model, options, effort);
    for (std::size_t point = block * kBlock; point < std::min(count, (block + 1) * kBlock); ++point)
      work(*orbits[slot], point);
  };
  run_in_order((count + kBlock - 1) / kBlock, threads, do_block,
               [](std::size_t, std::size_t) { return true; });
}

}  // namespace tercafs::attractor
