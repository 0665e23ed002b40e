#include "common/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <atomic>

namespace tercafs {

std::size_t available_threads() { return static_cast<std::size_t>(tbb::info::default_concurrency()); }

void run_in_order(std::size_t blocks, std::size_t threads,
                  const std::function<void(std::size_t, std::size_t)>& work,
                  const std::function<bool(std::size_t, std::size_t)>& deliver) {
  if (threads == 1 || blocks <= 1) {
    for (std::size_t block = 0; block < blocks; ++block) {
      work(block, 0);
      if (!deliver(block, 0)) return;
    }
    return;
  }
  const std::size_t slots = slot_count(threads);
  std::size_t next = 0;
  std::atomic<bool> wanted = true;
  const auto issue = [&](tbb::flow_control& control) {
    if (next == blocks || !wanted) control.stop();
    return next++;
  };
  const auto compute = [&](std::size_t block) {
    if (wanted) work(block, block % slots);
    return block;
  };
  const auto hand_over = [&](std::size_t block) { wanted = wanted && deliver(block, block % slots); };
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(static_cast<int>(threads)).execute([&] {
    tbb::parallel_pipeline(
        slots, tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, issue) &
                   tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, compute) &
                   tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order, hand_over));
  });
}

}  // namespace tercafs
