#include "comparison/solvers/accumulator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tercafs {
namespace {

constexpr std::size_t kSampleValues = 4'000'000;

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

}  // namespace

Accumulator::Accumulator(std::size_t variables, std::size_t values, std::size_t runs)
    : variables_(variables), sums_(values), complete_(values) {
  result_.quantile_runs = kept_ = std::min(runs, std::max<std::size_t>(kSampleValues / values, 1));
  sample_.resize(kept_ * values);
}

void Accumulator::add(const Trajectory& run) {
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
  for (std::size_t i = 0; i < std::min<std::size_t>(variables_, 8); ++i)
    ending |= run.last()[i] == 0 ? 1U << i : 0U;
  ++result_.endings[ending];
}

Ensemble Accumulator::finish(std::size_t wanted, std::size_t threads) {
  const auto runs = static_cast<double>(result_.runs);
  result_.quantile_runs = std::min(result_.quantile_runs, result_.runs);
  for (std::size_t i = 0; i < complete_; ++i)
    result_.spreads.push_back(
        {sums_[i].mean, std::sqrt(sums_[i].squares / (runs - 1)), sums_[i].zeros / runs});
  const auto work = [&](std::size_t i, std::size_t) {
    result_.spreads[i].quantiles = quantiles_of(std::span(sample_).subspan(i * kept_, result_.quantile_runs));
  };
  run_in_order(complete_, threads, work, [](std::size_t, std::size_t) { return true; });
  if (has_stopped())
    result_.stop.message = fmt::format(
        "{} of the first {} runs (of {}) were cut off, so the summary covers those {} runs up to the "
        "earliest cut. That run {}",
        stopped_, result_.runs, wanted, result_.runs, result_.stop.message);
  return std::move(result_);
}

std::string quantile_note(const Ensemble& ensemble) {
  return fmt::format(
      "Quantiles come from the first {} runs, to bound memory; means, deviations and extinctions from all.",
      ensemble.quantile_runs);
}

}  // namespace tercafs
