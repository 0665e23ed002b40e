#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "comparison/report/lone_points.hpp"
#include "studies/sweep/sweep.hpp"

namespace tercafs {

namespace {

constexpr std::size_t kMostLinesAPanel = 100;

/// Up to an extinction, since the survivor's growth after one would dwarf the orbit.
Line orbit_of(const std::vector<double>& x, const std::vector<double>& y) {
  Line orbit{.stroke = Stroke::thin};
  for (std::size_t i = 0; i < x.size(); ++i) {
    orbit.x.push_back(x[i]);
    orbit.y.push_back(y[i]);
    if (i > 0 && ((x[i] == 0 && x[i - 1] > 0) || (y[i] == 0 && y[i - 1] > 0))) break;
  }
  return orbit;
}

/// Gives one axis of every panel the range that holds all their lines.
void share_scale(Figure& figure, Axis Panel::* axis, std::vector<double> Line::* values, bool log) {
  double low = kInfinity;
  double high = -kInfinity;
  for (const Panel& panel : figure.panels) {
    for (const Line& line : panel.lines) {
      for (const double value : line.*values) {
        if (!std::isfinite(value) || (log && value <= 0)) continue;
        low = std::min(low, value);
        high = std::max(high, value);
      }
    }
  }
  for (Panel& panel : figure.panels) (panel.*axis).log = log;
  if (low > high) return;

  // A linear scale with set ends has no margin of its own, so an orbit would run along the frame.
  if (const double margin = (high - low) / 25; !log) {
    low = low < 0 ? low - margin : std::max(0.0, low - margin);
    high += margin;
  }
  for (Panel& panel : figure.panels) {
    (panel.*axis).low = low;
    (panel.*axis).high = high;
  }
}

/// Whether a linear scale for all the orbits would shrink one of them to a dot in the corner.
bool needs_log_scale(const Figure& portraits, std::vector<double> Line::* values) {
  std::vector<double> peaks;
  for (const Panel& panel : portraits.panels) {
    if (panel.lines.empty()) continue;
    const auto [least, peak] = std::ranges::minmax(panel.lines[0].*values);
    if (least < 0) return false;
    if (peak > 0) peaks.push_back(peak);
  }
  return !peaks.empty() && std::ranges::max(peaks) > 30 * std::ranges::min(peaks);
}

}  // namespace

void check_trajectories(const SweepPlan& plan) {
  if (plan.inputs().empty() || plan.inputs().size() > 2 || plan.runs() / plan.repeats() > 36)
    throw InputError(
        "--trajectories draws a panel for each point, so it needs one or two --vary with at most 36 points "
        "in all");
}

std::vector<Figure> trajectory_figures(const Subject& subject, const SweepPlan& plan, std::size_t threads) {
  const std::size_t points = plan.runs() / plan.repeats();
  const Strings names = subject.series_labels();
  const std::size_t populations = std::max<std::size_t>(subject.populations(), 1);
  const std::size_t stride = (populations - 1) / kMostLinesAPanel + 1;
  Figure series{"trajectories",
                subject.title() + ": the first run at each point",
                "All panels have one scale. If it is logarithmic, a population at 0 leaves it.",
                {},
                0,
                960,
                130};
  if (stride > 1) series.caption += fmt::format(" One variable in {} is drawn.", stride);
  Figure portraits{
      "portraits",
      subject.title() + ": phase portraits",
      "The first run at each point, from the dot up to any extinction. All panels have the same scales.",
      {},
      0,
      960,
      150};
  std::vector<Outcome> outcomes(points);
  std::vector<std::vector<double>> values(points);
  const auto work = [&](std::size_t point, std::size_t) {
    plan.add_values(point * plan.repeats(), values[point]);
    subject.runner(plan.names(), true)->run(values[point], point * plan.repeats(), {&outcomes[point], 1});
  };
  run_in_order(points, threads, work, [&](std::size_t point, std::size_t) {
    const Outcome outcome = std::move(outcomes[point]);
    Strings title;
    for (std::size_t i = 0; i < values[point].size(); ++i) {
      const Input& input = plan.inputs()[i];
      title.push_back(fmt::format("{}={}", input.name,
                                  input.choices.empty()
                                      ? rounded(values[point][i])
                                      : input.choices[static_cast<std::size_t>(values[point][i])]));
    }
    if (outcome.status != StopReason::none) title.emplace_back("stopped");
    series.columns += values[point][0] == values[0][0] ? 1U : 0U;
    Panel& panel = series.panels.emplace_back(Panel{join(title), {"time"}, {.log = true}});
    for (std::size_t i = 0; i < std::min(outcome.series.size(), populations); i += stride) {
      panel.lines.push_back({names[i], outcome.times, outcome.series[i], static_cast<int>(i)});
      if (std::ranges::any_of(outcome.series[i], [](double value) { return value < 0; })) panel.y.log = false;
    }
    fade_minor_lines(panel);
    if (subject.populations() < 2) return true;
    Panel& portrait = portraits.panels.emplace_back(Panel{join(title), {names[0]}, {names[1]}});
    if (outcome.times.empty()) return true;
    // The start is marked, since on a shared scale a run that rests there would not show at all.
    portrait.lines = {orbit_of(outcome.series[0], outcome.series[1]),
                      {"", {outcome.series[0][0]}, {outcome.series[1][0]}, kBlack, Stroke::small_markers}};
    return true;
  });

  share_scale(series, &Panel::y, &Line::y,
              std::ranges::all_of(series.panels, [](const Panel& panel) { return panel.y.log; }));
  mark_lone_points(series);
  share_scale(portraits, &Panel::x, &Line::x, needs_log_scale(portraits, &Line::x));
  share_scale(portraits, &Panel::y, &Line::y, needs_log_scale(portraits, &Line::y));
  if (points <= 6) series.panel_height = portraits.panel_height = 220;
  portraits.columns = series.columns = series.columns == 1 || series.columns > 6 ? 3 : series.columns;
  portraits.width = series.width = std::max(960.0, 300 * static_cast<double>(series.columns));
  return portraits.panels.empty() ? std::vector{series} : std::vector{series, portraits};
}

}  // namespace tercafs
