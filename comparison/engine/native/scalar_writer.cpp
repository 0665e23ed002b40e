#include "comparison/engine/native/register_cache.hpp"
#include "comparison/engine/native/writers.hpp"

namespace tercafs::native {
namespace {

double call_function(Op op, double a, double b) { return evaluate(op, a, b, 0); }
double call_look_up(Op op, const DataColumns* columns, double a, double b) {
  return look_up(op, a, *(*columns)[static_cast<std::size_t>(b)]);
}

/// rbx points to the registers, and rbp to kConstants.
class ScalarWriter {
 public:
  ScalarWriter(x86::Assembler& out, const Program& program)
      : out_(out),
        program_(program),
        cache_(
            program, 1,
            [&out](std::uint32_t slot, Register number) { out.vmovsd(x86::xmm(slot), home(number)); },
            [&out](std::uint32_t slot, Register number) { out.vmovsd(home(number), x86::xmm(slot)); }) {}

  void write() {
    for (const x86::Gp& saved : {x86::rbx, x86::rbp, x86::rax})
      out_.push(saved);  // the third aligns the stack
    out_.mov(x86::rbx, x86::rdi);
    out_.mov(x86::rbp, reinterpret_cast<std::uintptr_t>(kConstants.data()));

    for (const Instruction& instruction : program_.body) {
      const Op op = instruction.op;
      const auto [a, b, c, d] = cache_.load_operands();
      if (is_call(op))
        write_call(op, x86::xmm(a), x86::xmm(b));
      else
        write_operation(op, x86::xmm(cache_.result()), x86::xmm(a), x86::xmm(b), x86::xmm(c), x86::xmm(d));
    }

    cache_.flush();
    for (const x86::Gp& saved : {x86::rax, x86::rbp, x86::rbx}) out_.pop(saved);
    out_.ret();
  }

 private:
  static x86::Mem home(Register number) {
    return x86::qword_ptr(x86::rbx, static_cast<std::int32_t>(8 * number));
  }
  static x86::Mem constant(Constant which) { return x86::ptr(x86::rbp, 16 * which); }

  /// Each case writes the result last, since it may share a register with an operand.
  void write_operation(Op op, const x86::Xmm& result, const x86::Xmm& a, const x86::Xmm& b, const x86::Xmm& c,
                       const x86::Xmm& d) {
    const x86::Xmm work = x86::xmm14, mask = x86::xmm15;
    // clang-format off
    switch (op) {
      case Op::add: out_.vaddsd(result, a, b); break;
      case Op::subtract: out_.vsubsd(result, a, b); break;
      case Op::multiply: out_.vmulsd(result, a, b); break;
      case Op::divide: out_.vdivsd(result, a, b); break;
      case Op::negate: out_.vxorpd(result, a, constant(kSignBit)); break;
      case Op::abs: out_.vandpd(result, a, constant(kSizeBits)); break;
      case Op::sqrt: out_.vsqrtsd(result, a, a); break;
      case Op::floor: out_.vroundsd(result, a, a, kRoundDown); break;
      case Op::copy: out_.vmovapd(result, a); break;
      case Op::multiply_add: out_.vmulsd(work, a, b); out_.vaddsd(result, work, c); break;
      case Op::multiply_subtract: out_.vmulsd(work, a, b); out_.vsubsd(result, work, c); break;
      case Op::subtract_product: out_.vmulsd(work, a, b); out_.vsubsd(result, c, work); break;
      case Op::multiply_multiply: out_.vmulsd(work, a, b); out_.vmulsd(result, work, c); break;
      case Op::add_multiply: out_.vaddsd(work, a, b); out_.vmulsd(result, work, c); break;
      case Op::subtract_multiply: out_.vsubsd(work, a, b); out_.vmulsd(result, work, c); break;
      case Op::add_add: out_.vaddsd(work, a, b); out_.vaddsd(result, work, c); break;
      case Op::power_of_two: out_.vaddsd(work, a, constant(kExponentOffset)); out_.vpsllq(result, work, 52); break;
      // clang-format on
      case Op::exponent:
        out_.vpsrlq(work, a, 52);
        out_.vorpd(work, work, constant(kTwoTo52));
        out_.vsubsd(result, work, constant(kExponentOffset));
        break;
      case Op::choose:
        out_.vcmpsd(mask, a, constant(kZero), kEqual);
        out_.vblendvpd(result, b, c, mask);
        break;
      case Op::choose_less:
        if (a == c && b == d) {
          out_.vminsd(result, a, b);
        } else if (a == d && b == c) {
          out_.vmaxsd(result, b, a);
        } else {
          out_.vcmpsd(mask, a, b, kLess);
          out_.vblendvpd(result, d, c, mask);
        }
        break;
      case Op::min:
      case Op::max:
        op == Op::min ? out_.vminsd(work, a, b) : out_.vmaxsd(work, a, b);
        out_.vcmpsd(mask, a, a, kUnordered);
        out_.vblendvpd(result, work, a, mask);
        break;
      default: out_.vcmpsd(mask, a, b, comparison_of(op)); out_.vandpd(result, mask, constant(kOne));
    }
  }

  void write_call(Op op, const x86::Xmm& a, const x86::Xmm& b) {
    cache_.flush();
    out_.vmovapd(x86::xmm15, b);
    out_.vmovapd(x86::xmm0, a);
    out_.vmovapd(x86::xmm1, x86::xmm15);
    out_.mov(x86::edi, static_cast<std::uint32_t>(op));
    out_.mov(x86::rsi, reinterpret_cast<std::uintptr_t>(&program_.columns));
    out_.mov(x86::rax, is_look_up(op) ? reinterpret_cast<std::uintptr_t>(&call_look_up)
                                      : reinterpret_cast<std::uintptr_t>(&call_function));
    out_.call(x86::rax);
    out_.vmovapd(x86::xmm(cache_.result()), x86::xmm0);
  }

  x86::Assembler& out_;
  const Program& program_;
  RegisterCache cache_;
};

}  // namespace

void write_scalar_code(x86::Assembler& out, const Program& program) { ScalarWriter(out, program).write(); }

}  // namespace tercafs::native
