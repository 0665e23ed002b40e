#include "comparison/solvers/ensemble.hpp"
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include <algorithm>

namespace tercafs {
namespace {

constexpr std::size_t kSampleValues = 4'000'000, kValuesInProgress = 4'000'000, kLargestBlock = 8192;

/// Takes in runs one at a time, by Welford's method.
class Accumulator {
 public:
  Accumulator(const Model& model, std::size_t values, std::size_t runs)
      : model_(model), sums_(values), complete_(values) {
    result_.quantile_runs = std::min(runs, std::max<std::size_t>(kSampleValues / values, 1));
    sample_.reserve(result_.quantile_runs * values);
  }

  void add(const Trajectory& run) {
    if (result_.runs++ == 0) result_.first = run;
    result_.steps += run.steps;
    if (run.stop && (stopped_++ == 0 || run.stop.time < result_.stop.time)) result_.stop = run.stop;
    complete_ = std::min(complete_, run.values.size());
    const double share = 1 / static_cast<double>(result_.runs);
    for (std::size_t i = 0; i < complete_; ++i) {
      const double gap = run.values[i] - sums_[i].mean;
      sums_[i].mean += gap * share;
      sums_[i].squares += gap * (run.values[i] - sums_[i].mean);
      sums_[i].zeros += run.values[i] == 0 ? 1 : 0;
    }
    if (result_.runs <= result_.quantile_runs) {
      sample_.insert(sample_.end(), run.values.begin(), run.values.end());
      sample_.resize(result_.runs * sums_.size());
    }
    if (run.stop) return;
    unsigned ending = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(model_.variables, 8); ++i)
      ending |= run.last()[i] == 0 ? 1U << i : 0U;
    ++result_.endings[ending];
  }

  [[nodiscard]] bool has_stopped() const { return stopped_ > 0; }

  Ensemble finish(std::size_t wanted) {
    const auto runs = static_cast<double>(result_.runs);
    std::vector<double> column(result_.quantile_runs = std::min(result_.quantile_runs, result_.runs));
    for (std::size_t i = 0; i < complete_; ++i) {
      for (std::size_t run = 0; run < column.size(); ++run) column[run] = sample_[run * sums_.size() + i];
      result_.spreads.push_back({sums_[i].mean, std::sqrt(sums_[i].squares / (runs - 1)),
                                 sums_[i].zeros / runs, quantiles_of(column)});
    }
    if (has_stopped())
      result_.stop.message = fmt::format(
          "{} of the first {} runs (of {}) were cut off, so the summary covers those {} runs up to the "
          "earliest cut. That run {}",
          stopped_, result_.runs, wanted, result_.runs, result_.stop.message);
    return std::move(result_);
  }

 private:
  /// Interpolated between order statistics, as R and NumPy do by default.
  static std::array<double, kQuantiles.size()> quantiles_of(std::vector<double>& values) {
    std::array<double, kQuantiles.size()> result{};
    result.fill(kMissing);
    if (std::ranges::any_of(values, [](double value) { return std::isnan(value); })) return result;
    auto from = values.begin();
    for (std::size_t q = 0; q < result.size(); ++q) {
      const double place = kQuantiles[q] * static_cast<double>(values.size() - 1);
      const auto below = values.begin() + static_cast<std::ptrdiff_t>(place);
      std::nth_element(std::exchange(from, below), below, values.end());
      const double above = below + 1 == values.end() ? *below : *std::min_element(below + 1, values.end());
      result[q] = *below + (place - std::floor(place)) * (above - *below);
    }
    return result;
  }

  struct Sums {
    double mean = 0, squares = 0, zeros = 0;
  };
  const Model& model_;
  std::vector<Sums> sums_;
  std::vector<double> sample_;
  std::size_t complete_;  ///< the values that every run has reached
  std::size_t stopped_ = 0;
  Ensemble result_;
};

}  // namespace

Ensemble run_ensemble(const Model& model, const RunOptions& options, std::size_t runs, std::size_t threads,
                      const Progress& progress) {
  const std::size_t values = options.times.size() * model.width();
  // Long blocks keep the lanes full; a few for each thread keep the threads busy to the end.
  const std::size_t fitting = std::min({kLargestBlock, kValuesInProgress / values / slot_count(threads),
                                        threads == 1 ? runs : runs / (2 * threads)});
  const std::size_t block = (fitting / kWideBatch + 1) * kWideBatch;
  struct Slot {
    std::unique_ptr<Solver> solver;
    std::vector<Trajectory> runs;
    std::size_t done = 0;
  };
  std::vector<Slot> slots(slot_count(threads));
  Accumulator accumulator(model, values, runs);
  const auto work = [&](std::size_t index, std::size_t place) {
    Slot& slot = slots[place];
    if (!slot.solver) slot.solver = make_solver(model, options, runs);
    slot.runs.resize(std::min(block, runs - index * block));
    for (Trajectory& run : slot.runs) run.values.reserve(values);
    slot.done = slot.solver->solve({model.values, index * block, slot.runs, true});
  };
  const auto deliver = [&](std::size_t index, std::size_t place) {
    for (std::size_t run = 0; run < slots[place].done; ++run) accumulator.add(slots[place].runs[run]);
    if (progress)
      progress(static_cast<double>(index * block + slots[place].done) / static_cast<double>(runs));
    return !accumulator.has_stopped();
  };
  run_in_order((runs + block - 1) / block, threads, work, deliver);
  return accumulator.finish(runs);
}

}  // namespace tercafs
