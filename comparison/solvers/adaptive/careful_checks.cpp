#include <fmt/format.h>

#include <algorithm>

#include "comparison/solvers/adaptive/careful_solver.hpp"
#include "comparison/solvers/adaptive/zeros.hpp"

namespace tercafs::adaptive {

void CarefulSolver::stop(StopReason reason, std::string_view cause, std::string_view remedy) {
  run_->stop = stop_at(reason, step_.time, cause, remedy);
}

Stop CarefulSolver::check(double time, const State& state) {
  row_.resize(state.size());
  for (std::size_t i = 0; i < state.size(); ++i) row_[i] = std::abs(flow_.value(i, state[i]));
  return check_state(time, row_.data(), 1);
}

/// False if the step takes a population below 0. Stops the run if its own equation does so.
bool CarefulSolver::stays_positive(const State& after) {
  for (std::size_t i = 0; i < model_.variables && model_.positive; ++i) {
    const double floor = floors_.usual(i, options_.tolerance);
    const double unresolved = floor + 16 * resolution(step_.time, 0) * std::abs(step_.slope[i]);
    if (smooth_.logarithmic[i] || after[i] >= -unresolved) continue;
    if (step_.start[i] <= unresolved && step_.slope[i] * (end_ - options_.times[0]) < -2e4 * floor)
      stop(StopReason::negative, model_.names[i] + " reached 0 and is still falling",
           "Make every loss of it vanish when it is 0");
    return false;
  }
  return true;
}

void CarefulSolver::check_stiffness() {
  if (stepper_ == implicit_.get()) return;
  stiff_steps_ += step_.stiff ? 1U : 0U;
  stiff_streak_ = std::clamp(stiff_streak_ + (step_.stiff ? 1 : -0.5), 0.0, 2 * kStiffStreak);
  if (options_.by_name) {
    run_->stiff = stiff_steps_ > 50'000 && 4 * stiff_steps_ > run_->steps;
    return;
  }

  // Where every variable acts on every other, an implicit step costs as much as many explicit ones.
  const double steps_left = (end_ - step_.time) / step_.length;
  if (stiff_streak_ < kStiffStreak || steps_left < kStiffStepsLeft ||
      steps_left * static_cast<double>(model_.graph.size()) < 10 * flow_.exact_jacobian().factoring_cost())
    return;
  stepper_ = implicit_.get();
  run_->stiff_from = step_.time;
}

/// Under a loss such as sqrt(n), a population reaches 0 in a finite time, and no step can pass that moment.
bool CarefulSolver::settle_at_zero() {
  bool settled = false;
  for (std::size_t i = 0; i < model_.variables; ++i) {
    double& value = step_.start[i];
    if (smooth_.logarithmic[i] || !(value > 0 && value < floors_.usual(i, 1e-6) && step_.slope[i] < 0))
      continue;
    value = 0;
    settled = true;
  }
  if (settled) wanted_length_ = first_step(options_);
  return settled;
}

void CarefulSolver::check_progress() {
  const double start = options_.times[0];
  const auto taken = static_cast<double>(run_->steps);
  const double needed = run_->stiff ? taken * (end_ - start) / (step_.time - start) : taken;
  const bool is_stuck =
      wanted_length_ <= 8 * resolution(step_.time, 0) || wanted_length_ < 1e-200 * (end_ - start);

  if (is_stuck && settle_at_zero()) return;
  if (is_stuck && shortest_lag_ < 0) {
    stop(StopReason::invalid, "a delay is negative, and would read the future", "Keep it at 0 or more");
  } else if (is_stuck && std::isnan(step_.error)) {
    stop(StopReason::undefined, "a rate is no longer a number",
         "Look for a division by 0, or the root or logarithm of a negative number");
  } else if (is_stuck) {
    stop(StopReason::overflow,
         "the solution blows up, or changes too fast to follow: no step is small enough",
         "Lower --until, or limit the growth");
  } else if (needed > options_.max_steps && run_->stiff) {
    stop(StopReason::stiff,
         fmt::format("the model is stiff: its fastest process holds the step to {:.1e}, so the run would "
                     "take {:.0e} steps",
                     wanted_length_, needed),
         "Use --method stiff, or name no method");
  } else if (needed > options_.max_steps) {
    stop(StopReason::step_cap, fmt::format("the run reached the cap of {:g} steps", options_.max_steps),
         "Lower --until, or raise --max-steps or --tolerance");
  }
}

}  // namespace tercafs::adaptive
