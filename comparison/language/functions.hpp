#pragma once

#include <string_view>

#include "common/text.hpp"
#include "comparison/engine/graph.hpp"

namespace tercafs {

/// A maths function of model files.
struct Function {
  std::string_view name;
  std::size_t arguments;
  Term (*build)(Term first, Node last);
};

/// By its name in lower case; null if there is none.
const Function* find_function(std::string_view name);
Strings function_names();
/// One of XPPAUT's that is refused by name.
bool is_unsupported_function(std::string_view name);

}  // namespace tercafs
