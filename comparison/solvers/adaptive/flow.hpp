#pragma once

#include <cmath>
#include <map>
#include <utility>

#include "comparison/solvers/adaptive/jacobian.hpp"
#include "comparison/solvers/adaptive/sliding.hpp"
#include "comparison/solvers/adaptive/smooth_model.hpp"
#include "comparison/solvers/history.hpp"

namespace tercafs::adaptive {

using State = std::vector<double>;  ///< the variables as they are followed: see SmoothModel::logarithmic

/// The equations that one run is on now: its parameters, modes, slides and past.
class Flow {
 public:
  Flow(const Model& model, const SmoothModel& smooth);

  /// Begins a run with every mode live, and returns its state.
  State restart(std::span<const double> values, double time);

  /// Each of these evaluates at a time and state. The result lasts until the next call.
  std::span<const double> rates(double time, std::span<const double> state);
  std::span<const double> switching_values(double time, std::span<const double> state);
  /// The rates of change of the switching functions, leaving out what comes through delays.
  std::span<const double> switching_rates(double time, std::span<const double> state);
  std::span<const double> rate_magnitudes(double time, std::span<const double> state);
  std::span<const double> switching_magnitudes(double time, std::span<const double> state);
  std::span<const double> switching_rate_magnitudes(double time, std::span<const double> state);
  /// The model's own inputs.
  std::span<const double> model_inputs(double time, std::span<const double> state);
  void jacobian(double time, std::span<const double> state, MatrixEntries& entries);

  [[nodiscard]] double value(std::size_t variable, double followed) const {
    return smooth_.logarithmic[variable] ? scales_[variable] * std::exp(followed) : followed;
  }
  /// Changes a variable or a parameter.
  void assign(std::size_t input, double value, State& state);
  /// Brings logarithms back to 0 where they have strayed, since they are most exact there.
  void recentre(State& state);

  [[nodiscard]] double& mode(std::size_t which) { return inputs_[smooth_.mode_input(which)]; }
  [[nodiscard]] std::vector<Slide>& slides() { return slides_; }
  [[nodiscard]] std::span<const double> inputs() const { return inputs_; }
  [[nodiscard]] Jacobian& exact_jacobian();

  /// What depends on a switch's mode.
  struct Reach {
    std::vector<std::size_t> rates;  ///< those of the switching functions follow those of the variables
    std::vector<std::size_t> switches;
  };
  const Reach& reach_of(std::size_t which);

  // The past, of a model with delays.
  [[nodiscard]] History& history() { return history_; }
  void remember(const Piece& piece) { history_.add(piece, scales_); }
  /// Notes a jump, now, in derivative number `order` of the solution, so that each delay stops at its echo.
  void add_break(double time, int order);
  [[nodiscard]] const std::vector<double>& breaks() const { return breaks_; }
  [[nodiscard]] int order_of_break(std::size_t index) const { return break_orders_[index]; }
  /// The shortest lag since the last call, leaving out lags of 0.
  double take_shortest_lag() { return std::exchange(shortest_lag_, kInfinity); }

 private:
  void load(double time, std::span<const double> state);
  std::span<const double> rates_and_switching_rates();
  void difference_jacobian(double time, std::span<const double> state, MatrixEntries& entries);

  const Model& model_;
  const SmoothModel& smooth_;
  Graph graph_;
  Nodes all_rates_;
  std::map<std::size_t, Reach> reaches_;
  std::vector<double> inputs_, model_inputs_;
  std::vector<double> scales_;  ///< NaN for a variable that is not logarithmic
  Routine rates_, switching_values_, with_switching_rates_, lags_, switching_magnitudes_;
  std::optional<Routine> rate_magnitudes_, all_rate_magnitudes_;
  std::optional<Jacobian> jacobian_;

  std::vector<Slide> slides_;
  FilippovRates filippov_;

  History history_;
  std::vector<double> breaks_;
  std::vector<int> break_orders_;
  double shortest_lag_ = kInfinity;
};

/// The interval between two of some ascending points that has `count` of them at or below it.
Interval segment_of(std::span<const double> points, double count);

}  // namespace tercafs::adaptive
