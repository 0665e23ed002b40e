// The careful solver's steps. Its checks and messages are in careful_checks.cpp.
#include "comparison/solvers/adaptive/careful_solver.hpp"

#include <algorithm>

#include "comparison/solvers/adaptive/zeros.hpp"

namespace tercafs::adaptive {

CarefulSolver::CarefulSolver(const Model& model, const RunOptions& options, SmoothModel smooth)
    : Solver(model, options),
      smooth_(std::move(smooth)),
      flow_(model, smooth_),
      cells_(smooth_, flow_),
      locator_(model, smooth_, flow_, cells_),
      handler_(model, options, smooth_, flow_, cells_),
      allowance_{.logarithmic = smooth_.logarithmic},
      explicit_(make_runge_kutta(tableau_for(options), flow_, allowance_)),
      implicit_(make_radau(flow_, allowance_)),
      within_(model.variables) {
  for (const Delay& delay : model.delays) {
    for (const std::size_t input : inputs_of(model.graph, {&delay.lag, 1}))
      if (input < model.variables || input == model.time_input() || !model.events.empty())
        lags_are_fixed_ = false;
    if (model.graph.depends_on({&model.histories[delay.variable], 1}, model.time_input()))
      history_varies_ = true;
  }
}

std::size_t CarefulSolver::advance(const Batch& batch) {
  const auto values = values_of(batch, 0);
  Handover from{
      .values = {values.begin(), values.end()}, .time = options_.times[0], .length = first_step(options_)};
  for (const double start : values.first(model_.variables)) from.peaks.push_back(std::abs(start));
  finish(from, batch.runs[0]);
  return 1;
}

void CarefulSolver::finish(const Handover& from, Trajectory& run) {
  run_ = &run;
  begin(from);
  while (!run.stop && run.rows() < options_.times.size()) {
    take_step();
    ++run.steps;
    if (!run.stop && run.rows() < options_.times.size()) check_progress();
  }
  run.firings = handler_.firings();
}

void CarefulSolver::begin(const Handover& from) {
  allowance_.tolerance = options_.tolerance;
  floors_.restart(from.peaks, assumed_size(from.peaks));
  stepper_ = options_.method == Method::stiff ? implicit_.get() : explicit_.get();
  implicit_->restart();
  end_ = options_.times.back() + 2 * row_slack(options_.times.back());
  wanted_length_ = from.length;
  shortest_lag_ = kInfinity;
  rejections_ = 0;
  stiff_streak_ = 0;
  stiff_steps_ = 0;

  step_ = {.time = from.time, .start = flow_.restart(from.values, from.time)};
  handler_.start(step_.time, step_.start);
  while (run_->rows() < options_.times.size() && options_.times[run_->rows()] <= step_.time)
    add_whole_row(*run_, flow_.model_inputs(step_.time, step_.start));
  if (const auto& trouble = handler_.trouble) stop(trouble->reason, trouble->cause, trouble->remedy);
}

double CarefulSolver::next_length() {
  double length = std::min({wanted_length_, longest_step(options_), locator_.time_to_switch(step_)});
  // A step a little longer than a lag is not worth its iteration.
  if (length < 3 * shortest_lag_) length = std::min(length, shortest_lag_);

  // What needed short steps once needs them again when a delay reads it.
  for (std::size_t j = 0; j < smooth_.switches.size(); ++j) {
    if (smooth_.switches[j].kind != Switch::Kind::breakpoint) continue;
    const double read = flow_.switching_values(step_.time, step_.start)[j];
    if (flow_.mode(j) != 0)
      length = std::min(length, flow_.history().steps_after(read, 4) - read);
    else if (history_varies_)
      length = std::min(length, (step_.time - read) / 32);
  }

  length = std::max(length, 8 * resolution(step_.time, wanted_length_));
  // The length that the clock can add exactly.
  return std::min(step_.time + length, end_) - step_.time;
}

const Piece& CarefulSolver::piece() {
  if (!std::exchange(has_piece_, true)) stepper_->interpolate(step_, piece_);
  return piece_;
}

void CarefulSolver::attempt() {
  has_piece_ = false;
  if (!model_.delays.empty()) return attempt_with_delays();
  const auto slope = flow_.rates(step_.time, step_.start);
  step_.slope.assign(slope.begin(), slope.end());
  stepper_->attempt(step_);
}

/// A lag shorter than the step reads the step itself, which is then repeated until it agrees with itself.
void CarefulSolver::attempt_with_delays() {
  flow_.remember({step_.time, step_.length, 1, step_.start});
  flow_.take_shortest_lag();
  const auto slope = flow_.rates(step_.time, step_.start);
  step_.slope.assign(slope.begin(), slope.end());
  stepper_->attempt(step_);
  shortest_lag_ = flow_.take_shortest_lag();

  for (int round = 0; step_.length > (1 + 1e-12) * shortest_lag_ && std::isfinite(step_.error); ++round) {
    stepper_->interpolate(step_, piece_);
    flow_.history().drop_last();
    flow_.remember(piece_);
    const State last_end = step_.end;
    stepper_->attempt(step_);

    double change = 0;
    for (std::size_t i = 0; i < last_end.size(); ++i)
      change = std::max(
          change, std::abs(step_.end[i] - last_end[i]) / allowance_.of(i, step_.start[i], step_.end[i]));
    if (change < 0.1) break;
    if (round == 12) {
      step_.error = 100;
      break;
    }
  }

  if (step_.error <= 1) piece();
  flow_.history().drop_last();
}

/// A branch may have no value beyond its switch, as in sqrt(max(0, x)). The step then crosses it unaided.
void CarefulSolver::attempt_with_live_modes() {
  std::vector<std::pair<std::size_t, double>> held;
  for (std::size_t j = 0; j < smooth_.switches.size(); ++j)
    if (smooth_.switches[j].is_in_rates() && cells_.can_switch(j))
      held.emplace_back(j, std::exchange(flow_.mode(j), kMissing));
  if (held.empty()) return;

  attempt();
  if (step_.error <= 1) piece();
  for (const auto& [which, mode] : held) flow_.mode(which) = mode;
}

void CarefulSolver::take_step() {
  step_.length = next_length();
  floors_.apply(step_, flow_, allowance_);
  attempt();
  if (std::isnan(step_.error)) attempt_with_live_modes();

  // The guard gives way where a function is truly singular.
  const bool is_tiny = step_.length <= 1000 * resolution(step_.time, longest_step(options_));
  const double sharpness = is_tiny ? 0 : locator_.sharpness(step_);
  double factor = std::isnan(step_.error) ? 0.2 : 0.9 * std::pow(step_.error, -1.0 / stepper_->error_order());
  factor = std::clamp(std::min(factor, 0.9 / sharpness), 0.2, rejections_ > 0 ? 1.0 : 5.0);

  if (step_.error <= 1 && sharpness <= 1) {
    const bool has_delays = !model_.delays.empty();
    if (has_delays) flow_.remember(piece());
    const double end = step_.length == end_ - step_.time ? end_ : step_.time + step_.length;
    const double first_switch = smooth_.switches.empty() ? kInfinity : locator_.first_switch(piece());
    State after = step_.end;
    if (first_switch < kInfinity) piece().fill(first_switch, after);

    if (stays_positive(after)) {
      // A step that was cut short says nothing against the longer one that was wanted.
      const bool was_cut = step_.length < 0.99 * wanted_length_ && factor >= 1;
      wanted_length_ =
          std::min(std::max(was_cut ? wanted_length_ : 0, factor * step_.length), longest_step(options_));
      rejections_ = 0;
      return accept(std::min(first_switch, end), after, first_switch < kInfinity);
    }
    if (has_delays) flow_.history().drop_last();
    factor = 0.5;
  }
  wanted_length_ = step_.length * std::min(factor, 0.9);
  if (++rejections_ == 10) floors_.forget_troughs();
}

void CarefulSolver::accept(double time, State& after, bool at_switch) {
  write_rows_before(time);
  if (!run_->stop) run_->stop = check(time, after);
  if (run_->stop) return;
  check_stiffness();

  if (at_switch)
    time = handler_.pass(piece(), time, after);
  else
    handler_.tidy(time, after);
  for (std::size_t i = 0; i < after.size() && model_.positive; ++i)
    if (!smooth_.logarithmic[i] && after[i] < 0) after[i] = 0;

  if (lags_are_fixed_ && !model_.delays.empty()) {
    const auto switching_values = flow_.switching_values(time, after);
    double oldest = time;
    for (const std::size_t j : smooth_.switch_of_delay) oldest = std::min(oldest, switching_values[j]);
    flow_.history().forget_before(oldest - step_.length);
  }
  flow_.recentre(after);
  floors_.record(after);
  step_.time = time;
  step_.start.swap(after);
  if (const auto& trouble = handler_.trouble) stop(trouble->reason, trouble->cause, trouble->remedy);
}

/// A row at the time of an event shows the state after it, whichever way the two times were rounded.
double CarefulSolver::row_slack(double time) const {
  return model_.events.empty() ? 0 : 1e-12 * (time - options_.times[0]) + 16 * resolution(time, 0);
}

void CarefulSolver::write_rows_before(double time) {
  for (std::size_t row = run_->rows(); row < options_.times.size(); ++row) {
    const double due = options_.times[row];
    if (due + row_slack(due) > time) return;
    if (due == step_.time + step_.length)
      within_ = step_.end;
    else
      piece().fill(std::max(due, step_.time), within_);
    run_->stop = check(due, within_);
    if (run_->stop) return;

    const auto inputs = flow_.model_inputs(due, within_);
    row_.assign(inputs.begin(), inputs.end());
    for (std::size_t i = 0; i < model_.variables && model_.positive; ++i)
      if (row_[i] < options_.extinct_below) row_[i] = 0;
    add_whole_row(*run_, row_);
  }
}

}  // namespace tercafs::adaptive
