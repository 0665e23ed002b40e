#include "comparison/solvers/ensemble.hpp"
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include <algorithm>

namespace tercafs {
namespace {

constexpr std::size_t kSampleValues = 4'000'000, kValuesOfABlock = 500'000, kLargestBlock = 8192;
constexpr std::size_t kValuesOfAGroup = 8'000'000;

/// How many runs a thread takes at once. Long blocks keep the lanes full. Runs too large for a whole group go
/// in blocks that do not depend on the threads, since a stop ends the ensemble with its block.
std::size_t block_of(std::size_t runs, std::size_t threads, std::size_t values) {
  if (values * kWideBatch > kValuesOfAGroup) return kNarrowBatch;
  return balanced_block(runs, threads, std::min(kLargestBlock, kValuesOfABlock / values + 1), kWideBatch);
}

/// Counts of individuals in a narrow range sort in linear time. False if these values are not such.
bool sort_by_counting(std::span<double> values) {
  const auto [low, high] = std::ranges::minmax(values);
  if (!(high - low < 8 * static_cast<double>(values.size()))) return false;
  std::vector<std::uint32_t> counts(static_cast<std::size_t>(high - low) + 1);
  for (const double value : values) {
    const auto place = static_cast<std::size_t>(value - low);
    if (low + static_cast<double>(place) != value) return false;
    ++counts[place];
  }
  auto next = values.begin();
  for (std::size_t place = 0; place < counts.size(); ++place)
    next = std::fill_n(next, counts[place], low + static_cast<double>(place));
  return true;
}

/// Interpolated between order statistics, as R and NumPy do by default.
std::array<double, kQuantiles.size()> quantiles_of(std::span<double> values) {
  std::array<double, kQuantiles.size()> result{};
  result.fill(kMissing);
  if (std::ranges::any_of(values, [](double value) { return std::isnan(value); })) return result;
  if (!sort_by_counting(values)) std::ranges::sort(values);
  for (std::size_t q = 0; q < result.size(); ++q) {
    const double place = kQuantiles[q] * static_cast<double>(values.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    result[q] =
        std::lerp(values[below], values[std::min(below + 1, values.size() - 1)], place - std::floor(place));
  }
  return result;
}

/// Takes in runs one at a time, by Welford's method.
class Accumulator {
 public:
  Accumulator(const Model& model, std::size_t values, std::size_t runs)
      : model_(model), sums_(values), complete_(values) {
    result_.quantile_runs = kept_ = std::min(runs, std::max<std::size_t>(kSampleValues / values, 1));
    sample_.resize(kept_ * values);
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
    for (std::size_t i = 0; i < complete_ && result_.runs <= kept_; ++i)
      sample_[i * kept_ + result_.runs - 1] = run.values[i];
    if (run.stop) return;
    unsigned ending = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(model_.variables, 8); ++i)
      ending |= run.last()[i] == 0 ? 1U << i : 0U;
    ++result_.endings[ending];
  }

  [[nodiscard]] bool has_stopped() const { return stopped_ > 0; }

  Ensemble finish(std::size_t wanted, std::size_t threads) {
    const auto runs = static_cast<double>(result_.runs);
    result_.quantile_runs = std::min(result_.quantile_runs, result_.runs);
    for (std::size_t i = 0; i < complete_; ++i)
      result_.spreads.push_back(
          {sums_[i].mean, std::sqrt(sums_[i].squares / (runs - 1)), sums_[i].zeros / runs});
    const auto work = [&](std::size_t i, std::size_t) {
      result_.spreads[i].quantiles =
          quantiles_of(std::span(sample_).subspan(i * kept_, result_.quantile_runs));
    };
    run_in_order(complete_, threads, work, [](std::size_t, std::size_t) { return true; });
    if (has_stopped())
      result_.stop.message = fmt::format(
          "{} of the first {} runs (of {}) were cut off, so the summary covers those {} runs up to the "
          "earliest cut. That run {}",
          stopped_, result_.runs, wanted, result_.runs, result_.stop.message);
    return std::move(result_);
  }

 private:
  struct Sums {
    double mean = 0, squares = 0, zeros = 0;
  };
  const Model& model_;
  std::vector<Sums> sums_;
  std::vector<double> sample_;  ///< for each value, the first `kept_` runs
  std::size_t kept_ = 0;
  std::size_t complete_;  ///< the values that every run has reached
  std::size_t stopped_ = 0;
  Ensemble result_;
};

}  // namespace

Ensemble run_ensemble(const Model& model, const RunOptions& options, std::size_t runs, std::size_t threads,
                      const Progress& progress) {
  const std::size_t values = options.times.size() * model.width();
  const std::size_t block = block_of(runs, threads, values);
  struct Slot {
    std::unique_ptr<Solver> solver;
    std::vector<Trajectory> runs;
    std::size_t done = 0;
  };
  std::vector<Slot> slots(slot_count(threads));
  Accumulator accumulator(model, values, runs);
  const auto work = [&](std::size_t index, std::size_t place) {
    Slot& slot = slots[place];
    if (!slot.solver) slot.solver = make_solver(model, options, std::min(runs, block));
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
  return accumulator.finish(runs, threads);
}

}  // namespace tercafs
