#include "comparison/analysis/long_run/cycle.hpp"
#include <cmath>

#include <algorithm>
#include <numeric>

#include "common/numerics/grid.hpp"

namespace tercafs {
namespace {

struct Crossing {
  std::size_t row;  ///< the one before it
  double fraction, time;
};

/// A crossing counts only after a real fall, so that noise around the level does not make cycles.
std::vector<Crossing> upward_crossings(const std::vector<double>& times, const std::vector<double>& x,
                                       std::size_t first_row) {
  const auto window = std::span(x).subspan(first_row);
  const double level =
      std::accumulate(window.begin(), window.end(), 0.0) / static_cast<double>(window.size());
  const double low = std::ranges::min(window);
  std::vector<Crossing> crossings;
  if (level - low <= 1e-6 * std::abs(level)) return crossings;
  bool armed = false;
  for (std::size_t row = first_row; row + 1 < x.size(); ++row) {
    armed = armed || x[row] < level - 0.3 * (level - low);
    if (!armed || x[row + 1] < level) continue;
    const double fraction = (level - x[row]) / (x[row + 1] - x[row]);
    crossings.push_back({row, fraction, std::lerp(times[row], times[row + 1], fraction)});
    armed = false;
  }
  return crossings;
}

double time_mean(const std::vector<double>& times, const std::vector<double>& x, const Crossing& from,
                 const Crossing& to) {
  const auto up_to = [&](const Crossing& at) {
    return (at.time - times[at.row]) * (x[at.row] + std::lerp(x[at.row], x[at.row + 1], at.fraction)) / 2;
  };
  double area = up_to(to) - up_to(from);
  for (std::size_t row = from.row; row < to.row; ++row)
    area += (times[row + 1] - times[row]) * (x[row] + x[row + 1]) / 2;
  return area / (to.time - from.time);
}

}  // namespace

std::optional<Cycle> measure_cycle(const std::vector<double>& times, const Trajectory& run,
                                   std::size_t first_row) {
  if (run.rows() < first_row + 4) return std::nullopt;
  const auto x = run.column(0);
  const auto crossings = upward_crossings(times, x, first_row);
  if (crossings.size() < 2) return std::nullopt;
  const auto between = [&](std::size_t first, std::size_t last) {
    return std::span(x).subspan(crossings[first].row + 1, crossings[last].row - crossings[first].row);
  };
  const std::size_t last = crossings.size() - 1;
  Cycle cycle{.period = (crossings[last].time - crossings[0].time) / static_cast<double>(last)};
  for (std::size_t column = 0; column < run.width; ++column)
    cycle.means.push_back(time_mean(times, run.column(column), crossings[0], crossings[last]));
  const auto all = between(0, last);
  const double middle = (std::ranges::min(all) + std::ranges::max(all)) / 2;
  cycle.peak_width =
      static_cast<double>(std::ranges::count_if(all, [&](double value) { return value > middle; })) /
      static_cast<double>(all.size());
  const auto swing = [&](std::size_t i) {
    return std::ranges::max(between(i, i + 1)) - std::ranges::min(between(i, i + 1));
  };
  const bool coarse = all.size() < 100 * last;  // rows miss the peaks
  cycle.steady = last > 1 && std::abs(swing(0) - swing(last - 1)) <= (coarse ? 0.15 : 0.01) * swing(0);
  return cycle;
}

std::optional<Cycle> find_cycle(const Model& model, RunOptions options, std::uint64_t stream) {
  const double start = options.times[0];
  const double end = options.times.back();
  const double rows = std::min(40'000.0, 1e6 / static_cast<double>(model.width()));
  const auto over_last = [&](double window) {
    const double from = end - std::min(window, end - start);
    options.times = options.method == Method::map ? grid_points(std::ceil(std::max(from, end - rows)), end, 1)
                                                  : grid_points(from, end, (end - from) / rows);
    const bool late = options.times[0] > start;
    if (late) options.times.insert(options.times.begin(), start);
    return measure_cycle(options.times, simulate(model, options, stream), late ? 1 : 0);
  };
  if (end == start) return std::nullopt;
  auto whole = over_last(end - start);
  if (!whole || is_random(model, options.method)) return whole;
  const auto latest = over_last(model.is_map ? (end - start) / 2 : 4.2 * whole->period);
  return latest ? latest : whole;
}

}  // namespace tercafs
