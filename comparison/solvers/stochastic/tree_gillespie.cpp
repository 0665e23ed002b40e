#include <fmt/format.h>

#include <algorithm>
#include <boost/random/exponential_distribution.hpp>
#include <cmath>

#include "comparison/solvers/events/event_solver.hpp"
#include "comparison/solvers/single_runs.hpp"
#include "comparison/solvers/stochastic/count_stops.hpp"
#include "comparison/solvers/stochastic/rate_table.hpp"

namespace tercafs {
namespace {

double thousandth_of_run(const RunOptions& options) {
  return std::max(1e-100, (options.times.back() - options.times.front()) / 1000);
}

/// Gillespie's direct method over a RateTable. A reaction whose rate depends on t is picked at its bound, and
/// then happens with the chance of rate over bound (thinning), which is exact. Waits have no memory, so one
/// that passes the end of a window or an event is simply drawn again from there.
class TreeGillespie final : public EventSolver, private Course {
 public:
  TreeGillespie(const Model& model, const RunOptions& options)
      : EventSolver(model, options, thousandth_of_run(options)),
        table_(model, thousandth_of_run(options)),
        inputs_(table_.inputs()),
        events_use_counts_(finder_ && finder_->depends_on_state()) {}

 private:
  double at(std::size_t input, double /*time*/) override { return inputs_[input]; }
  Interval range(std::size_t input, Interval /*times*/) override { return {inputs_[input], inputs_[input]}; }
  [[nodiscard]] double slack(double time) const {
    return 1e-12 * (std::abs(time) + thousandth_of_run(options_));
  }

  void run_one(std::span<const double> values, Trajectory& run) override {
    if (!start(values, run)) return;
    const double end = options_.times.back();
    while (!run.stop) {
      const double wait =
          boost::random::exponential_distribution<double>()(random_) / table_.weights().total();
      const double next = wait < window_end_ - now_ ? now_ + wait : window_end_;
      if (events_use_counts_) look_for_event(std::min(next, end));

      if (next < std::min(window_end_, event_time_) && next <= end) {
        if (next > next_row_) add_rows_before(next, run);
        now_ = next;
        react(run);
      } else if (event_time_ <= next && event_time_ < kInfinity) {
        add_rows_before(event_time_ - slack(event_time_), run);
        now_ = event_time_;
        fire(run);
      } else if (next < end) {
        add_rows_before(next, run);
        now_ = next;
        open_window(2 * window_length_, run);
      } else {
        return add_rows_before(kInfinity, run);
      }
    }
  }

  bool start(std::span<const double> values, Trajectory& run) {
    now_ = next_row_ = options_.times[0];
    std::ranges::copy(values, inputs_.begin());
    run.stop = CountStops::round_starts(model_, now_, inputs_.data(), 1);
    inputs_[model_.time_input()] = now_;
    if (!run.stop) start_events(inputs_, run);
    if (run.stop) return false;

    add_rows_before(std::nextafter(now_, kInfinity), run);
    settle(inputs_);
    window_end_ = event_time_ = kInfinity;
    window_length_ = 1;
    windows_ = 0;
    start_afresh(run);
    return true;
  }

  /// After the start or an event, when anything may have changed.
  void start_afresh(Trajectory& run) {
    if (run.stop) return;
    if (!table_.update() || table_.has_timed()) mend_weights(run);
    if (finder_ && !events_use_counts_) look_for_event(options_.times.back());
  }

  void look_for_event(double until) {
    const double end = options_.times.back();
    const auto found = finder_->search(*this, until < end ? until : end + slack(end));
    event_time_ = found ? std::clamp(*found, now_, std::max(now_, until)) : kInfinity;
  }

  void fire(Trajectory& run) {
    inputs_[model_.time_input()] = now_;
    fire_events(inputs_, run);
    start_afresh(run);
  }

  /// A count that an event leaves between two whole numbers goes to one of them by chance, keeping its mean.
  void settle(std::span<double> inputs) override {
    for (double& count : inputs.first(model_.variables)) {
      const auto whole = whole_count(count);
      count = whole ? *whole : std::floor(count + random_.uniform());
      if (count < options_.extinct_below) count = 0;
    }
  }

  void react(Trajectory& run) {
    const SumTree& weights = table_.weights();
    std::size_t picked = 0;
    do picked = weights.find(random_.uniform() * weights.total());
    while (weights[picked] == 0);
    if (table_.is_timed(picked) && !accepts(picked, run)) return;
    if (static_cast<double>(run.steps) >= options_.max_events) return cut_off(run);
    ++run.steps;

    if (events_use_counts_) {
      inputs_[model_.time_input()] = now_;
      before_reaction_.assign(inputs_.begin(), inputs_.end());
    }
    const auto& changes = model_.reactions[picked].changes;
    for (const auto& [i, change] : changes) {
      double& count = inputs_[i];
      count += change;
      if (count < options_.extinct_below && options_.extinct_below > 1) count = 0;
      if (count < 0 || count > kLargestCount) return refuse_count(i, run);
    }
    if (events_use_counts_) {
      finder_->jump(before_reaction_, inputs_, true);
      if (finder_->has_due()) return fire(run);
    }

    // A rate that depends on two of the variables is right only after the second update.
    bool usable = true;
    for (const auto& change : changes) usable &= table_.update(change.first);
    if (!usable) mend_weights(run);
  }

  bool accepts(std::size_t reaction, Trajectory& run) {
    const double rate = table_.rate_at(reaction, now_);
    if (random_.uniform() * table_.weights()[reaction] < rate) return true;
    run.stop = check_rate(now_, reaction, rate);
    // The bounds were close for the counts that the window began with, and may be so no longer.
    if (!run.stop && ++rejections_ > 4 * table_.allowance()) open_window(window_length_, run);
    return false;
  }

  /// Either a rate is at fault, or the bounds need a new window.
  void mend_weights(Trajectory& run) {
    check_rates(false, run);
    if (!run.stop && table_.has_timed()) open_window(window_length_, run);
  }

  void check_rates(bool only_timed, Trajectory& run) {
    if (const auto faulty = table_.faulty_at(now_, only_timed))
      run.stop = check_rate(now_, *faulty, table_.rate_at(*faulty, now_));
  }

  void open_window(double length, Trajectory& run) {
    check_rates(true, run);
    if (++windows_ > options_.max_steps)
      run.stop =
          stop_at(StopReason::step_cap, now_,
                  fmt::format("the rates have been bounded over {:.0f} spans of time", options_.max_steps),
                  "Lower --until, or raise --max-steps");
    if (run.stop) return;
    window_end_ = table_.open_window(now_, length);
    window_length_ = window_end_ - now_;
    rejections_ = 0;
  }

  void add_rows_before(double time, Trajectory& run) {
    while (next_row_ < time) {
      inputs_[model_.time_input()] = next_row_;
      add_whole_row(run, inputs_);
      next_row_ = run.rows() < options_.times.size() ? options_.times[run.rows()] : kInfinity;
    }
  }

  void cut_off(Trajectory& run) const { run.stop = CountStops::too_many_events(now_, options_.max_events); }

  void refuse_count(std::size_t variable, Trajectory& run) const {
    run.stop = CountStops::out_of_range(now_, model_.names[variable], inputs_[variable]);
  }

  RateTable table_;
  std::span<double> inputs_;
  bool events_use_counts_;  ///< if no event's condition does, the next event is known in advance
  std::vector<double> before_reaction_;

  double now_ = 0, next_row_ = 0, event_time_ = kInfinity;
  double window_end_ = kInfinity, window_length_ = 1;
  double rejections_ = 0, windows_ = 0;
};

}  // namespace

std::unique_ptr<Solver> make_tree_gillespie(const Model& model, const RunOptions& options) {
  return std::make_unique<TreeGillespie>(model, options);
}

}  // namespace tercafs
