#include "studies/fit/fit_figures.hpp"

#include <algorithm>
#include <utility>

#include "common/numerics/grid.hpp"

namespace tercafs {
namespace {

std::size_t series_shown(const Observations& data) { return std::min<std::size_t>(data.series.size(), 8); }
std::size_t panel_columns(const Observations& data) { return data.series.size() > 3 ? 2 : 1; }

/// A band that explodes must not flatten the curve that it is there to qualify.
void keep_curve_in_view(Panel& panel) {
  double bottom = kInfinity;
  double top = -kInfinity;
  for (const Line& line : panel.lines)
    for (const double value : line.y) {
      bottom = std::min(bottom, value);
      top = std::max(top, value);
    }
  if (!(top > bottom)) return;

  const double highest = panel.y.log ? 30 * top : top + 2 * (top - bottom);
  const double lowest = panel.y.log ? bottom / 30 : bottom - 2 * (top - bottom);
  if (std::ranges::max(panel.bands[0].high) > highest) panel.y.high = highest;
  if (std::ranges::min(panel.bands[0].low) < lowest && (lowest > 0 || !panel.y.log)) panel.y.low = lowest;
}

}  // namespace

Axis time_axis(const Observations& data) { return {.label = data.time_label}; }

Panel fitted_panel(const Observations& data, const Fit& fit, std::size_t series) {
  const Line& curve = fit.curves[series];
  Line seen = data.markers(series);
  const std::string label = std::exchange(seen.label, "data");
  Panel panel{
      .x = time_axis(data),
      .y = {.label = label, .log = fit.log_residuals},
      .lines = {{.label = "fitted " + curve.label, .x = curve.x, .y = curve.y, .stroke = Stroke::solid},
                seen}};
  if (fit.bands.empty()) return panel;

  panel.bands = {fit.bands[series]};
  keep_curve_in_view(panel);
  if (curve.x.back() > data.times.back())
    panel.spans = {{.label = "forecast", .from = data.times.back(), .to = curve.x.back(), .ink = kGrey}};
  return panel;
}

Figure curves_figure(const std::string& title, const Observations& data, const Fit& fit) {
  Figure figure{.name = "fit",
                .title = title,
                .caption = "The data and the best curve found.",
                .columns = panel_columns(data),
                .panel_height = data.series.size() == 1 ? 360.0 : 220.0};
  if (!fit.bands.empty())
    figure.caption +=
        " If the model is right, the band holds the true curve at any one time with 95% confidence. Single "
        "counts scatter more widely.";
  for (std::size_t s = 0; s < series_shown(data); ++s) figure.panels.push_back(fitted_panel(data, fit, s));
  return figure;
}

Figure residuals_figure(const Observations& data, const Fit& fit) {
  Figure figure{
      .name = "residuals",
      .title = "Residuals",
      .caption =
          "Data less model. A run of one sign means that the model misses something, and that the "
          "intervals are too narrow. A spread that grows with the curve calls for other --residuals.",
      .columns = 2,
      .panel_height = 190};
  const Axis misses{.label = fit.counts != Counts::none ? "deviance residual"
                             : fit.log_residuals        ? "log ratio"
                                                        : "difference"};
  for (std::size_t s = 0; s < series_shown(data); ++s) {
    const Line seen = data.markers(s);
    Line by_time{.x = seen.x, .ink = 1, .stroke = seen.stroke};
    for (std::size_t i = 0; i < data.points.size(); ++i)
      if (data.points[i].series == s) by_time.y.push_back(-fit.residuals[i]);
    Line by_size = by_time;
    for (double& x : by_size.x) x = interpolate(fit.curves[s].x, fit.curves[s].y, x);

    const auto add_panel = [&](const Axis& across, const Line& marks) {
      const Line zero{.x = {std::ranges::min(marks.x), std::ranges::max(marks.x)},
                      .y = {0, 0},
                      .ink = kGrey,
                      .stroke = Stroke::thin};
      figure.panels.push_back({.title = seen.label, .x = across, .y = misses, .lines = {zero, marks}});
    };
    add_panel(time_axis(data), by_time);
    add_panel({.label = "fitted value", .log = fit.log_residuals}, by_size);
  }
  return figure;
}

}  // namespace tercafs
