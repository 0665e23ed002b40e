#pragma once

#include <bit>
#include <span>
#include <string_view>

#include "common/text.hpp"
#include "comparison/engine/program.hpp"

namespace tercafs {

/// Runs in a narrow batch, and in a wide one. Wide is eight of the largest vectors: enough to hide the cost
/// of decoding an instruction, and few enough for a whole step to stay in the first-level cache.
constexpr std::size_t kNarrowBatch = 8, kWideBatch = 64;

/// One bit for each lane of a batch.
using LaneMask = std::uint64_t;

inline LaneMask first_lanes(std::size_t count) { return count == 0 ? 0 : ~LaneMask{0} >> (64 - count); }
inline void for_each_lane(LaneMask lanes, const auto& use) {
  for (; lanes != 0; lanes &= lanes - 1) use(static_cast<std::size_t>(std::countr_zero(lanes)));
}

struct KernelCall {
  std::span<const Instruction> code{};  ///< with each register multiplied by `lanes`
  std::span<const Register> guards{};   ///< likewise
  double* registers = nullptr;
  std::uint64_t* random = nullptr;  ///< the four words of each lane's stream, a word at a time
  std::size_t lanes = 0;
  LaneMask live = 0;  ///< the other lanes hold nothing of use
  double low = 0, high = 0;
  std::uint64_t repeats = 1;
};

struct KernelResult {
  std::uint64_t repeats = 0;
  LaneMask flagged =
      0;  ///< lanes with a guard below `low`, or whose guards' sizes do not sum to `high` or less
};

/// Repeats the code, on the best instruction set of this processor, until it is done or a lane is flagged.
KernelResult run_kernel(const KernelCall& call);

/// The instruction sets that this build and this processor both have, best first.
Strings vector_targets();
/// Makes run_kernel use one of them, or the best again if `name` is empty. All give the same bits.
void force_vector_target(std::string_view name);

}  // namespace tercafs
