#pragma once

#include "comparison/analysis/continuation/bifurcation.hpp"
#include "comparison/analysis/continuation/changes.hpp"

namespace tercafs::steady {

constexpr std::size_t kMostFollowedVariables = 100;

/// The equilibria of a model over a range of one input.
struct Continuation {
  std::size_t input = 0;  ///< its place in Model::names
  double low = 0, high = 0;
  std::vector<Branch> branches{};  ///< they run on beyond the range, and are sampled finely within it
  std::vector<Change> changes{};   ///< within the range, in order
  std::vector<BifurcationDiagram::Slice> slices{};
  bool has_lines = false;         ///< of equilibria, which are not followed
  bool has_line_at_zero = false;  ///< a map has a line of equilibria at an input of 0, inside the range
  Strings warnings{};

  [[nodiscard]] bool crosses_line_at_zero() const { return has_line_at_zero && !has_lines; }
};

/// Follows every branch that it finds between the least and the greatest of `values`, and gives a slice at
/// each. The input is a parameter, or a start that sets a conserved total.
Continuation follow_equilibria(const Model& model, std::size_t input, const Vector& values);

}  // namespace tercafs::steady
