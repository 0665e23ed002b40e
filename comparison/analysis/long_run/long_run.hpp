#pragma once

#include "common/data_frame.hpp"
#include "common/text_table.hpp"
#include "comparison/solvers/run_options.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// What runs from the model's start go on doing, as one input goes from `from` to `to`: for each of the first
/// four variables, the lines to draw. A flow gives the extremes of its swings. A map gives the states it
/// visits, and a seasonal model those at the start of each season. Equilibria are left out unless the model
/// uses t.
std::vector<std::vector<Line>> long_run_lines(const Model& model, const RunOptions& options,
                                              std::size_t input, double from, double to, std::size_t threads);

/// The long run of a seasonal model, which has no branches of equilibria, against one input.
struct SeasonalSurvey {
  DataFrame states{};     ///< for each value, the period and the state at the start of each season
  TextTable stretches{};  ///< the regime over each stretch of the values
  std::optional<Figure> orbit_diagram{};
};

/// Runs the model once at each value. A diagram adds runs in the gaps between them.
SeasonalSurvey survey_seasons(const Model& model, const RunOptions& options, std::size_t input,
                              const std::vector<double>& values, bool with_diagram, std::size_t threads);

}  // namespace tercafs
