#pragma once

#include <algorithm>

#include "comparison/language/model.hpp"

// When an event is due, for every method. Each finds the sides of 0 that a condition is on in its own way.
namespace tercafs {

/// A side is the sign of the event's condition, or NaN if it has none.
struct EventRule {
  int direction = 1;
  bool only_jumps = false;  ///< the condition is constant between its jumps, as t > 5 is
  /// The event sets its condition to a value, as n = 80 does at n = 80. If that value is 0, the condition
  /// counts as being on the waiting side, so the event is due again as soon as it moves on.
  bool pins = false;

  [[nodiscard]] int waiting_side() const { return -direction; }
  [[nodiscard]] bool is_due_at_start(double side) const { return direction == 0 && side == 0; }
  /// `crossed` says that the condition moved through 0, and did not jump over it.
  [[nodiscard]] bool is_due(double from, double to, bool crossed) const;
};

/// `graph` holds the events, and has the model's inputs.
std::vector<EventRule> event_rules(const Model& model, const Graph& graph, const std::vector<Event>& events);

/// Throws an InputError if an event's condition has an equality, such as t == 5, that holds for no time at
/// all.
void refuse_fleeting_equality(const Model& model);

/// Whether a condition is 0 but for its rounding error, `noise`, as sin(2 pi t) is at t = 3.
bool is_rounded_zero(double value, double noise);

/// A condition on the state that comes to 0 with no speed, as n - K does in logistic growth, has only been
/// put there by the errors of the steps. It must go beyond 0 by this share of its terms to count as crossing.
inline double resting_share(double tolerance) { return std::clamp(10 * tolerance, 1e-9, 1e-6); }

/// A time such as 10.999999999999998 is taken as 11, so that an event sees the year that it is meant for.
/// `gap` is the rounding of the time.
double rounded_time(double time, double gap);

}  // namespace tercafs
