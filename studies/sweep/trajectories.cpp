#include <fmt/format.h>
#include <algorithm>

#include "studies/sweep/sweep.hpp"

namespace tercafs {

namespace {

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

void share_vertical_scale(Figure& figure) {
  const bool log = std::ranges::all_of(figure.panels, [](const Panel& panel) { return panel.y.log; });
  Axis axis{.log = log};
  for (const Panel& panel : figure.panels) {
    for (const Line& line : panel.lines) {
      for (const double value : line.y) {
        if (log && value <= 0) continue;
        axis.low = std::min(axis.low.value_or(value), value);
        axis.high = std::max(axis.high.value_or(value), value);
      }
    }
  }
  for (Panel& panel : figure.panels) panel.y = axis;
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
  const Strings names = subject.series();
  Figure series{"trajectories",
                subject.title() + ": the first run at each point",
                "All panels have one scale. If it is logarithmic, a population at 0 leaves it.",
                {},
                0,
                960,
                130};
  Figure portraits{"portraits",
                   subject.title() + ": phase portraits",
                   "The first run at each point, up to any extinction. Each panel has its own scales.",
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
    series.columns += values[point][0] == values[0][0] ? 1U : 0U;
    Panel& panel = series.panels.emplace_back(Panel{join(title), {"time"}, {.log = true}});
    for (std::size_t i = 0; i < std::min(outcome.series.size(), subject.populations()); ++i) {
      panel.lines.push_back({names[i], outcome.times, outcome.series[i], static_cast<int>(i)});
      if (std::ranges::any_of(outcome.series[i], [](double value) { return value < 0; })) panel.y.log = false;
    }
    fade_minor_lines(panel);
    if (subject.populations() < 2) return true;
    Panel& portrait = portraits.panels.emplace_back(Panel{join(title), {names[0]}, {names[1]}});
    if (!outcome.series.empty()) portrait.lines = {orbit_of(outcome.series[0], outcome.series[1])};
    return true;
  });
  share_vertical_scale(series);
  if (points <= 6) series.panel_height = portraits.panel_height = 220;
  portraits.columns = series.columns = series.columns == 1 || series.columns > 6 ? 3 : series.columns;
  portraits.width = series.width = std::max(960.0, 300 * static_cast<double>(series.columns));
  return portraits.panels.empty() ? std::vector{series} : std::vector{series, portraits};
}

}  // namespace tercafs
