#include "comparison/engine/native/register_cache.hpp"

#include <algorithm>
#include <utility>

namespace tercafs::native {

std::size_t operand_count(Op op) {
  if (op == Op::choose_less) return 4;
  if (op == Op::choose || (op > Op::copy && op < Op::choose_less)) return 3;
  const bool is_binary = (op >= Op::add && op <= Op::max && op != Op::negate) || op == Op::pow ||
                         op == Op::atan2 || op == Op::mod || is_look_up(op);
  return is_binary ? 2 : 1;
}

RegisterCache::RegisterCache(const Program& program, std::size_t lanes, Move load, Move store)
    : code_(program.body),
      lanes_(lanes),
      load_(std::move(load)),
      store_(std::move(store)),
      next_uses_(code_.size()) {
  std::vector<std::size_t> next_use(program.registers + 1, kNever);
  std::fill_n(next_use.begin(), program.inputs, code_.size());
  for (const Register output : program.outputs) next_use[output] = code_.size();
  for (const Register guard : program.guards) next_use[guard / lanes] = code_.size();

  for (std::size_t at = code_.size(); at-- > 0;) {
    const std::span operands(code_[at].operands.data(), operand_count(code_[at].op));
    next_uses_[at][4] = std::exchange(next_use[code_[at].result / lanes], kNever);
    for (std::size_t k = 0; k < operands.size(); ++k) next_uses_[at][k] = next_use[operands[k] / lanes];
    for (const Register operand : operands) next_use[operand / lanes] = at;
  }
}

void RegisterCache::release(std::uint32_t slot) {
  if (const Slot& own = slots_[slot]; own.is_dirty && own.next_use != kNever) store_(slot, *own.holds);
  slots_[slot] = {};
}

std::uint32_t RegisterCache::vacate() {
  const auto slot =
      static_cast<std::uint32_t>(std::ranges::max_element(slots_, {}, &Slot::next_use) - slots_.begin());
  release(slot);
  return slot;
}

std::array<std::uint32_t, 4> RegisterCache::load_operands() {
  const Instruction& instruction = code_[next_];
  const std::size_t count = operand_count(instruction.op);
  std::array<std::uint32_t, 4> places{};
  for (std::size_t k = 0; k < count; ++k) {
    const auto operand = static_cast<Register>(instruction.operands[k] / lanes_);
    places[k] = static_cast<std::uint32_t>(std::ranges::find(slots_, operand, &Slot::holds) - slots_.begin());
    if (places[k] < kSlots) continue;
    places[k] = vacate();
    load_(places[k], operand);
    slots_[places[k]] = {.holds = operand, .next_use = next_};
  }

  for (std::size_t k = 0; k < count; ++k) slots_[places[k]].next_use = next_uses_[next_][k];
  ++next_;
  return places;
}

std::uint32_t RegisterCache::result() {
  const auto number = static_cast<Register>(code_[next_ - 1].result / lanes_);
  for (Slot& slot : slots_)
    if (slot.holds == number) slot = {};
  const std::uint32_t slot = vacate();
  slots_[slot] = {.holds = number, .next_use = next_uses_[next_ - 1][4], .is_dirty = true};
  return slot;
}

void RegisterCache::flush() {
  for (std::uint32_t slot = 0; slot < kSlots; ++slot) release(slot);
}

}  // namespace tercafs::native
