// Highway compiles this file once for each instruction set.
#include "comparison/engine/kernel.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "common/errors.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "comparison/engine/kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tercafs::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Reals = hn::CappedTag<double, kNarrowBatch>;
using Words = hn::RebindToUnsigned<Reals>;
using Real = hn::Vec<Reals>;
using Word = hn::Vec<Words>;

HWY_INLINE Real real(double value) { return hn::Set(Reals(), value); }
HWY_INLINE Word word(std::uint64_t value) { return hn::Set(Words(), value); }
HWY_INLINE Real as_real(Word bits) { return hn::BitCast(Reals(), bits); }
HWY_INLINE Word as_word(Real value) { return hn::BitCast(Words(), value); }
constexpr std::uint64_t kBitsOfOne = 0x3FF0000000000000;

/// RandomStream::uniform, across lanes.
HWY_INLINE Real uniform(std::uint64_t* state, std::size_t lanes) {
  const Word a = hn::Load(Words(), state);
  const Word b = hn::Load(Words(), state + lanes);
  const Word old_d = hn::Load(Words(), state + 3 * lanes);
  const Word c = hn::Xor(hn::Load(Words(), state + 2 * lanes), a);
  const Word d = hn::Xor(old_d, b);
  hn::Store(hn::Xor(a, d), Words(), state);
  hn::Store(hn::Xor(b, c), Words(), state + lanes);
  hn::Store(hn::Xor(c, hn::ShiftLeft<17>(b)), Words(), state + 2 * lanes);
  hn::Store(hn::RotateRight<64 - 45>(d), Words(), state + 3 * lanes);
  const Word bits = hn::Add(hn::RotateRight<64 - 23>(hn::Add(a, old_d)), a);
  return hn::Sub(as_real(hn::Or(hn::ShiftRight<12>(bits), word(kBitsOfOne))), real(1 - 0x1p-53));
}

/// -ln(u) to 1e-13, for 0 < u < 1. Highway's own Log fuses operations where it can, and so differs between
/// targets.
HWY_INLINE Real minus_log(Real u) {
  constexpr std::uint64_t kBitsOfRootHalf = 0x3FE6A09E667F3BCD;
  const Word shifted = hn::Add(hn::BitCast(Words(), u), word(kBitsOfOne - kBitsOfRootHalf));
  const Real halvings =
      hn::Sub(real(0x1p52 + 1023), as_real(hn::Or(hn::ShiftRight<52>(shifted), word(0x4330000000000000))));
  const Real m = as_real(hn::Add(hn::And(shifted, word(0x000FFFFFFFFFFFFF)), word(kBitsOfRootHalf)));
  const Real s = hn::Div(hn::Sub(m, real(1)), hn::Add(m, real(1)));
  const Real z = hn::Mul(s, s);
  Real series = real(2.0 / 15);  // ln m = 2 atanh s
  for (const double term : {2.0 / 13, 2.0 / 11, 2.0 / 9, 2.0 / 7, 2.0 / 5, 2.0 / 3, 2.0})
    series = hn::Add(hn::Mul(series, z), real(term));
  return hn::Sub(hn::Mul(halvings, real(std::numbers::ln2)), hn::Mul(series, s));
}

HWY_NOINLINE void evaluate_lanes(Op op, const KernelCall& call, const double* a, const double* b,
                                 double* result) {
  call.live.for_each([&](std::size_t i) {
    result[i] = op == Op::exp    ? std::exp(a[i])
                : is_look_up(op) ? look_up(op, a[i], *(*call.columns)[static_cast<std::size_t>(b[i])])
                                 : evaluate(op, a[i], b[i], 0);
  });
}

template <std::size_t kLanes>
HWY_INLINE void execute(const KernelCall& call, const Instruction& instruction, double* registers) {
  double* const result = registers + instruction.result;
  const double* const first = registers + instruction.operands[0];
  const double* const second = registers + instruction.operands[1];
  const double* const third = registers + instruction.operands[2];
  const double* const fourth = registers + instruction.operands[3];
  std::uint64_t* const random = call.random;
// A lambda would lose the target's attributes. Loads that a formula does not use are optimised away.
#define TERCAFS_CASE(name, formula)                                                         \
  case Op::name:                                                                            \
    _Pragma("GCC unroll 16") for (std::size_t i = 0; i < kLanes; i += hn::Lanes(Reals())) { \
      [[maybe_unused]] const Real a = hn::Load(Reals(), first + i);                         \
      [[maybe_unused]] const Real b = hn::Load(Reals(), second + i);                        \
      [[maybe_unused]] const Real c = hn::Load(Reals(), third + i);                         \
      [[maybe_unused]] const Real d = hn::Load(Reals(), fourth + i);                        \
      hn::Store(formula, Reals(), result + i);                                              \
    }                                                                                       \
    return;
  switch (instruction.op) {
    TERCAFS_CASE(uniform, uniform(random + i, kLanes))
    TERCAFS_CASE(exponential, minus_log(uniform(random + i, kLanes)))
    TERCAFS_CASE(add, hn::Add(a, b))
    TERCAFS_CASE(subtract, hn::Sub(a, b))
    TERCAFS_CASE(multiply, hn::Mul(a, b))
    TERCAFS_CASE(divide, hn::Div(a, b))
    TERCAFS_CASE(negate, hn::Neg(a))
    TERCAFS_CASE(less, hn::IfThenElseZero(hn::Lt(a, b), real(1)))
    TERCAFS_CASE(less_equal, hn::IfThenElseZero(hn::Le(a, b), real(1)))
    TERCAFS_CASE(equal, hn::IfThenElseZero(hn::Eq(a, b), real(1)))
    TERCAFS_CASE(choose, hn::IfThenElse(hn::Eq(a, real(0)), c, b))
    TERCAFS_CASE(min, hn::IfThenElse(hn::Or(hn::Lt(a, b), hn::IsNaN(a)), a, b))
    TERCAFS_CASE(max, hn::IfThenElse(hn::Or(hn::Lt(b, a), hn::IsNaN(a)), a, b))
    TERCAFS_CASE(abs, hn::Abs(a))
    TERCAFS_CASE(sqrt, hn::Sqrt(a))
    TERCAFS_CASE(power_of_two, as_real(hn::ShiftLeft<52>(as_word(hn::Add(a, real(0x1p52 + 1023))))))
    TERCAFS_CASE(exponent, hn::Sub(as_real(hn::Or(hn::ShiftRight<52>(as_word(a)), as_word(real(0x1p52)))),
                                   real(0x1p52 + 1023)))
    TERCAFS_CASE(copy, a)
    TERCAFS_CASE(multiply_add, hn::Add(hn::Mul(a, b), c))
    TERCAFS_CASE(multiply_subtract, hn::Sub(hn::Mul(a, b), c))
    TERCAFS_CASE(subtract_product, hn::Sub(c, hn::Mul(a, b)))
    TERCAFS_CASE(multiply_multiply, hn::Mul(hn::Mul(a, b), c))
    TERCAFS_CASE(add_multiply, hn::Mul(hn::Add(a, b), c))
    TERCAFS_CASE(subtract_multiply, hn::Mul(hn::Sub(a, b), c))
    TERCAFS_CASE(add_add, hn::Add(hn::Add(a, b), c))
    TERCAFS_CASE(choose_less, hn::IfThenElse(hn::Lt(a, b), c, d))
    default: evaluate_lanes(instruction.op, call, first, second, result);
  }
#undef TERCAFS_CASE
}

/// True only if no lane needs a closer look. This is the usual case, and is cheaper to prove than a mask is
/// to make.
template <std::size_t kLanes>
HWY_INLINE bool guards_hold(const KernelCall& call) {
  Real least = real(0);
  Real squares = real(0);
  for (const Register guard : call.guards) {
    Real own_least = real(0);
    Real own_squares = real(0);
#pragma GCC unroll 16
    for (std::size_t i = 0; i < kLanes; i += hn::Lanes(Reals())) {
      const Real value = hn::Load(Reals(), call.registers + guard + i);
      own_least = hn::Min(own_least, value);
      own_squares = hn::MulAdd(value, value, own_squares);
    }
    least = hn::Min(least, own_least);
    squares = hn::Add(squares, own_squares);
  }
  return hn::AllTrue(
      Reals(), hn::And(hn::Ge(least, real(call.low)), hn::Lt(squares, real(call.high * call.high / 4))));
}

template <std::size_t kLanes>
HWY_INLINE Lanes check_guards(const KernelCall& call) {
  Lanes flagged;
  for (std::size_t i = 0; i < kLanes; i += hn::Lanes(Reals())) {
    Real least = real(0);
    Real size = real(0);  // a NaN shows here
    for (const Register guard : call.guards) {
      const Real value = hn::Load(Reals(), call.registers + guard + i);
      least = hn::Min(least, value);
      size = hn::Add(size, hn::Abs(value));
    }
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(Reals(), hn::Not(hn::And(hn::Ge(least, real(call.low)), hn::Le(size, real(call.high)))),
                      bits.data());
    flagged.add(i, bits[0]);
  }
  flagged.keep_only(call.live);
  return flagged;
}

template <std::size_t kLanes>
KernelResult repeat(const KernelCall call) {
  KernelResult result;
  while (result.repeats < call.repeats && result.flagged.empty()) {
    for (const Instruction& instruction : call.code) execute<kLanes>(call, instruction, call.registers);
    ++result.repeats;
    if (!guards_hold<kLanes>(call)) result.flagged = check_guards<kLanes>(call);
  }
  return result;
}

KernelResult run_on_target(const KernelCall& call) {
  return call.lanes == kWideBatch ? repeat<kWideBatch>(call) : repeat<kNarrowBatch>(call);
}

}  // namespace tercafs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tercafs {

namespace {

using Kernel = KernelResult (*)(const KernelCall&);

/// Best first. Highway's own table of targets is not used because loading libhwy calibrates a timer, which
/// would add several milliseconds to every command.
std::vector<std::pair<std::string, Kernel>> usable_kernels() {
  std::vector<std::pair<std::string, Kernel>> kernels;
#if HWY_ARCH_X86_64
#define TERCAFS_HAS(feature) (__builtin_cpu_supports(feature) != 0)
  const bool sse4 = TERCAFS_HAS("sse4.2") && TERCAFS_HAS("pclmul") && TERCAFS_HAS("aes");
  const bool avx2 = sse4 && TERCAFS_HAS("avx2") && TERCAFS_HAS("fma") && TERCAFS_HAS("bmi2");
  const bool avx3 = avx2 && TERCAFS_HAS("avx512f") && TERCAFS_HAS("avx512vl") && TERCAFS_HAS("avx512dq") &&
                    TERCAFS_HAS("avx512bw");
  const auto offer = [&](const char* name, bool supported, Kernel kernel) {
    if (supported && kernel != nullptr) kernels.emplace_back(name, kernel);
  };
  offer("AVX3", avx3, HWY_CHOOSE_AVX3(run_on_target));
  offer("AVX2", avx2, HWY_CHOOSE_AVX2(run_on_target));
  offer("SSE4", sse4, HWY_CHOOSE_SSE4(run_on_target));
  offer("SSSE3", TERCAFS_HAS("ssse3"), HWY_CHOOSE_SSSE3(run_on_target));
#undef TERCAFS_HAS
#endif
  kernels.emplace_back("BASELINE", &HWY_STATIC_DISPATCH(run_on_target));
  return kernels;
}

Kernel& chosen_kernel() {
  static Kernel kernel = usable_kernels()[0].second;
  return kernel;
}

}  // namespace

KernelResult run_kernel(const KernelCall& call) { return chosen_kernel()(call); }

std::string vector_target() {
  const auto kernels = usable_kernels();
  return std::ranges::find(kernels, chosen_kernel(), &std::pair<std::string, Kernel>::second)->first;
}

Strings vector_targets() {
  Strings names;
  for (const auto& kernel : usable_kernels()) names.push_back(kernel.first);
  return names;
}

void force_vector_target(std::string_view name) {
  const auto found = name.empty() ? 0 : find_name(vector_targets(), name);
  if (!found)
    throw InputError(fmt::format("'{}' is not a vector target of this processor, which has {}", shorten(name),
                                 join(vector_targets())));
  chosen_kernel() = usable_kernels()[*found].second;
}

}  // namespace tercafs
#endif
