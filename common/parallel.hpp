#pragma once

#include <cstddef>
#include <functional>

namespace tercafs {

/// Told the fraction of long work that is done.
using Progress = std::function<void(double)>;

/// The cores this process may use.
std::size_t available_threads();

/// Blocks in progress at once. Each has a slot of its own, from 0 up to this number, for its buffers.
inline std::size_t slot_count(std::size_t threads) { return threads == 1 ? 1 : 3 * threads; }

/// A block size near `largest` that gives every thread as many blocks, rounded up to a multiple.
inline std::size_t balanced_block(std::size_t items, std::size_t threads, std::size_t largest,
                                  std::size_t multiple = 1) {
  if (items == 0) return multiple;
  const std::size_t rounds = (items - 1) / (largest * threads) + 1;
  return ((items - 1) / (rounds * threads) / multiple + 1) * multiple;
}

using BlockWork = std::function<void(std::size_t block, std::size_t slot)>;
using BlockDelivery = std::function<bool(std::size_t block, std::size_t slot)>;

/// Does `work` for every block on several threads, and `deliver` for each in order on one at a time, so the
/// result is the same for any number of threads. Ends early when `deliver` returns false. Goes on with
/// fewer threads if the system refuses some.
void run_in_order(std::size_t blocks, std::size_t threads, const BlockWork& work,
                  const BlockDelivery& deliver);

}  // namespace tercafs
