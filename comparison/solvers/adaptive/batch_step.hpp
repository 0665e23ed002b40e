#pragma once

#include "comparison/engine/program.hpp"
#include "comparison/solvers/adaptive/adaptive.hpp"

namespace tercafs::adaptive {

/// One adaptive step of a smooth model, with its control, as a program. A run that is at its end, or that
/// needs the careful solver, stays as it is.
///
/// The guard is negative once a run has passed its next row or has stopped moving.
class BatchStep {
 public:
  /// The inputs after the model's own.
  enum Field : std::size_t {
    length,
    steps,
    stiff_streak,
    moving,
    end,
    longest,
    most_steps,
    next_row,
    last_time,
    last_length,
    kFields
  };
  /// Then these, for each variable.
  enum Part : std::size_t { slope, size, peak, last_value, kParts };

  /// With `keeps_stages`, the outputs are the step times the rate at each stage, by variable, and the `last_`
  /// inputs are kept.
  BatchStep(const Model& model, const SmoothModel& smooth, const RunOptions& options, bool keeps_stages);

  [[nodiscard]] std::size_t input(Field field) const { return first_ + field; }
  [[nodiscard]] std::size_t input(std::size_t variable, Part part) const {
    return first_ + kFields + variable * kParts + part;
  }

  Program program;

 private:
  std::size_t first_;
};

}  // namespace tercafs::adaptive
