#include "comparison/engine/scalar_code.hpp"

namespace tercafs {

void interpret(std::span<const Instruction> code, const DataColumns& columns, double* registers) {
  for (const Instruction& instruction : code) {
    const double a = registers[instruction.operands[0]], b = registers[instruction.operands[1]];
    const double c = registers[instruction.operands[2]];
    double& result = registers[instruction.result];
    switch (instruction.op) {
      case Op::add: result = a + b; break;
      case Op::subtract: result = a - b; break;
      case Op::multiply: result = a * b; break;
      case Op::divide: result = a / b; break;
      case Op::choose: result = a == 0 ? c : b; break;
      case Op::copy: result = a; break;
      case Op::multiply_add: result = a * b + c; break;
      case Op::multiply_subtract: result = a * b - c; break;
      case Op::subtract_product: result = c - a * b; break;
      case Op::multiply_multiply: result = a * b * c; break;
      case Op::add_multiply: result = (a + b) * c; break;
      case Op::subtract_multiply: result = (a - b) * c; break;
      case Op::add_add: result = a + b + c; break;
      case Op::choose_less: result = a < b ? c : registers[instruction.operands[3]]; break;
      case Op::segment:
      case Op::entry: result = look_up(instruction.op, a, *columns[static_cast<std::size_t>(b)]); break;
      default: result = evaluate(instruction.op, a, b, c);
    }
  }
}

}  // namespace tercafs
