#pragma once

#include <cstdint>

namespace tercafs {

enum class Op : std::uint8_t {
  constant,
  input,
  // A fresh random number at every evaluation.
  uniform,
  exponential,
  // Done across vector lanes. A comparison gives 1 or 0, and `choose` is "a ? b : c".
  add,
  subtract,
  multiply,
  divide,
  negate,
  less,
  less_equal,
  equal,
  choose,
  min,
  max,
  abs,
  sqrt,
  // Done a lane at a time by the C library, so that no result depends on the vector width.
  pow,
  exp,
  log,
  log10,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  atan2,
  sinh,
  cosh,
  tanh,
  erf,
  erfc,
  lgamma,
  digamma,
  floor,
  mod,
  // Made only by the compiler. Each rounds exactly as its two parts would.
  copy,
  multiply_add,       ///< a * b + c
  multiply_subtract,  ///< a * b - c
  subtract_product,   ///< c - a * b
  multiply_multiply,  ///< a * b * c
  add_multiply,       ///< (a + b) * c
  subtract_multiply,  ///< (a - b) * c
  add_add,            ///< a + b + c
  choose_less,        ///< a < b ? c : d
};

/// The value of an arithmetic operation or a function.
double evaluate(Op op, double a, double b, double c);

}  // namespace tercafs
