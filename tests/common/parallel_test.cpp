#include "common/parallel.hpp"

#include <numeric>

#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("blocks are delivered in order, each from its own slot, until delivery declines") {
  const std::size_t threads = GENERATE(1U, 2U, 7U);
  std::vector<std::size_t> slots(slot_count(threads));
  std::vector<std::size_t> delivered;
  run_in_order(
      100'000, threads, [&](std::size_t block, std::size_t slot) { slots[slot] = block; },
      [&](std::size_t block, std::size_t slot) {
        delivered.push_back(slots[slot]);
        return block < 4999;
      });
  std::vector<std::size_t> expected(5000);
  std::iota(expected.begin(), expected.end(), 0U);
  CHECK(delivered == expected);
}

TEST_CASE("a failure on any thread reaches the caller") {
  const auto fail_at_40 = [](std::size_t block, std::size_t) {
    return block != 40 ? true : throw InputError("block 40");
  };
  const auto pass = [](std::size_t, std::size_t) { return true; };
  CHECK(refusal([&] { run_in_order(1000, 3, fail_at_40, pass); }) == "block 40");
  CHECK(refusal([&] { run_in_order(1000, 3, pass, fail_at_40); }) == "block 40");
}

}  // namespace tercafs::test
