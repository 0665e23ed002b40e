#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "comparison/solvers/dormand_prince_step.hpp"
#include "comparison/solvers/methods.hpp"

namespace tercafs {
namespace {

/// Each lane keeps its own time and step. Rows are interpolated, so they never change the steps taken.
class DormandPrince : public Solver {
 public:
  DormandPrince(const Model& model, const RunOptions& options, std::size_t runs)
      : Solver(model, options),
        step_(model, options.tolerance),
        machine_(step_.program, runs),
        stiff_steps_(machine_.lanes()),
        state_(model.variables),
        longest_((options.times.back() - options.times[0]) / (model.uses_time() ? 1000 : 20)) {}

 private:
  using Step = DormandPrinceStep;
  static constexpr std::uint64_t kStiffSteps = 50'000;

  [[nodiscard]] std::size_t capacity() const override { return machine_.lanes(); }
  double& time(std::size_t lane) { return machine_.input(model_.time_input())[lane]; }
  double& length(std::size_t lane) { return machine_.input(step_.step_input())[lane]; }
  double& extra(std::size_t i, std::size_t lane) { return machine_.input(step_.extra_input(i))[lane]; }
  [[nodiscard]] double part(std::size_t i, Step::Part which, std::size_t lane) const {
    return machine_.output(Step::output(i, which))[lane];
  }

  std::size_t advance(const Batch& batch) override {
    machine_.live() = Lanes::first(batch.runs.size());
    for (std::size_t lane = 0; lane < batch.runs.size(); ++lane)
      start(lane, values_of(batch, lane), batch.runs[lane]);
    machine_.prepare();
    while (!machine_.live().empty()) {
      machine_.run();
      machine_.live().for_each([&](std::size_t lane) {
        Trajectory& run = batch.runs[lane];
        judge_step(lane, run);
        if (run.stop || run.rows() == options_.times.size()) machine_.live().remove(lane);
      });
    }
    return batch.runs.size();
  }

  void start(std::size_t lane, std::span<const double> values, Trajectory& run) {
    machine_.load(lane, values);
    double least = 1;
    for (const double value : values.first(model_.variables))
      least = value == 0 ? least : std::min(least, std::abs(value));
    for (std::size_t i = 0; i < model_.variables; ++i) {
      const double value = values[i];
      extra(i, lane) = !step_.logarithmic[i] ? absolute_tolerance(value == 0 ? least : value)
                       : value == 0          ? 0
                                             : std::copysign(1, value);
      if (step_.logarithmic[i] && value != 0) machine_.input(i)[lane] = std::log(std::abs(value));
    }
    time(lane) = options_.times[0];
    length(lane) = longest_ * 1e-3;
    stiff_steps_[lane] = 0;
    while (run.rows() < options_.times.size() && options_.times[run.rows()] == time(lane))
      add_row(run, model_.variables, values.data(), 1);
    if (run.rows() == options_.times.size()) machine_.live().remove(lane);
  }

  /// A share of the largest size a variable has had, so that no choice of units changes the accuracy.
  [[nodiscard]] double absolute_tolerance(double size) const {
    return std::max(1e-3 * options_.tolerance * std::abs(size), 1e-300);
  }

  /// Puts into state_ the variables at a fraction of the step just tried.
  void interpolate(std::size_t lane, double s) {
    for (std::size_t i = 0; i < model_.variables; ++i) {
      const double curve = part(i, Step::first, lane) +
                           s * (part(i, Step::second, lane) + (1 - s) * part(i, Step::third, lane));
      const double value = machine_.input(i)[lane] + s * (part(i, Step::change, lane) + (1 - s) * curve);
      state_[i] = step_.logarithmic[i] ? extra(i, lane) * std::exp(value) : value;
      if (model_.positive && state_[i] < options_.extinct_below) state_[i] = 0;
    }
  }

  /// False if the step takes a population below 0. Stops the run if its own equation does so.
  bool stays_positive(std::size_t lane, Trajectory& run) {
    for (std::size_t i = 0; i < model_.variables && model_.positive; ++i) {
      const double before = machine_.input(i)[lane];
      const double after = before + part(i, Step::change, lane);
      if (step_.logarithmic[i] || after >= -extra(i, lane)) continue;
      if (before <= extra(i, lane) && part(i, Step::slope, lane) * longest_ < -1e3 * extra(i, lane))
        run.stop =
            stop_at(StopReason::negative, time(lane), model_.names[i] + " reached 0 and is still falling",
                    "Make every loss of it vanish when it is 0");
      return false;
    }
    return true;
  }

  void accept(std::size_t lane, Trajectory& run) {
    const double end = options_.times.back();
    const double from = time(lane);
    const double to = length(lane) >= end - from ? end : from + length(lane);
    bool large = false;
    for (std::size_t i = 0; i < model_.variables; ++i) {
      const double after = machine_.input(i)[lane] + part(i, Step::change, lane);
      large = large || (step_.logarithmic[i] ? after > 345 : std::abs(after) > kLargest);
    }
    for (std::size_t row = run.rows(); row < options_.times.size() && options_.times[row] <= to && !run.stop;
         ++row) {
      interpolate(lane, options_.times[row] == to ? 1 : (options_.times[row] - from) / length(lane));
      if (large) run.stop = check_state(options_.times[row], state_.data(), 1);
      if (!run.stop) add_row(run, model_.variables, state_.data(), 1);
    }
    if (large || options_.extinct_below > 0) interpolate(lane, 1);
    if (large && !run.stop) run.stop = check_state(to, state_.data(), 1);
    for (std::size_t i = 0; i < model_.variables; ++i) {
      double& value = machine_.input(i)[lane] += part(i, Step::change, lane);
      const bool extinct = options_.extinct_below > 0 && state_[i] == 0;
      if (step_.logarithmic[i]) {
        if (extinct) extra(i, lane) = 0;
      } else {
        if (extinct || (model_.positive && value < 0)) value = 0;
        extra(i, lane) = std::max(extra(i, lane), absolute_tolerance(value));
      }
    }
    time(lane) = to;
  }

  void judge_step(std::size_t lane, Trajectory& run) {
    const double error = machine_.output(Step::squared_error)[lane];
    double factor = std::isnan(error) ? 0.2 : machine_.output(Step::step_factor)[lane];
    if (error <= 1 && stays_positive(lane, run)) {
      accept(lane, run);
      stiff_steps_[lane] += machine_.output(Step::squared_stiffness)[lane] > 2 ? 1U : 0U;
    } else {
      factor = std::min(factor, error <= 1 ? 0.5 : 0.9);
    }
    const double wanted = std::min(length(lane) * factor, longest_);
    length(lane) = std::min(wanted, options_.times.back() - time(lane));
    ++run.steps;
    run.stiff = stiff_steps_[lane] > kStiffSteps && 4 * stiff_steps_[lane] > run.steps;
    if (!run.stop && length(lane) > 0) check_progress(lane, run, wanted, std::isnan(error));
  }

  void check_progress(std::size_t lane, Trajectory& run, double step, bool undefined) {
    const double now = time(lane);
    const auto taken = static_cast<double>(run.steps);
    const double needed =
        run.stiff ? taken * (options_.times.back() - options_.times[0]) / (now - options_.times[0]) : taken;
    if (step <= 1e-15 * std::abs(now) || step < 1e-200 * longest_) {
      run.stop = undefined
                     ? stop_at(StopReason::undefined, now, "a rate is no longer a number",
                               "Look for a division by 0, or the root or logarithm of a negative number")
                     : stop_at(StopReason::overflow, now,
                               "the solution blows up, or is too stiff to follow: no step is small enough",
                               "Lower --until, or limit the growth");
    } else if (needed > options_.max_steps && run.stiff) {
      run.stop = stop_at(StopReason::stiff, now,
                         fmt::format("the model is stiff: its fastest process holds the step to {:.1e}, so "
                                     "the run would take {:.0e} steps",
                                     step, needed),
                         "Replace the fast variable by its equilibrium, lower --until, or raise --max-steps");
    } else if (needed > options_.max_steps) {
      run.stop = stop_at(
          StopReason::step_cap, now, fmt::format("rk45 reached the cap of {:g} steps", options_.max_steps),
          "Raise --max-steps or --tolerance; if the model is stiff or its rates jump, try --method rk4");
    }
  }

  Step step_;
  Machine machine_;
  std::vector<std::uint64_t> stiff_steps_;
  std::vector<double> state_;
  double longest_;  ///< a longer step could pass over a pulse in time
};

}  // namespace

std::unique_ptr<Solver> make_dormand_prince(const Model& model, const RunOptions& options, std::size_t runs) {
  return std::make_unique<DormandPrince>(model, options, runs);
}

}  // namespace tercafs
