#include "comparison/engine/operation.hpp"

#include <algorithm>
#include <bit>
#include <boost/math/special_functions/digamma.hpp>
#include <cmath>
#include <stdexcept>

namespace tercafs {

double look_up(Op op, double a, const std::vector<double>& column) {
  if (std::isnan(a)) return a;
  if (op == Op::segment) return static_cast<double>(std::ranges::upper_bound(column, a) - column.begin());
  return column[static_cast<std::size_t>(std::clamp(a, 0.0, static_cast<double>(column.size() - 1)))];
}

double evaluate(Op op, double a, double b, double c) {
  using namespace boost::math::policies;
  using Quiet = policy<pole_error<ignore_error>, domain_error<ignore_error>, overflow_error<ignore_error>,
                       rounding_error<ignore_error>>;
  int sign = 0;
  // clang-format off
  switch (op) {
    case Op::add: return a + b;
    case Op::subtract: return a - b;
    case Op::multiply: return a * b;
    case Op::divide: return a / b;
    case Op::negate: return -a;
    case Op::less: return a < b ? 1 : 0;
    case Op::less_equal: return a <= b ? 1 : 0;
    case Op::equal: return a == b ? 1 : 0;
    case Op::choose: return a == 0 ? c : b;
    case Op::min: return a < b || std::isnan(a) ? a : b;
    case Op::max: return b < a || std::isnan(a) ? a : b;
    case Op::abs: return std::abs(a);
    case Op::sqrt: return std::sqrt(a);
    case Op::pow: return std::pow(a, b);
    case Op::exp: return std::exp(a);
    case Op::log: return std::log(a);
    case Op::log10: return std::log10(a);
    case Op::sin: return std::sin(a);
    case Op::cos: return std::cos(a);
    case Op::tan: return std::tan(a);
    case Op::asin: return std::asin(a);
    case Op::acos: return std::acos(a);
    case Op::atan: return std::atan(a);
    case Op::atan2: return std::atan2(a, b);
    case Op::sinh: return std::sinh(a);
    case Op::cosh: return std::cosh(a);
    case Op::tanh: return std::tanh(a);
    case Op::erf: return std::erf(a);
    case Op::erfc: return std::erfc(a);
    case Op::lgamma: return ::lgamma_r(a, &sign);  // std::lgamma writes a global
    case Op::digamma: return boost::math::digamma(a, Quiet());
    case Op::floor: return std::floor(a);
    case Op::mod: return std::fmod(a, b) + (std::fmod(a, b) < 0 ? b : 0);
    case Op::power_of_two: return std::bit_cast<double>(std::bit_cast<std::uint64_t>(a + (0x1p52 + 1023)) << 52U);
    case Op::exponent: return static_cast<double>(std::bit_cast<std::uint64_t>(a) >> 52U) - 1023;
    default: throw std::logic_error("this operation has no value of its own");
  }
  // clang-format on
}

}  // namespace tercafs
