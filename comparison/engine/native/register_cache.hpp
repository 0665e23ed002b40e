#pragma once

#include <array>
#include <functional>
#include <optional>

#include "comparison/engine/program.hpp"

namespace tercafs::native {

/// How many of an instruction's operands mean something.
std::size_t operand_count(Op op);

/// Keeps a program's registers, which live in memory, in slots of the processor's own. When those run out it
/// gives up the value whose next use is furthest off, which straight-line code lets it know exactly.
class RegisterCache {
 public:
  /// This leaves two slots for scratch work.
  static constexpr std::uint32_t kSlots = 14;
  /// Writes the code that moves a value between a slot and a program's register.
  using Move = std::function<void(std::uint32_t slot, Register number)>;

  RegisterCache(const Program& program, std::size_t lanes, Move load, Move store);

  /// Moves to the next instruction, and returns the slots of its operands.
  std::array<std::uint32_t, 4> load_operands();
  /// The slot for its result, which may be that of an operand.
  std::uint32_t result();
  /// Stores all that is still needed and forgets everything, as before a call.
  void flush();

 private:
  static constexpr std::size_t kNever = SIZE_MAX;
  struct Slot {
    std::optional<Register> holds{};
    std::size_t next_use = kNever;  ///< the length of the code, for a value that must outlast it
    bool is_dirty = false;
  };

  std::uint32_t vacate();
  void release(std::uint32_t slot);

  const std::vector<Instruction>& code_;
  std::size_t lanes_;
  Move load_, store_;
  std::vector<std::array<std::size_t, 5>> next_uses_;  ///< of each instruction's operands, and of its result
  std::size_t next_ = 0;
  std::array<Slot, kSlots> slots_;
};

}  // namespace tercafs::native
