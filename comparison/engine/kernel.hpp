#pragma once

#include <span>
#include <string_view>

#include "common/text.hpp"
#include "comparison/engine/lanes.hpp"
#include "comparison/engine/program.hpp"

namespace tercafs {

struct KernelCall {
  std::span<const Instruction> code{};  ///< with each register multiplied by `lanes`
  std::span<const Register> guards{};   ///< likewise
  double* registers = nullptr;
  std::uint64_t* random = nullptr;  ///< the four words of each lane's stream, a word at a time
  std::size_t lanes = 0;
  Lanes live{};  ///< the other lanes hold nothing of use
  double low = 0, high = 0;
  std::uint64_t repeats = 1;
  const DataColumns* columns = nullptr;
};

struct KernelResult {
  std::uint64_t repeats = 0;
  Lanes flagged{};  ///< lanes with a guard below `low`, or whose guards' sizes do not sum to `high` or less
};

/// Repeats the code, on the best instruction set of this processor, until it is done or a lane is flagged.
KernelResult run_kernel(const KernelCall& call);

/// The instruction sets that this build and this processor both have, best first.
Strings vector_targets();
/// Makes run_kernel use one of them, or the best again if `name` is empty. All give the same bits.
void force_vector_target(std::string_view name);
/// The one in use.
std::string vector_target();

}  // namespace tercafs
