#pragma once

#include <functional>
#include <optional>
#include <span>

#include "common/text_table.hpp"
#include "comparison/analysis/long_run/cycle.hpp"
#include "comparison/solvers/ensemble.hpp"

namespace tercafs {

/// What was simulated, and the table in which a model's theory is set beside it.
struct Evidence {
  const Model& model;
  const RunOptions& options;
  const Trajectory& run;
  const Ensemble* ensemble = nullptr;
  std::uint64_t stream = 0;
  TextTable table{"Theory beside simulation", {"quantity", "theory", "simulation"}};

  /// At the last row: the time since the start, and the run's value or the ensemble's mean.
  [[nodiscard]] double elapsed() const { return options.times[last_row()] - options.times[0]; }
  [[nodiscard]] double final_value(std::size_t column) const {
    return ensemble != nullptr ? last_spread(column).mean : run.last()[column];
  }
  [[nodiscard]] const Spread& last_spread(std::size_t column) const {
    return ensemble->at(last_row(), column);
  }
  [[nodiscard]] std::size_t last_row() const {
    return (ensemble != nullptr ? ensemble->rows() : run.rows()) - 1;
  }
  /// None for an ensemble, or a run that stopped.
  [[nodiscard]] std::optional<Cycle> cycle() const;
  [[nodiscard]] bool all_positive(std::initializer_list<std::string_view> names) const;

  /// Either number may be missing.
  void add(const std::string& quantity, double theory, double simulation = kMissing);
  void add(const std::string& quantity, const std::string& theory, const std::string& simulation = "") {
    table.rows.push_back({quantity, theory, simulation});
  }
  /// Sets the final values beside those the model should settle at.
  void add_resting_state(std::initializer_list<double> state);
};

/// What is known of a built-in model. For any other, only the measured cycle.
TextTable theory_table(Evidence evidence);

/// A quantity that the model's equations conserve, as a function of a row. Empty if none is known.
std::function<double(std::span<const double>)> first_integral(const Model& model);

}  // namespace tercafs
