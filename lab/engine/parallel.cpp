// A page that is opened from a file cannot share memory between workers, so the lab has one thread.
#include "common/parallel.hpp"

namespace tercafs {

std::size_t available_threads() { return 1; }

void run_in_order(std::size_t blocks, std::size_t /*threads*/, const BlockWork& work,
                  const BlockDelivery& deliver) {
  for (std::size_t block = 0; block < blocks; ++block) {
    work(block, 0);
    if (!deliver(block, 0)) return;
  }
}

}  // namespace tercafs
