#include "comparison/solvers/adaptive/batch_step.hpp"

#include <numbers>
#include <utility>

#include "comparison/engine/formulas.hpp"
#include "comparison/engine/own_maths.hpp"
#include "comparison/solvers/events/sharpness.hpp"
#include "comparison/solvers/methods.hpp"

namespace tercafs::adaptive {
namespace {

using namespace formulas;
constexpr double kSafety = 0.8;
using Terms = std::vector<Term>;

class StepWriter {
 public:
  StepWriter(const Model& model, const SmoothModel& smooth, const RunOptions& options,
             const BatchStep& layout)
      : model_(model),
        smooth_(smooth),
        options_(options),
        layout_(layout),
        tableau_(tableau_for(options)),
        graph_(model.graph),
        start_(input_terms(graph_, 0, model.variables)),
        time_{&graph_, graph_.input(model.time_input())},
        end_time_(least(time_ + field(BatchStep::length), field(BatchStep::end))),
        length_(end_time_ - time_) {}

  Program write(bool keeps_stages) {
    write_stages();
    const Term error = squared_error(), sharp = sharpness_of_step();
    const Term moving = is_healthy() * below(time_, field(BatchStep::end));
    const Term accepted = moving * at_most(error, 1) * at_most(sharp, 1) * stays_positive();
    const auto update = [&](std::size_t input, Term when, Term value) {
      task_.updates.emplace_back(input, pick(when, value, {&graph_, graph_.input(input)}));
      return Term{&graph_, task_.updates.back().second};
    };

    task_.inputs = layout_.input(model_.variables, BatchStep::slope);
    task_.varying = {layout_.input(BatchStep::next_row)};
    for (std::size_t i = 0; i < model_.variables; ++i) {
      update(i, accepted, end_[i]);
      update(layout_.input(i, BatchStep::slope), accepted, stages_.back()[i]);
      if (smooth_.logarithmic[i]) continue;
      update(layout_.input(i, BatchStep::size), accepted, most(part(i, BatchStep::size), size_of(end_[i])));
      // A variable that has been negative has no troughs to guard, and its peak stays at -1.
      const Term peak = part(i, BatchStep::peak);
      update(layout_.input(i, BatchStep::peak), accepted,
             pick(below(least(peak, end_[i]), 0), -1, most(peak, end_[i])));
    }
    const Term now = update(model_.time_input(), accepted, end_time_);
    update(layout_.input(BatchStep::length), moving,
           least(length_ * factor(error, sharp, accepted), field(BatchStep::longest)));
    const Term streak = field(BatchStep::stiff_streak) + pick(is_stiff(), 1, time_.with(-0.5));
    update(layout_.input(BatchStep::stiff_streak), accepted, clamped(streak, 0, 2 * kStiffStreak));
    task_.updates.emplace_back(layout_.input(BatchStep::steps), field(BatchStep::steps) + moving);
    task_.updates.emplace_back(layout_.input(BatchStep::moving), moving);
    task_.guards = {moving * below(now, field(BatchStep::next_row)) - time_.with(1)};

    if (keeps_stages) keep_stages();
    return compile(graph_, task_);
  }

 private:
  Term field(BatchStep::Field which) { return {&graph_, graph_.input(layout_.input(which))}; }
  Term part(std::size_t i, BatchStep::Part which) { return {&graph_, graph_.input(layout_.input(i, which))}; }

  Term weighted(const Tableau::Weights& weights, std::size_t i, std::size_t count) const {
    Term sum = time_.with(0);
    for (std::size_t stage = 0; stage < std::min(count, weights.size()); ++stage)
      sum = sum + weights[stage] * stages_[stage][i];
    return sum;
  }

  void write_stages() {
    const Nodes rates = with_own_maths(graph_, model_.rates);
    stages_.emplace_back();
    for (std::size_t i = 0; i < model_.variables; ++i) stages_[0].push_back(part(i, BatchStep::slope));

    for (std::size_t stage = 1; stage <= tableau_.last; ++stage) {
      const Tableau::Weights& weights = tableau_.weights[stage];
      before_end_ = std::exchange(end_, {});
      for (std::size_t i = 0; i < model_.variables; ++i) {
        // The newest stage comes in last, since everything waits for it.
        const Term older = length_ * weighted(weights, i, stage - 1);
        const Term newest = (weights[stage - 1] * length_) * stages_.back()[i];
        end_.push_back(stage == tableau_.last ? start_[i] + (older + newest) : start_[i] + older + newest);
      }
      const Term time = tableau_.times[stage] == 1 ? end_time_ : time_ + tableau_.times[stage] * length_;
      stages_.push_back(rates_at(model_, graph_, rates, end_, time));
    }
  }

  /// The step over the error allowed. A multiple of itself is held to its relative accuracy alone.
  Term weight(std::size_t i) {
    const Term size = most(size_of(start_[i]), size_of(end_[i]));
    const Term floor = smooth_.logarithmic[i] ? time_.with(0) : kFloorShare * part(i, BatchStep::size);
    return length_ / (options_.tolerance * (size + floor) + time_.with(1e-300));
  }

  Term weighted_squares(const auto& value) {
    Term sum = time_.with(0);
    for (std::size_t i = 0; i < model_.variables; ++i) {
      const Term scaled = value(i) * weight(i);
      sum = sum + scaled * scaled;
    }
    return sum;
  }

  Term squared_error() {
    const auto squares_of = [&](const Tableau::Weights& weights) {
      return weighted_squares([&](std::size_t i) { return weighted(weights, i, weights.size()); });
    };
    const Term fine = squares_of(tableau_.error);
    const double mean = 1 / static_cast<double>(model_.variables);
    if (tableau_.rough_error.empty()) return mean * fine;
    const Term both = fine + 0.01 * squares_of(tableau_.rough_error) + time_.with(1e-300);
    return pick(below(both, kInfinity), mean * fine * (fine / both), both);
  }

  /// The last two stages stand at the same time, so their differences estimate the fastest rate.
  Term is_stiff() {
    const Term rate_gap =
        weighted_squares([&](std::size_t i) { return stages_.back()[i] - stages_[tableau_.last - 1][i]; });
    const Term state_gap = weighted_squares([&](std::size_t i) { return end_[i] - before_end_[i]; });
    return below(tableau_.stiff_reach * tableau_.stiff_reach * state_gap, length_ * length_ * rate_gap);
  }

  Term sharpness_of_step() {
    std::vector<Bounds> inputs = point_inputs(graph_, model_.input_count());
    for (std::size_t i = 0; i < model_.variables; ++i)
      inputs[i] = {least(start_[i], end_[i]), most(start_[i], end_[i])};
    inputs[model_.time_input()] = {time_, end_time_};
    return sharpness(graph_, model_.rates, smooth_.clocks, inputs);
  }

  Term stays_positive() {
    Term truth = time_.with(1);
    for (std::size_t i = 0; i < model_.variables && model_.positive; ++i)
      truth = truth * at_most(time_.with(0), end_[i]);
    return truth;
  }

  /// A root of the error, to a few percent. The next step waits for it, so speed matters more than digits.
  Term factor(Term squared, Term sharp, Term accepted) {
    const double order = tableau_.error_order;
    const Term octaves = clamped(squared.apply(Op::exponent), -5 * order, 4.5 * order);
    const Term quarter = -std::numbers::ln2 / (8 * order) * (octaves + time_.with(0.5));
    const Term fourth_root = time_.with(1) + quarter + 0.5 * quarter * quarter;
    const Term wanted = kSafety * (fourth_root * fourth_root) * (fourth_root * fourth_root);

    Term limit = pick(accepted, 5, time_.with(0.8));
    if (sharp.node != Graph::kZero) limit = least(limit, most(time_.with(0.9) / sharp, 0.2));
    return pick(below(wanted, limit), wanted, limit);
  }

  Term is_healthy() {
    const Term length = field(BatchStep::length);
    const Term is_stuck = at_most(length, 1e-11 * size_of(time_) + 1e-30 * field(BatchStep::longest));
    const Term stays_stiff = at_most(time_.with(kStiffStreak), field(BatchStep::stiff_streak)) *
                             below(kStiffStepsLeft * length, field(BatchStep::end) - time_);
    Term faults = is_stuck + stays_stiff + at_most(field(BatchStep::most_steps), field(BatchStep::steps));

    for (std::size_t i = 0; i < model_.variables; ++i) {
      const Term size = size_of(start_[i]);
      const Term trough = smooth_.logarithmic[i] ? time_.with(1e-200) : 1e-4 * part(i, BatchStep::peak);
      faults = faults + below(time_.with(1e100), size) + below(time_.with(0), size) * below(size, trough);
    }
    return at_most(faults, 0);
  }

  void keep_stages() {
    task_.updates.emplace_back(layout_.input(BatchStep::last_time), time_);
    task_.updates.emplace_back(layout_.input(BatchStep::last_length), length_);
    for (std::size_t i = 0; i < model_.variables; ++i) {
      task_.updates.emplace_back(layout_.input(i, BatchStep::last_value), start_[i]);
      for (const Terms& stage : stages_) task_.outputs.push_back(length_ * stage[i]);
    }
  }

  const Model& model_;
  const SmoothModel& smooth_;
  const RunOptions& options_;
  const BatchStep& layout_;
  const Tableau& tableau_;
  Graph graph_;
  Task task_;
  Terms start_, before_end_, end_;  ///< the state at the start, and at the last two stages
  Term time_, end_time_, length_;
  std::vector<Terms> stages_;
};

}  // namespace

BatchStep::BatchStep(const Model& model, const SmoothModel& smooth, const RunOptions& options,
                     bool keeps_stages)
    : first_(model.input_count()) {
  program = StepWriter(model, smooth, options, *this).write(keeps_stages);
}

}  // namespace tercafs::adaptive
