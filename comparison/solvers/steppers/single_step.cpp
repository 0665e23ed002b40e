#include <algorithm>
#include <cmath>

#include "common/numerics/grid.hpp"
#include "comparison/solvers/events/event_solver.hpp"
#include "comparison/solvers/single_runs.hpp"
#include "comparison/solvers/steppers/step_chance.hpp"
#include "comparison/solvers/steppers/step_delays.hpp"

namespace tercafs {
namespace {

Nodes shock_formulas(const Model& model) {
  Nodes formulas;
  for (const Shock& shock : model.shocks) formulas.insert(formulas.end(), {shock.sd, shock.r, shock.rate});
  return formulas;
}

/// Euler, RK4 and maps for models with events or delays. A step gives a polynomial, on which events, rows and
/// the past are all read. After an event, a shorter step leads back to the grid.
class SingleStep final : public EventSolver, private Course {
 public:
  SingleStep(const Model& model, const RunOptions& options)
      : EventSolver(model, options, options.dt),
        rates_(model.graph, model.rates),
        shock_rules_(model.graph, shock_formulas(model)),
        delays_(model, options.dt),
        piece_{.terms = model.is_map                      ? 1U
                        : options.method == Method::euler ? 2U
                                                          : 4U} {
    piece_.coefficients.resize(piece_.terms * model.variables);
  }

 private:
  double& now() { return inputs_[model_.time_input()]; }
  std::span<double> state_in(std::span<double> inputs) const { return inputs.first(model_.variables); }
  [[nodiscard]] double slack(double time) const { return grid_slack(time, options_.dt); }

  void run_one(std::span<const double> values, Trajectory& run) override {
    run_ = &run;
    inputs_.assign(values.begin(), values.end());
    inputs_.resize(model_.input_count());
    now() = options_.times[0];
    delays_.restart(values, now());
    draw();
    read_delays(inputs_, Limit::from_after);
    if (!run.stop) start_events(inputs_, run);

    const Grid grid(now(), options_.dt);
    const double end = options_.times.back();
    while (!run.stop && end - now() > slack(end)) {
      const double next = grid[++run.steps];
      const bool is_whole = next - end <= slack(end);
      const auto rules = shock_rules_(inputs_);
      if (model_.is_map) iterate(next);
      while (!run.stop && now() < std::min(next, end)) step_to(std::min(next, end));
      if (!run.stop && is_whole) end_step(rules);
    }
    if (!run.stop) add_rows_at_rest();
  }

  void draw() {
    for (std::size_t i = 0; i < model_.draws.size(); ++i)
      inputs_[model_.draw_input(i)] = draw_value(model_.draws[i], random_, 1 / std::sqrt(options_.dt));
  }

  void read_delays(std::span<double> inputs, Limit limit) {
    if (model_.delays.empty()) return;
    if (const auto bad = delays_.read(inputs_, inputs, limit))
      run_->stop = stop_at(
          StopReason::invalid, inputs[model_.time_input()],
          "the lag of " + model_.names[bad->variable] + (bad->lag < 0 ? " is negative" : " is no number"),
          "A delay can only look back");
  }

  void drop_extinct(std::span<double> inputs) const {
    if (options_.extinct_below <= 0) return;
    for (double& value : state_in(inputs))
      if (value < options_.extinct_below) value = 0;
  }

  void settle(std::span<double> inputs) override {
    drop_extinct(inputs);
    read_delays(inputs, Limit::from_after);
  }

  /// The rates at a time, if the state goes there along `slopes`.
  std::span<const double> stage(double time, const std::vector<double>& slopes, Limit limit) {
    trial_ = inputs_;
    trial_[model_.time_input()] = time;
    for (std::size_t i = 0; i < slopes.size(); ++i) trial_[i] += (time - now()) * slopes[i];
    read_delays(trial_, limit);
    return rates_(trial_);
  }

  void make_piece(double end) {
    const double h = end - now();
    piece_.start = now();
    piece_.length = h;
    const auto keep = [&](std::size_t k, std::span<const double> rates) {
      k_[k].assign(rates.begin(), rates.end());
    };
    keep(0, rates_(inputs_));
    if (options_.method == Method::rk4) {
      keep(1, stage(now() + h / 2, k_[0], Limit::from_after));
      keep(2, stage(now() + h / 2, k_[1], Limit::from_after));
      keep(3, stage(end, k_[2], Limit::from_before));
    }
    for (std::size_t i = 0; i < model_.variables; ++i) {
      const auto terms = piece_.of(i);
      terms[0] = inputs_[i];
      terms[1] = h * k_[0][i];
      if (options_.method != Method::rk4) continue;
      // The continuous extension of RK4, of order 3.
      const double middle = k_[1][i] + k_[2][i] - 2 * k_[0][i], last = k_[3][i] - k_[0][i];
      terms[2] = h * (middle - last / 2);
      terms[3] = h * (last - middle) * 2 / 3;
    }
  }

  /// Puts the inputs at a time within the piece into `trial_`.
  void go_along(double time, Limit limit) {
    trial_ = inputs_;
    trial_[model_.time_input()] = time;
    piece_.fill(time, state_in(trial_));
    read_delays(trial_, limit);
  }

  double at(std::size_t input, double time) override {
    if (input < model_.variables) return piece_.at(input, time);
    if (input < model_.time_input() || input >= model_.draw_input(0)) return inputs_[input];
    go_along(time, Limit::from_after);
    return trial_[input];
  }

  Interval range(std::size_t input, Interval times) override {
    const double first = at(input, times.low), last = at(input, times.high);
    const Interval ends{std::min(first, last), std::max(first, last)};
    if (input >= model_.variables || piece_.terms <= 2) return ends;
    const Piece::Range bounds = piece_.range(input, times);
    return bounds.slope.low < 0 && bounds.slope.high > 0 ? bounds.value : ends;
  }

  /// Goes to `end`, or to the first event on the way.
  void step_to(double end) {
    make_piece(end);
    const auto event = finder_ && !run_->stop ? finder_->search(*this, end + slack(end)) : std::nullopt;
    const double time = event && *event < end - slack(end) ? std::max(*event, now()) : end;
    add_rows_before(time);
    if (run_->stop) return;

    go_along(time, Limit::from_before);
    if (time > now()) delays_.remember(piece_);
    inputs_.swap(trial_);
    if (event) read_delays(inputs_, Limit::from_after);
    if (event && !run_->stop) fire_events(inputs_, *run_);
    arrive();
  }

  void iterate(double next) {
    piece_.start = now();
    std::ranges::copy(state_in(inputs_), piece_.coefficients.begin());
    add_rows_before(next);
    delays_.remember(piece_);

    trial_ = inputs_;
    std::ranges::copy(rates_(inputs_), inputs_.begin());
    now() = next;
    follow_jump();
  }

  /// Shocks, and the draws for the next step.
  void end_step(std::span<const double> rules) {
    if (model_.shocks.empty() && model_.draws.empty()) return;
    trial_ = inputs_;
    for (std::size_t i = 0; i < model_.shocks.size(); ++i) {
      double& population = inputs_[model_.shocks[i].variable];
      population =
          after_shocks(population, {.sd = rules[3 * i], .r = rules[3 * i + 1], .rate = rules[3 * i + 2]},
                       options_.dt, random_);
      if (model_.positive && population < 0) population = 0;
    }
    draw();
    follow_jump();
  }

  /// The inputs have jumped from those in `trial_`.
  void follow_jump() {
    settle(inputs_);
    if (finder_ && !run_->stop) {
      finder_->jump(trial_, inputs_, true);
      fire_events(inputs_, *run_);
    }
    arrive();
  }

  /// Ends any move. An extinction is a jump too, and may set off an event.
  void arrive() {
    if (finder_ && options_.extinct_below > 0 && !run_->stop) {
      trial_ = inputs_;
      settle(inputs_);
      finder_->jump(trial_, inputs_, true);
      fire_events(inputs_, *run_);
    }
    if (!run_->stop) settle(inputs_);
    if (!run_->stop) check(inputs_);
  }

  void check(std::span<double> inputs) {
    const double lowest = model_.positive ? 0 : -kLargest;
    if (!std::ranges::all_of(state_in(inputs),
                             [&](double value) { return value >= lowest && value <= kLargest; }))
      run_->stop = check_state(inputs[model_.time_input()], inputs.data(), 1);
  }

  void add_rows_before(double end) {
    for (std::size_t row = run_->rows(); row < options_.times.size() && !run_->stop; ++row) {
      const double time = options_.times[row];
      if (time >= end - slack(end)) return;
      trial_ = inputs_;
      if (time - now() > slack(time)) go_along(time, Limit::from_after);
      if (row > 0) drop_extinct(trial_);
      if (!run_->stop) check(trial_);
      if (!run_->stop) add_whole_row(*run_, trial_);
    }
  }

  void add_rows_at_rest() {
    while (run_->rows() < options_.times.size()) add_whole_row(*run_, inputs_);
  }

  Routine rates_, shock_rules_;
  StepDelays delays_;

  Trajectory* run_ = nullptr;
  std::vector<double> inputs_, trial_;  ///< the model's inputs at present, and at some other time
  std::array<std::vector<double>, 4> k_;
  Piece piece_;
};

}  // namespace

std::unique_ptr<Solver> make_single_step(const Model& model, const RunOptions& options) {
  return std::make_unique<SingleStep>(model, options);
}

}  // namespace tercafs
