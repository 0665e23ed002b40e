#pragma once

#include <asmjit/x86.h>

#include "comparison/engine/program.hpp"

// x86-64 code for the System V calling convention. The build leaves this folder out elsewhere.
namespace tercafs::native {

namespace x86 = asmjit::x86;

/// Bit patterns that the code needs. Each is padded, since some instructions read sixteen bytes.
enum Constant : std::int32_t { kOne, kZero, kSignBit, kSizeBits, kExponentOffset, kTwoTo52 };
alignas(16) inline constexpr std::array<std::array<std::uint64_t, 2>, 6> kConstants{{{0x3FF0000000000000},
                                                                                     {0},
                                                                                     {0x8000000000000000},
                                                                                     {0x7FFFFFFFFFFFFFFF},
                                                                                     {0x43300000000003FF},
                                                                                     {0x4330000000000000}}};

enum Comparison : std::uint8_t { kEqual = 0, kLess = 1, kLessOrEqual = 2, kUnordered = 3 };
inline Comparison comparison_of(Op op) {
  return op == Op::less ? kLess : op == Op::equal ? kEqual : kLessOrEqual;
}
constexpr std::uint8_t kRoundDown = 9;

/// Whether an operation is left to a function of ours or of the C library.
inline bool is_call(Op op) { return (op >= Op::pow && op < Op::floor) || op == Op::mod || is_look_up(op); }

/// With AVX. The code reads the program's tables, so the program must outlive it.
void write_scalar_code(x86::Assembler& out, const Program& program);
/// With AVX-512, for a wide batch. The code reads the program's constants. False if it has an operation that
/// is done a lane at a time.
bool write_wide_code(x86::Assembler& out, const Program& program);

}  // namespace tercafs::native
