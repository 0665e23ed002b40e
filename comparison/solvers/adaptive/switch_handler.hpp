#pragma once

#include "comparison/solvers/adaptive/ties.hpp"
#include "comparison/solvers/events/event_actions.hpp"
#include "comparison/solvers/events/event_rules.hpp"

namespace tercafs::adaptive {

/// Decides what follows a switch: the new modes, the slides that begin or end, and the events that come.
class SwitchHandler {
 public:
  SwitchHandler(const Model& model, const RunOptions& options, const SmoothModel& smooth, Flow& flow,
                Cells& cells);

  /// Each of these may change the state, and leaves `trouble` set if the run cannot go on.
  void start(double time, State& state);
  /// Acts on the switch found at `time` in a piece, and returns the time to go on from.
  double pass(const Piece& piece, double time, State& state);
  /// Call after a step that met no switch.
  void tidy(double time, State& state);

  [[nodiscard]] std::vector<std::uint64_t> firings() const { return actions_.firings(); }

  std::optional<Trouble> trouble;

 private:
  struct Crossing {
    std::size_t which = 0;
    double from = 0, to = 0, level = 0;
    std::vector<Sides> surface{};  ///< if other switches share it
    bool is_tangled = false;
  };
  using Values = std::vector<double>;

  void read_switching_values(double time, const State& state);
  [[nodiscard]] std::vector<Crossing> crossings() const;
  void land_on(const Crossing& crossing, double time, double length, State& state);
  void follow_jumps(double time, const State& state);

  void join_ties(std::vector<Crossing>& crossed, double time, const State& state, double step);
  void begin_slides(const std::vector<Crossing>& crossed, double time, const State& state);
  void begin_slide(const Crossing& crossing, double time, const State& state);
  void review_slides(double time, const State& state);
  [[nodiscard]] bool follows_a_slide(std::size_t which) const;
  void check_chatter(const std::vector<Crossing>& crossed, double time, const State& state);

  [[nodiscard]] Values event_modes() const;
  void round_wraps(double time, const State& state);
  [[nodiscard]] bool is_at_rest(std::size_t which, double time, const State& state);
  void drop_resting(std::vector<Crossing>& crossed, double time, const State& state);
  void join_coincident(std::vector<Crossing>& crossed, double time, const State& state);
  void note_arrivals(const std::vector<Crossing>& crossed, double time, const State& state);
  void fire_events(Values before, const std::vector<Crossing>& crossed, double time, State& state);
  [[nodiscard]] double instant(double time) const;

  const Model& model_;
  const RunOptions& options_;
  const SmoothModel& smooth_;
  Flow& flow_;
  Cells& cells_;
  Ties ties_;
  std::vector<EventRule> rules_;
  EventActions actions_;

  Values switching_values_, noise_;
  double start_ = 0, last_switch_ = 0;
  std::vector<Crossing> chatter_;  ///< the crossings since time last moved on
};

}  // namespace tercafs::adaptive
