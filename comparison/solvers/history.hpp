#pragma once

#include <deque>

#include "comparison/engine/routine.hpp"
#include "comparison/language/model.hpp"
#include "comparison/solvers/piece.hpp"

namespace tercafs {

/// The past of a run, for the variables that a model delays.
class History {
 public:
  explicit History(const Model& model);

  /// Forgets the last run. `values` are Model::values of the next.
  void restart(std::span<const double> values, double start);
  /// Adds the next step, which holds until another starts. Where `scales[i]` is given and is not NaN,
  /// variable i is that times the exponential of its polynomial.
  void add(const Piece& piece, std::span<const double> scales = {});
  void drop_last() { steps_.pop_back(); }
  /// Frees the steps that ended before a time.
  void forget_before(double time);

  /// What delay number `delay` reads at `time`. It comes from a step that starts within `interval`, so that a
  /// jump at either end of it is not felt. An interval that ends at the start means the model's history.
  double value(std::size_t delay, double time, Interval interval);
  double value(std::size_t delay, double time) {
    return value(delay, time, time < start_ ? Interval{-kInfinity, start_} : Interval{start_, kInfinity});
  }
  /// When the step began that came `count` steps after the one at `time`. Infinite if it is yet to come.
  [[nodiscard]] double steps_after(double time, std::size_t count) const;

 private:
  struct Step {
    Piece piece;  ///< of the delayed variables only
    std::vector<double> scales;
  };
  /// The number of steps that start at or before a time.
  [[nodiscard]] std::size_t started_by(double time) const;

  const Model& model_;
  Routine before_start_;
  std::vector<double> start_inputs_;
  double start_ = 0;
  std::vector<std::size_t> kept_, place_of_delay_;
  std::deque<Step> steps_;
};

}  // namespace tercafs
