#include "comparison/analysis/long_run/steady_cycle.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/numerics/grid.hpp"
#include "comparison/analysis/long_run/attractor.hpp"
#include "comparison/analysis/long_run/season.hpp"
#include "comparison/engine/routine.hpp"
#include "comparison/solvers/events/switch_kinds.hpp"

// A model with delays or events cannot be restarted from its variables alone, so it gets one longer run,
// whose last rows must repeat.
namespace tercafs {
namespace {

/// The mean distance between a column and itself `shift` rows later, as a share of its swing.
double mismatch(const std::vector<double>& x, double shift) {
  const auto whole = static_cast<std::size_t>(shift);
  const auto [low, high] = std::ranges::minmax(x);
  double sum = 0;
  for (std::size_t row = 0; row + whole + 1 < x.size(); ++row)
    sum += std::abs(std::lerp(x[row + whole], x[row + whole + 1], shift - std::floor(shift)) - x[row]);
  return sum == 0 ? 0
                  : sum / static_cast<double>(x.size() - whole - 1) / (high - low + 1e-9 * std::abs(high));
}

/// The places, in rows, at which a column rises through the middle of its swing.
std::vector<double> rises_of(const std::vector<double>& x) {
  const auto [low, high] = std::ranges::minmax(x);
  const double level = std::lerp(low, high, 0.55);
  std::vector<double> rises;
  for (std::size_t row = 0; row + 1 < x.size() && high - low > 1e-6 * std::abs(level); ++row)
    if (x[row] < level && x[row + 1] >= level)
      rises.push_back(static_cast<double>(row) + (level - x[row]) / (x[row + 1] - x[row]));
  return rises;
}

/// The least number of rows after which every column repeats, in the next period and in the last alike.
std::optional<double> rows_of_a_period(const std::vector<std::vector<double>>& columns, bool is_map) {
  const auto repeats = [&](double shift, double tolerance) {
    return std::ranges::all_of(columns, [&](const auto& x) { return mismatch(x, shift) <= tolerance; });
  };
  const auto rises = rises_of(columns[0]);
  for (std::size_t count = 1; count <= 8 && 3 * count < rises.size(); ++count) {
    const std::size_t periods = (rises.size() - 1) / count;
    const double period = (rises[periods * count] - rises[0]) / static_cast<double>(periods);
    const double rows = is_map ? std::round(period) : period;
    // A jump is timed only to the nearest row.
    const double tolerance = is_map ? 1e-8 : 3e-4 + 1.5 / rows;
    if (repeats(rows, tolerance) && repeats(rows * static_cast<double>(periods - 1), tolerance))
      return tolerance < 5e-3 ? std::optional(rows) : std::nullopt;
    if (repeats(rows, 5 * tolerance)) break;  // still closing in, perhaps from alternate sides
  }
  return std::nullopt;
}

/// From the rows of the last `window` before `end`.
std::optional<SteadyCycle> repeating_rows(const Model& model, RunOptions options, double end, double window) {
  const double rows = std::min(40'000.0, 2e6 / static_cast<double>(model.width()));
  const double spacing = model.is_map ? 1 : window / rows;
  options.times =
      grid_points(model.is_map ? end - std::floor(std::min(window, rows)) : end - window, end, spacing);
  options.times.insert(options.times.begin(), model.start);
  const Trajectory run = simulate(model, options);
  if (run.stop) return std::nullopt;

  std::vector<std::vector<double>> columns;
  for (std::size_t i = 0; i < model.variables; ++i) {
    auto column = run.column(i);
    column.erase(column.begin());
    // A clock or a running total never repeats, and does not spoil the cycle of the rest.
    const bool one_way = std::ranges::is_sorted(column) || std::ranges::is_sorted(column, std::greater{});
    if (i == 0 || !one_way) columns.push_back(std::move(column));
  }
  const auto period = rows_of_a_period(columns, model.is_map);
  auto cycle = measure_cycle(options.times, run, 1);
  if (!period || !cycle) return std::nullopt;
  cycle->period = *period * spacing;
  cycle->steady = true;
  return SteadyCycle{.cycle = *cycle, .digits = 4};
}

/// The mean time between the first variable's late rises.
std::optional<double> rough_period(const Model& model, RunOptions options) {
  const double span = options.times.back() - model.start;
  const double rows = std::min(40'000.0, 2e6 / static_cast<double>(model.width()));
  const double spacing = model.is_map ? 1 : span / rows;
  options.times = grid_points(model.start + (model.is_map ? std::max(0.0, span - std::floor(rows)) : 0),
                              model.start + span, spacing);
  if (options.times[0] > model.start) options.times.insert(options.times.begin(), model.start);
  const auto x = simulate(model, options).column(0);

  // The start may lie far outside the swings.
  for (const std::size_t first : {x.size() / 2, x.size() / 8}) {
    if (first + 4 > x.size()) continue;
    const auto rises = rises_of({x.begin() + static_cast<std::ptrdiff_t>(first), x.end()});
    if (rises.size() > 1) return spacing * (rises.back() - rises[0]) / static_cast<double>(rises.size() - 1);
  }
  return std::nullopt;
}

std::optional<SteadyCycle> from_longer_runs(const Model& model, RunOptions options, double steps) {
  const double span = options.times.back() - model.start;
  const auto rough = rough_period(model, options);
  if (!rough) return std::nullopt;

  // What the rates do after the end is unknown unless they repeat, and a costly run is not made longer.
  const bool may_go_on = model.table_uses.empty() && (!model.is_plain() || season_of(model, model.values));
  const double affordable =
      may_go_on ? span * std::max(1.0, 1e5 / (steps * static_cast<double>(model.variables))) : span;
  for (const double periods : {60.0, 400.0}) {
    const double length = std::clamp(periods * *rough, span, affordable);
    const double end = model.start + (model.is_map ? std::floor(length) : length);
    if (auto found = repeating_rows(model, options, end, std::min(length / 2, 26 * *rough))) return found;
    if (length == affordable || 400 * *rough <= span) break;
  }
  return std::nullopt;
}

}  // namespace

std::optional<SteadyCycle> steady_cycle(const Model& model, const RunOptions& options, double steps) {
  if (is_random(model, options.method) || options.times.back() == model.start) return std::nullopt;
  const bool follows_equations = (is_adaptive(options.method) || model.is_map) && options.extinct_below == 0;
  if (!follows_equations || !model.is_plain() || model.variables > kMostAttractorVariables ||
      !season_of(model, model.values))
    return from_longer_runs(model, options, std::max(steps, 1.0));

  Effort effort = kCyclesOnly;
  effort.steps /= std::max(1.0, static_cast<double>(model.variables) / 4);
  // A step that meets a switch costs a hundred plain ones, and a spiral into a threshold meets ever more.
  if (!model.is_map &&
      has_switch(model.graph, model.rates, dependence(model.graph, moving_inputs(model)), is_switch))
    effort.steps = std::min(effort.steps, 1000 + 10 * steps);
  const Attractor found = find_attractor(model, options, effort);
  if (found.kind != Attractor::Kind::cycle) return std::nullopt;
  Cycle cycle{.period = found.period, .peak_width = found.peak_width, .steady = true};
  for (const Attractor::Extent& extent : found.extents) cycle.means.push_back(extent.mean);
  return SteadyCycle{.cycle = cycle};
}

TextTable swing_table(const Model& model, const RunOptions& options, double steps) {
  const auto width_row = [&](const Cycle& cycle) {
    return Strings{fmt::format("share of the time {} is in the upper half of its swing", model.names[0]),
                   fmt::format("{:.2f}", cycle.peak_width)};
  };
  if (const auto steady = steady_cycle(model, options, steps))
    return {.heading = "Measured cycle",
            .rows = {{"period", fmt::format("{:.{}g}", steady->cycle.period, steady->digits)},
                     width_row(steady->cycle)}};

  // Only in a map is it cheap to tell lasting swings that never repeat from ones that die away.
  if (!model.is_map || options.extinct_below > 0) return {};
  Effort effort = kCyclesOnly;
  effort.lyapunov_returns = 400;
  const Attractor::Kind kind = find_attractor(model, options, effort).kind;
  const bool lasting = kind == Attractor::Kind::chaos || kind == Attractor::Kind::quasiperiodic;
  const auto swings = lasting ? find_cycle(model, options) : std::nullopt;
  if (!swings) return {};
  return {.heading = "Measured swings, which never repeat exactly",
          .rows = {{"kind", name_of(kind)},
                   {"mean time between swings", fmt::format("{:.3g}", swings->period)},
                   width_row(*swings)}};
}

}  // namespace tercafs
