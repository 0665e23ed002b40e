#pragma once

#include <algorithm>

#include "comparison/language/model.hpp"

namespace tercafs {

/// The column of a varied input, told apart from that of the same variable and from the table's `own`
/// columns.
inline std::string varied_heading(const Model& model, std::size_t input, const Strings& own) {
  const std::string& name = model.names[input];
  if (input < model.variables) return name + "_start";
  return std::ranges::count(own, name) > 0 ? name + "_value" : name;
}

}  // namespace tercafs
