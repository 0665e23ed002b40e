#include "common/range.hpp"

#include <fmt/format.h>

namespace tercafs {

std::string Range::describe() const {
  const std::string noun = whole ? "a whole number " : "";
  if (std::isinf(low)) return "a finite number";
  if (std::isinf(high)) return noun + fmt::format("{} {}", excludes_low ? "above" : "at least", low);
  if (excludes_low) return noun + fmt::format("above {} and at most {}", low, high);
  return noun + fmt::format("from {} to {}", low, high);
}

}  // namespace tercafs
