#pragma once

#include <cstdint>
#include <memory>
#include <vector>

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
  // Look-ups in column b of the graph's data.
  segment,  ///< how many of its values, which must ascend, are a or less
  entry,    ///< its value number a, or the nearest that it has
  // The bits of a number, for with_own_maths. Done across vector lanes.
  power_of_two,  ///< of a whole number from -1022 to 1023; -1023 gives 0 and 1024 infinity
  exponent,      ///< the floor of the binary logarithm of a positive, normal number
};

/// The numbers behind a model's tables, shared by the copies of a graph and the programs made from it.
using DataColumns = std::vector<std::shared_ptr<const std::vector<double>>>;

inline bool is_look_up(Op op) { return op == Op::segment || op == Op::entry; }
double look_up(Op op, double a, const std::vector<double>& column);

/// The value of an arithmetic operation or a function.
double evaluate(Op op, double a, double b, double c);

}  // namespace tercafs
