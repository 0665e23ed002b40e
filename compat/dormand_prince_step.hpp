#pragma once

#include "comparison/engine/program.hpp"
#include "comparison/language/model.hpp"

namespace tercafs {

/// One trial step of Dormand and Prince's method, as a program, for those who drive a Machine
/// themselves. It knows nothing of switches, events or delays.
///
/// A variable whose rate is a multiple of itself is integrated as u = ln|x|. It then cannot change sign, and
/// keeps its relative accuracy in a trough of any depth.
struct DormandPrinceStep {
  DormandPrinceStep(const Model& model, double tolerance);

  // The inputs after the model's own.
  [[nodiscard]] std::size_t step_input() const { return first_; }
  /// The sign of a logarithmic variable, or the absolute tolerance of any other.
  [[nodiscard]] std::size_t extra_input(std::size_t variable) const { return first_ + 1 + variable; }

  enum Output : std::size_t { squared_error, step_factor, squared_stiffness, kFirstOfVariables };
  /// With s the fraction of the step and r = 1 - s, y(s) = y + s (change + r (first + s (second + r third))).
  enum Part : std::size_t { change, first, second, third, slope, kParts };
  static std::size_t output(std::size_t variable, Part part) {
    return kFirstOfVariables + variable * kParts + part;
  }

  std::vector<bool> logarithmic;
  Program program;

 private:
  std::size_t first_;
};

}  // namespace tercafs
