#pragma once

#include "comparison/solvers/adaptive/adaptive.hpp"
#include "comparison/solvers/adaptive/error_floors.hpp"
#include "comparison/solvers/adaptive/switch_handler.hpp"
#include "comparison/solvers/adaptive/switch_locator.hpp"

namespace tercafs::adaptive {

/// Follows one run at a time, stopping at every switch and event. Rows are interpolated, so they never change
/// the steps taken.
class CarefulSolver : public Solver {
 public:
  CarefulSolver(const Model& model, const RunOptions& options, SmoothModel smooth);

  /// Takes a run from wherever it is to its end or its stop.
  void finish(const Handover& from, Trajectory& run);

 private:
  [[nodiscard]] std::size_t capacity() const override { return 1; }
  std::size_t advance(const Batch& batch) override;

  void begin(const Handover& from);
  void take_step();
  [[nodiscard]] double next_length();
  void attempt();
  void attempt_with_live_modes();
  void attempt_with_delays();
  const Piece& piece();
  [[nodiscard]] bool stays_positive(const State& after);
  void accept(double time, State& after, bool at_switch);
  void write_rows_before(double time);
  [[nodiscard]] double row_slack(double time) const;
  [[nodiscard]] Stop check(double time, const State& state);
  void check_stiffness();
  bool settle_at_zero();
  void check_progress();
  void stop(StopReason reason, std::string_view cause, std::string_view remedy);

  const SmoothModel smooth_;
  Flow flow_;
  Cells cells_;
  SwitchLocator locator_;
  SwitchHandler handler_;
  Allowance allowance_;
  ErrorFloors floors_;
  std::unique_ptr<Stepper> explicit_, implicit_;
  bool lags_are_fixed_ = true, history_varies_ = false;

  // Of the run under way.
  Trajectory* run_ = nullptr;
  Stepper* stepper_ = nullptr;
  Step step_;
  Piece piece_;
  bool has_piece_ = false;
  State within_;
  std::vector<double> row_;
  double end_ = 0, wanted_length_ = 0, shortest_lag_ = kInfinity;
  int rejections_ = 0;
  double stiff_streak_ = 0;
  std::uint64_t stiff_steps_ = 0;
};

}  // namespace tercafs::adaptive
