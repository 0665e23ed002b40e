#include "comparison/language/functions.hpp"

#include <algorithm>

namespace tercafs {
namespace {

template <Op kOp>
Term unary(Term a, Node /*last*/) {
  return a.apply(kOp);
}

template <Op kOp>
Term binary(Term a, Node b) {
  return a.apply(kOp, b);
}

constexpr std::array<Function, 28> kFunctions{{
    {"abs", 1, unary<Op::abs>},
    {"sqrt", 1, unary<Op::sqrt>},
    {"exp", 1, unary<Op::exp>},
    {"ln", 1, unary<Op::log>},
    {"log", 1, unary<Op::log>},
    {"log10", 1, unary<Op::log10>},
    {"sin", 1, unary<Op::sin>},
    {"cos", 1, unary<Op::cos>},
    {"tan", 1, unary<Op::tan>},
    {"asin", 1, unary<Op::asin>},
    {"acos", 1, unary<Op::acos>},
    {"atan", 1, unary<Op::atan>},
    {"sinh", 1, unary<Op::sinh>},
    {"cosh", 1, unary<Op::cosh>},
    {"tanh", 1, unary<Op::tanh>},
    {"erf", 1, unary<Op::erf>},
    {"erfc", 1, unary<Op::erfc>},
    {"lgamma", 1, unary<Op::lgamma>},
    {"flr", 1, unary<Op::floor>},
    {"floor", 1, unary<Op::floor>},
    {"atan2", 2, binary<Op::atan2>},
    {"min", 2, binary<Op::min>},
    {"max", 2, binary<Op::max>},
    {"mod", 2, binary<Op::mod>},
    {"ceil", 1, [](Term a, Node) { return -(-a).apply(Op::floor); }},
    {"heav", 1, [](Term a, Node) { return a.with(0).apply(Op::less_equal, a); }},
    {"sign", 1, [](Term a, Node) { return a.with(0).apply(Op::less, a) - a.apply(Op::less, Graph::kZero); }},
    {"not", 1, [](Term a, Node) { return a.apply(Op::equal, Graph::kZero); }},
}};

}  // namespace

const Function* find_function(std::string_view name) {
  const auto* const found = std::ranges::find(kFunctions, name, &Function::name);
  return found == kFunctions.end() ? nullptr : found;
}

Strings function_names() {
  Strings names;
  for (const Function& function : kFunctions) names.emplace_back(function.name);
  return names;
}

bool is_unsupported_function(std::string_view name) {
  static const Strings names{"ishift", "int", "poisson", "besselj", "bessely", "besseli", "hom_bcs"};
  return find_name(names, name).has_value();
}

}  // namespace tercafs
