#include <algorithm>

#include "comparison/engine/lanes.hpp"
#include "comparison/engine/native/register_cache.hpp"
#include "comparison/engine/native/writers.hpp"

namespace tercafs::native {
namespace {

/// A slot is two vectors, since one alone would mostly wait for its own last result. rdi points to the first
/// of the lanes in the registers, rsi to the scratch, rdx to the program's constants and rcx to kConstants.
class WideWriter {
 public:
  WideWriter(x86::Assembler& out, const Program& program)
      : out_(out),
        program_(program),
        cache_(
            program, kWideBatch, [this](std::uint32_t slot, Register number) { load(slot, number); },
            [this](std::uint32_t slot, Register number) { store(slot, number); }),
        is_lasting_(program.registers),
        constant_of_(program.registers) {
    std::fill_n(is_lasting_.begin(), program.inputs, true);
    for (const Register output : program.outputs) is_lasting_[output] = true;
    for (const Register guard : program.guards) is_lasting_[guard / kWideBatch] = true;
    for (const Instruction& step : program.setup) is_lasting_[step.result / kWideBatch] = true;
    for (const auto& [number, value] : program.constants) constant_of_[number] = &value;
  }

  void write() {
    out_.mov(x86::rdx, reinterpret_cast<std::uintptr_t>(program_.constants.data()));
    out_.mov(x86::rcx, reinterpret_cast<std::uintptr_t>(kConstants.data()));
    for (const Instruction& instruction : program_.body) {
      const auto [a, b, c, d] = cache_.load_operands();
      const std::uint32_t result = cache_.result();
      for (const std::uint32_t half : {0U, 1U})
        write_operation(instruction.op, vector(result, half), vector(a, half), vector(b, half),
                        vector(c, half), vector(d, half));
    }
    cache_.flush();
    out_.vzeroupper();
    out_.ret();
  }

 private:
  static x86::Zmm vector(std::uint32_t slot, std::uint32_t half) { return x86::zmm(2 * slot + half); }
  static x86::Mem constant(Constant which) { return x86::qword_ptr(x86::rcx, 16 * which)._1to8(); }

  /// The registers lie a kilobyte apart and would crowd a few sets of the cache, so passing values avoid
  /// them.
  [[nodiscard]] x86::Mem home(Register number, std::uint32_t half) const {
    const bool lasts = is_lasting_[number];
    return x86::ptr(lasts ? x86::rdi : x86::rsi,
                    static_cast<std::int32_t>((lasts ? 8 * kWideBatch : 128) * number + 64 * half));
  }

  void load(std::uint32_t slot, Register number) {
    if (const double* const value = constant_of_[number]) {
      const auto offset = reinterpret_cast<std::uintptr_t>(value) -
                          reinterpret_cast<std::uintptr_t>(program_.constants.data());
      out_.vbroadcastsd(vector(slot, 0), x86::qword_ptr(x86::rdx, static_cast<std::int32_t>(offset)));
      out_.vmovapd(vector(slot, 1), vector(slot, 0));
    } else {
      for (const std::uint32_t half : {0U, 1U}) out_.vmovapd(vector(slot, half), home(number, half));
    }
  }

  void store(std::uint32_t slot, Register number) {
    for (const std::uint32_t half : {0U, 1U}) out_.vmovapd(home(number, half), vector(slot, half));
  }

  /// Each case writes the result last, since it may share a register with an operand.
  void write_operation(Op op, const x86::Zmm& result, const x86::Zmm& a, const x86::Zmm& b, const x86::Zmm& c,
                       const x86::Zmm& d) {
    const x86::Zmm work = x86::zmm31;
    const x86::KReg mask = x86::k1;
    // clang-format off
    switch (op) {
      case Op::add: out_.vaddpd(result, a, b); break;
      case Op::subtract: out_.vsubpd(result, a, b); break;
      case Op::multiply: out_.vmulpd(result, a, b); break;
      case Op::divide: out_.vdivpd(result, a, b); break;
      case Op::negate: out_.vxorpd(result, a, constant(kSignBit)); break;
      case Op::abs: out_.vandpd(result, a, constant(kSizeBits)); break;
      case Op::sqrt: out_.vsqrtpd(result, a); break;
      case Op::floor: out_.vrndscalepd(result, a, kRoundDown); break;
      case Op::copy: out_.vmovapd(result, a); break;
      case Op::multiply_add: out_.vmulpd(work, a, b); out_.vaddpd(result, work, c); break;
      case Op::multiply_subtract: out_.vmulpd(work, a, b); out_.vsubpd(result, work, c); break;
      case Op::subtract_product: out_.vmulpd(work, a, b); out_.vsubpd(result, c, work); break;
      case Op::multiply_multiply: out_.vmulpd(work, a, b); out_.vmulpd(result, work, c); break;
      case Op::add_multiply: out_.vaddpd(work, a, b); out_.vmulpd(result, work, c); break;
      case Op::subtract_multiply: out_.vsubpd(work, a, b); out_.vmulpd(result, work, c); break;
      case Op::add_add: out_.vaddpd(work, a, b); out_.vaddpd(result, work, c); break;
      case Op::power_of_two: out_.vaddpd(work, a, constant(kExponentOffset)); out_.vpsllq(result, work, 52); break;
      // clang-format on
      case Op::exponent:
        out_.vpsrlq(work, a, 52);
        out_.vorpd(work, work, constant(kTwoTo52));
        out_.vsubpd(result, work, constant(kExponentOffset));
        break;
      case Op::choose:
        out_.vcmppd(mask, a, constant(kZero), kEqual);
        out_.k(mask).vblendmpd(result, b, c);
        break;
      case Op::choose_less:
        if (a == c && b == d) {
          out_.vminpd(result, a, b);
        } else if (a == d && b == c) {
          out_.vmaxpd(result, b, a);
        } else {
          out_.vcmppd(mask, a, b, kLess);
          out_.k(mask).vblendmpd(result, d, c);
        }
        break;
      case Op::min:
      case Op::max:
        op == Op::min ? out_.vminpd(work, a, b) : out_.vmaxpd(work, a, b);
        out_.vcmppd(mask, a, a, kUnordered);
        out_.k(mask).vblendmpd(result, work, a);
        break;
      default:
        out_.vcmppd(mask, a, b, comparison_of(op));
        out_.k(mask).z().vbroadcastsd(result, x86::qword_ptr(x86::rcx, 16 * kOne));
    }
  }

  x86::Assembler& out_;
  const Program& program_;
  RegisterCache cache_;
  std::vector<bool> is_lasting_;
  std::vector<const double*> constant_of_;
};

}  // namespace

bool write_wide_code(x86::Assembler& out, const Program& program) {
  if (std::ranges::any_of(program.body, [](const Instruction& step) { return is_call(step.op); }))
    return false;
  WideWriter(out, program).write();
  return true;
}

}  // namespace tercafs::native
