#pragma once

#include "comparison/language/model.hpp"

namespace tercafs::adaptive {

/// What an expression varies with between two switches.
struct Uses {
  bool time = false, state = false, past = false;

  [[nodiscard]] bool any() const { return time || state || past; }
  friend Uses operator|(Uses a, Uses b) { return {a.time || b.time, a.state || b.state, a.past || b.past}; }
};

/// A discontinuity, where a rate jumps or bends, or an event comes. The values of its switching function are
/// divided into cells, and its mode is the cell that the function is in.
struct Switch {
  enum class Kind {
    sign,       ///< the mode is -1, 0 or 1
    floor,      ///< a whole number
    segment,    ///< of a table
    event,      ///< the sign of an event's condition
    breakpoint  ///< between which two of the run's breakpoints a delay reads
  };

  Kind kind = Kind::sign;
  Node function = Graph::kZero;
  Uses uses{};
  Node knots = Graph::kZero;  ///< of a segment
  bool jumps = false;         ///< and does not only bend, as abs, min and max do

  [[nodiscard]] bool is_in_rates() const { return kind != Kind::event && kind != Kind::breakpoint; }
};

/// A model made smooth: each comparison, floor, mod, abs, min, max and table reads its outcome from a mode,
/// which is an input and is held through a step. A mode of NaN is live, and follows its switching function.
struct SmoothModel {
  /// Adds to the model's events one for each variable that falls through `extinct_below`, if that is above 0.
  SmoothModel(const Model& model, double extinct_below);

  // The inputs after the model's own.
  [[nodiscard]] std::size_t scale_input(std::size_t variable) const { return first_input + variable; }
  [[nodiscard]] std::size_t mode_input(std::size_t which) const { return scale_input(rates.size()) + which; }
  [[nodiscard]] std::size_t input_count() const { return mode_input(switches.size()); }
  [[nodiscard]] Nodes switching_functions() const;

  Graph graph;
  std::size_t first_input;

  /// A variable whose rate is a multiple of itself is followed as u, where x = scale exp(u). It then cannot
  /// change sign, and keeps its relative accuracy in a trough of any depth. The rates, switching functions
  /// and lags are in these terms.
  std::vector<bool> logarithmic;
  Nodes rates;
  std::vector<Switch> switches;
  /// Of the model's inputs: t, and any variable that only keeps time.
  std::vector<bool> clocks;

  std::vector<Event> events;  ///< in the model's own terms
  std::vector<std::size_t> switch_of_event, switch_of_delay;
  /// For a condition that curves in time: the switch at which it turns, and so may touch 0 without crossing.
  std::vector<std::optional<std::size_t>> turn_of_event;
  Nodes lags;
};

}  // namespace tercafs::adaptive
