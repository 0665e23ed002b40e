#pragma once

#include <utility>

#include "common/range.hpp"
#include "comparison/engine/routine.hpp"
#include "comparison/solvers/events/event_rules.hpp"
#include "comparison/solvers/piece.hpp"

namespace tercafs {

/// How a run's inputs change over a stretch of time in which nothing jumps.
class Course {
 public:
  virtual ~Course() = default;
  /// For any input but t.
  virtual double at(std::size_t input, double time) = 0;
  virtual Interval range(std::size_t input, Interval times) = 0;
};

/// Follows the sign of each event's condition through one run, and says which events are due. It serves the
/// methods whose steps are not chosen by error: euler, rk4, map and ssa.
class EventFinder {
 public:
  /// `unit` is a time that is short beside the run, such as its step.
  EventFinder(const Model& model, double unit);

  /// Starts a run from all of the model's inputs.
  void restart(std::span<const double> inputs);
  /// Goes on from where the last search ended, to `end` or to the first time that makes an event due.
  std::optional<double> search(Course& course, double end);
  /// Notes a sudden change of the inputs. If it stands for a movement, as a map's step does, then passing
  /// over 0 counts as reaching it.
  void jump(std::span<const double> before, std::span<const double> after, bool is_movement);
  /// The events that are due, in the order of the file. They are then no longer due.
  std::vector<std::size_t> take_due();
  [[nodiscard]] bool has_due() const { return !due_.empty(); }
  /// Call after the jump that an event made.
  void note_firing(std::size_t event);

  [[nodiscard]] bool depends_on_state() const { return !used_.empty() && used_[0] < model_.variables; }

 private:
  struct Trigger {
    EventRule rule;
    int side = 0;         ///< the sign of the condition
    bool pinned = false;  ///< the event left it at 0, so that it is due again if it moves on
    int false_leads = 0;  ///< instants at which the bounds held 0, since the sign last changed
    int doubts = 0;       ///< stretches in which they did, within the last unit of time
    bool moves_with_state = false;
    double band = 0;              ///< it rests at 0, and keeps its side until it is this far beyond
    double turns_at = kInfinity;  ///< it is about to touch 0, and keeps its side until then
  };

  /// The conditions at one moment, and their sides of 0 when rounding is forgiven.
  struct Reading {
    std::vector<double> values, noises;
    std::vector<int> sides;
  };

  void load(Course& course, double time);
  Reading conditions_at(Course& course, double time);
  [[nodiscard]] int side_in(const Reading& reading, std::size_t event) const;
  bool pass_over(Course& course, Interval times);
  [[nodiscard]] double next_turn() const;
  bool waits_for_turn(Course& course, std::size_t event, const Reading& now);
  bool comes_to_rest(Course& course, std::size_t event, const Reading& now);
  void look_closely(Course& course, double time);
  void interpret(std::span<const double> with_sizes, Reading& reading) const;
  void read_sides(std::span<const double> inputs, Reading& reading);
  std::span<const double> without_jumps(std::span<const double> before, std::span<const double> after);
  std::span<const double> without_jumps(Course& course, Interval times);
  void move(std::size_t event, int side, bool crossed);
  /// The rounding of a time.
  [[nodiscard]] double resolution(double time) const;

  const Model& model_;
  double unit_;
  Graph graph_;
  Nodes conditions_;
  std::vector<std::size_t> used_;  ///< by the conditions
  Routine with_sizes_, at_start_, held_, bounds_, bends_;
  std::vector<double> inputs_;  ///< the model's inputs or their lower bounds, then their upper bounds

  std::vector<Trigger> triggers_;
  std::vector<std::size_t> due_;
  std::vector<double> pending_;  ///< the ends of the stretches still to search, the nearest last
  Reading before_, after_;
  std::size_t doubted_ = 0;  ///< the event that last kept a stretch from being passed over
  double reached_ = 0, doubted_since_ = 0;
  int close_looks_ =
      0;  ///< still to take, since the sign of a condition that has just come to 0 is only rounding
};

}  // namespace tercafs
