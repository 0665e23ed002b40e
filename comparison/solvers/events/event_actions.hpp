#pragma once

#include <functional>

#include "common/errors.hpp"
#include "comparison/engine/routine.hpp"
#include "comparison/solvers/run_options.hpp"

namespace tercafs {

/// Why a run cannot go on, in the parts that Solver::stop_at takes.
struct Trouble {
  StopReason reason = StopReason::none;
  std::string cause{}, remedy{};
};

/// Carries out the events of a run for any method: it counts them, and checks what they assign.
class EventActions {
 public:
  /// What tells a method that an event has no end: it comes more than `most` times, each within `gap` of the
  /// last.
  struct ZenoLimit {
    double gap = 0;
    int most = 1;
  };
  using Assign = std::function<void(std::size_t input, double value)>;

  /// `events` are the model's and then any of the solver's own, which are not counted. They are in `graph`.
  EventActions(const Model& model, const RunOptions& options, Graph graph, const std::vector<Event>& events);

  void restart();
  /// Call before the events that are due together, and those that they set off.
  void begin_chain() { ++chain_; }
  /// Works out the event's values from the model's inputs, and hands each to `assign`.
  [[nodiscard]] std::optional<Trouble> fire(std::size_t event, std::span<const double> inputs, ZenoLimit zeno,
                                            const Assign& assign);
  /// Of each of the model's events.
  [[nodiscard]] std::vector<std::uint64_t> firings() const;

 private:
  struct FiringRecord {
    std::uint64_t firings = 0, last_chain = 0;
    double last_time = -kInfinity;
    int in_succession = 0;
  };

  std::optional<Trouble> count(std::size_t event, double time, ZenoLimit zeno);
  [[nodiscard]] std::optional<Trouble> check(std::size_t event, std::size_t input, double value) const;
  [[nodiscard]] Trouble blame(std::size_t event, StopReason reason, std::string_view deed,
                              std::string remedy) const;

  const Model& model_;
  const RunOptions& options_;
  const std::vector<Event>& events_;
  std::vector<Routine> assignments_;
  std::vector<FiringRecord> records_;
  std::uint64_t chain_ = 0;
};

}  // namespace tercafs
