#include <algorithm>
#include <numeric>

#include "comparison/solvers/adaptive/batch_step.hpp"
#include "comparison/solvers/adaptive/careful_solver.hpp"
#include "comparison/solvers/methods.hpp"

namespace tercafs::adaptive {
namespace {

/// Each lane keeps its own time and step, and takes the next run of the batch when its own has ended.
class BatchSolver : public Solver {
 public:
  BatchSolver(const Model& model, const RunOptions& options, SmoothModel smooth, std::size_t runs)
      : Solver(model, options),
        smooth_(std::move(smooth)),
        tableau_(tableau_for(options)),
        runs_(runs),
        rates_(model.graph, model.rates),
        point_(model.input_count()),
        changes_(model.variables * tableau_.times.size()) {}

 private:
  struct Variant {
    BatchStep step;
    Machine machine;
  };

  [[nodiscard]] std::size_t capacity() const override { return std::numeric_limits<std::size_t>::max(); }
  double& input(std::size_t number, std::size_t lane) { return now_->machine.input(number)[lane]; }
  double& field(BatchStep::Field which, std::size_t lane) { return input(now_->step.input(which), lane); }
  double& part(std::size_t i, BatchStep::Part which, std::size_t lane) {
    return input(now_->step.input(i, which), lane);
  }

  std::size_t advance(const Batch& batch) override {
    const bool has_inner_rows = options_.times.size() > 2;
    std::optional<Variant>& variant = variants_[has_inner_rows ? 1 : 0];
    if (!variant) {
      const BatchStep step(model_, smooth_, options_, has_inner_rows);
      variant.emplace(Variant{step, Machine::fitted_to(step.program, runs_)});
    }
    now_ = &*variant;
    Machine& machine = now_->machine;

    next_run_ = 0;
    run_of_lane_.resize(machine.lanes());
    machine.live() = {};
    for (std::size_t lane = 0; lane < machine.lanes(); ++lane) refill(batch, lane);

    // Runs that end may wait a few steps, so that several are replaced at once.
    const bool in_bursts = !has_inner_rows && machine.lanes() == kWideBatch;
    while (!machine.live().empty()) {
      if (std::exchange(refilled_, false)) machine.prepare();
      if (in_bursts) machine.repeat(5, -kInfinity, kLargest);
      machine.repeat(std::numeric_limits<std::uint64_t>::max(), 0, kLargest)
          .flagged.for_each([&](std::size_t lane) { attend(batch, lane); });
    }
    return batch.runs.size();
  }

  void refill(const Batch& batch, std::size_t lane) {
    now_->machine.live().remove(lane);
    field(BatchStep::end, lane) = -kInfinity;
    if (next_run_ == batch.runs.size()) return;
    const auto values = values_of(batch, next_run_);
    add_row(batch.runs[next_run_], model_.variables, values.data(), 1);
    run_of_lane_[lane] = next_run_++;

    std::ranges::copy(values, point_.begin());
    point_[model_.time_input()] = options_.times[0];
    now_->machine.load(lane, point_);
    const auto slopes = rates_(point_);
    const double size_of_zero = assumed_size(values.first(model_.variables));
    for (std::size_t i = 0; i < model_.variables; ++i) {
      part(i, BatchStep::slope, lane) = slopes[i];
      part(i, BatchStep::size, lane) = values[i] == 0 ? size_of_zero : std::abs(values[i]);
      part(i, BatchStep::peak, lane) = values[i];
    }

    field(BatchStep::length, lane) = first_step(options_);
    field(BatchStep::steps, lane) = field(BatchStep::stiff_streak, lane) = 0;
    field(BatchStep::end, lane) = options_.times.back();
    field(BatchStep::longest, lane) = longest_step(options_);
    field(BatchStep::most_steps, lane) = options_.max_steps;
    field(BatchStep::next_row, lane) = options_.times[options_.times.size() > 1 ? 1 : 0];
    now_->machine.live().add(lane);
    refilled_ = true;
  }

  void attend(const Batch& batch, std::size_t lane) {
    Trajectory& run = batch.runs[run_of_lane_[lane]];
    const double time = input(model_.time_input(), lane);
    bool has_piece = false;
    for (std::size_t row = run.rows(); row < options_.times.size() && options_.times[row] <= time; ++row) {
      if (options_.times[row] == time) {
        add_row(run, model_.variables, &input(0, lane), now_->machine.lanes());
        continue;
      }
      if (!std::exchange(has_piece, true)) interpolate(lane);
      for (std::size_t i = 0; i < model_.variables; ++i)
        point_[i] = std::max(piece_.at(i, options_.times[row]), model_.positive ? 0 : -kInfinity);
      add_row(run, model_.variables, point_.data(), 1);
    }

    run.steps = static_cast<std::uint64_t>(field(BatchStep::steps, lane));
    if (run.rows() < options_.times.size() && field(BatchStep::moving, lane) == 0) hand_over(lane, run);
    if (run.stop || run.rows() == options_.times.size()) return refill(batch, lane);
    field(BatchStep::next_row, lane) = options_.times[run.rows()];
  }

  /// Adds the stages that only rows need.
  void interpolate(std::size_t lane) {
    const std::size_t stages = tableau_.times.size(), kept = tableau_.last + 1;
    piece_ = {field(BatchStep::last_time, lane), field(BatchStep::last_length, lane), tableau_.terms(),
              std::move(piece_.coefficients)};
    for (std::size_t i = 0; i < model_.variables; ++i)
      for (std::size_t stage = 0; stage < kept; ++stage)
        changes_[i * stages + stage] = now_->machine.output(i * kept + stage)[lane];
    for (std::size_t i = model_.variables; i < model_.time_input(); ++i) point_[i] = input(i, lane);

    for (std::size_t stage = kept; stage < stages; ++stage) {
      const Tableau::Weights& weights = tableau_.weights[stage];
      for (std::size_t i = 0; i < model_.variables; ++i)
        point_[i] = part(i, BatchStep::last_value, lane) +
                    std::inner_product(weights.begin(), weights.end(), &changes_[i * stages], 0.0);
      point_[model_.time_input()] = piece_.start + tableau_.times[stage] * piece_.length;
      const auto rates = rates_(point_);
      for (std::size_t i = 0; i < model_.variables; ++i)
        changes_[i * stages + stage] = piece_.length * rates[i];
    }

    piece_.coefficients.resize(model_.variables * piece_.terms);
    for (std::size_t i = 0; i < model_.variables; ++i)
      tableau_.interpolate(part(i, BatchStep::last_value, lane), input(i, lane),
                           {&changes_[i * stages], stages}, piece_.of(i));
  }

  void hand_over(std::size_t lane, Trajectory& run) {
    Handover from{.time = input(model_.time_input(), lane)};
    from.length = std::max(field(BatchStep::length, lane), 1e-11 * std::abs(from.time));
    for (std::size_t i = 0; i < model_.time_input(); ++i) from.values.push_back(input(i, lane));
    for (std::size_t i = 0; i < model_.variables; ++i) from.peaks.push_back(part(i, BatchStep::size, lane));
    if (!careful_) careful_.emplace(model_, options_, smooth_);
    careful_->finish(from, run);
  }

  const SmoothModel smooth_;
  const Tableau& tableau_;
  std::size_t runs_;
  std::array<std::optional<Variant>, 2> variants_;
  Variant* now_ = nullptr;
  Routine rates_;
  std::optional<CarefulSolver> careful_;

  std::vector<std::size_t> run_of_lane_;
  std::size_t next_run_ = 0;
  bool refilled_ = false;
  std::vector<double> point_, changes_;
  Piece piece_;
};

}  // namespace
}  // namespace tercafs::adaptive

namespace tercafs {

std::unique_ptr<Solver> make_dormand_prince(const Model& model, const RunOptions& options, std::size_t runs) {
  if (!model.draws.empty())
    throw InputError(model.name + " has noise, which needs a fixed step: use --method euler");
  // A batch writes out the rates once for every stage. The choice must not depend on the number of runs, or a
  // sweep's rows would differ from single runs.
  constexpr std::size_t kMostBatchNodes = 3000;
  adaptive::SmoothModel smooth(model, options.extinct_below);
  if (options.method == Method::stiff || !smooth.switches.empty() ||
      model.graph.needed_by(model.rates).size() > kMostBatchNodes)
    return std::make_unique<adaptive::CarefulSolver>(model, options, std::move(smooth));
  return std::make_unique<adaptive::BatchSolver>(model, options, std::move(smooth), runs);
}

}  // namespace tercafs
