#pragma once

#include <memory>

#include "comparison/engine/program.hpp"

namespace tercafs {

/// A program's body as machine code, which gives the same bits as the interpreters.
struct NativeCode {
  /// One call does this many lanes of a wide batch, and needs this many numbers of scratch for each register.
  static constexpr std::size_t kLanesACall = 16;

  void (*run)(double* registers, double* scratch) = nullptr;
  std::shared_ptr<const void> memory{};
};

/// For one lane or a wide batch. The program's operands must be multiplied by `lanes`, as for run_kernel.
/// There is no function where the build or the processor cannot make one, or the system forbids executable
/// memory.
NativeCode generate_native_code(const Program& program, std::size_t lanes);

}  // namespace tercafs
