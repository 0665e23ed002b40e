#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <numeric>

#include "comparison/language/labels.hpp"
#include "comparison/report/array_panels.hpp"
#include "comparison/report/lone_points.hpp"
#include "comparison/report/model_report.hpp"
#include "comparison/report/shown.hpp"
#include "comparison/theory/theory.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostPanels = 8;

Strings shown_labels(const Model& model) { return labels_of(model, shown_names(model)); }

Line series_line(std::string label, const MethodRun& each, std::size_t column, int ink, Stroke stroke) {
  return {std::move(label), times_up_to(each.options.times, each.run.rows()), each.run.column(column), ink,
          stroke};
}

/// The equations' own curve, as far as the random runs went.
MethodRun smooth_run(const Model& model, const RunOptions& options, std::size_t rows) {
  auto [plain, plan] = deterministic_version(model, options);
  plan.times.resize(rows);
  // An ensemble has few rows, and a curve through those alone would cut the corners.
  if (!model.is_map && rows > 1 && rows <= 200) {
    constexpr int kParts = 20;
    std::vector<double> fine{plan.times[0]};
    for (std::size_t row = 1; row < rows; ++row)
      for (int part = 1; part <= kParts; ++part)
        fine.push_back(std::lerp(plan.times[row - 1], plan.times[row], static_cast<double>(part) / kParts));
    plan.times = std::move(fine);
  }
  return shown_part(model, plan, simulate(plain, plan));
}

std::string smooth_label(const Model& model) {
  return model.draws.empty() ? "the equations" : "without noise";
}

/// The columns that get a panel: all of a few, or else eight spread evenly from the first to the last.
std::vector<std::size_t> panel_columns(std::size_t columns) {
  std::vector<std::size_t> picked(std::min(columns, kMostPanels));
  for (std::size_t i = 0; i < picked.size(); ++i)
    picked[i] = columns > kMostPanels ? i * (columns - 1) / (kMostPanels - 1) : i;
  return picked;
}

std::string left_out(std::size_t drawn, std::size_t columns) {
  return drawn < columns ? fmt::format(" Only {} of the {} columns are drawn.", drawn, columns) : "";
}

Figure empty_series(const Model& model, std::size_t panels, std::string caption) {
  Figure figure{"series", model.heading(), std::move(caption)};
  figure.columns = panels > 3 ? 2 : 1;
  figure.panel_height = panels == 1 ? 380 : 210;
  return figure;
}

Panel time_panel(const Model& model, const std::string& label, bool log) {
  return {.x = {"time"}, .y = {label, log, model.positive}};
}

/// A map for each long array, and a line for each other column.
Figure array_figure(const Model& model, const std::vector<ColumnArray>& arrays, const MethodRun& each,
                    bool log) {
  const Strings columns = shown_labels(model);
  Figure figure{.name = "series", .title = model.heading(), .panel_height = 260};
  std::vector<bool> drawn(columns.size());
  for (const ColumnArray& array : std::span(arrays).first(std::min(arrays.size(), kMostPanels))) {
    figure.panels.push_back(array_panel(array, each));
    for (const std::size_t column : array.columns) drawn[column] = true;
  }
  for (std::size_t i = 0; i < columns.size() && figure.panels.size() < kMostPanels; ++i) {
    if (drawn[i]) continue;
    figure.panels.emplace_back(time_panel(model, columns[i], log)).lines = {
        series_line("", each, i, 0, Stroke::solid)};
    drawn[i] = true;
  }
  figure.columns = figure.panels.size() > 3 ? 2 : 1;
  figure.caption = "Each quantity through time. An array is a map, coloured by the value of each member." +
                   left_out(static_cast<std::size_t>(std::ranges::count(drawn, true)), columns.size());
  return figure;
}

/// One run of variables of like size fits one panel. Otherwise each has its own.
Figure series_figure(const Model& model, const std::vector<MethodRun>& runs,
                     const std::optional<MethodRun>& smooth, bool log) {
  const Strings columns = shown_labels(model);
  if (const auto arrays = long_arrays(shown_names(model));
      !arrays.empty() && runs.size() == 1 && runs[0].run.rows() > 1)
    return array_figure(model, arrays, runs[0], log);

  std::vector<double> sizes;
  for (std::size_t i = 0; i < columns.size(); ++i) sizes.push_back(largest_size(runs[0].run.column(i)));
  const bool alike = runs.size() == 1 && !smooth && shown_variables(model) == columns.size() &&
                     (log || std::ranges::max(sizes) <= 12 * std::ranges::min(sizes));
  const bool together = alike || (columns.size() > kMostPanels && runs.size() == 1);
  std::vector<std::size_t> drawn(columns.size());
  std::iota(drawn.begin(), drawn.end(), 0U);
  if (!together) drawn = panel_columns(columns.size());

  Figure figure =
      empty_series(model, together ? 1 : drawn.size(),
                   fmt::format("Each quantity through time{}.{}", log ? ", on a logarithmic scale" : "",
                               left_out(drawn.size(), columns.size())));
  for (const std::size_t i : drawn) {
    if (i == 0 || !together)
      figure.panels.push_back(time_panel(model,
                                         !together || columns.size() == 1 ? columns[i]
                                         : model.positive                 ? "population"
                                                                          : "value",
                                         log));
    auto& lines = figure.panels.back().lines;
    if (smooth && !together)
      lines.push_back(series_line(smooth_label(model), *smooth, i, kBlack, Stroke::dashed));
    for (std::size_t m = 0; m < runs.size(); ++m) {
      const std::string label = together                    ? columns[i]
                                : runs.size() > 1 || smooth ? method_label(runs[m].options)
                                                            : "";
      lines.push_back(series_line(label, runs[m], i, static_cast<int>(together ? i : m), Stroke::own_dashes));
    }
  }
  if (together) fade_minor_lines(figure.panels[0]);
  return figure;
}

Figure portrait(const Model& model, const std::vector<MethodRun>& runs, bool log) {
  const Strings names = shown_labels(model);
  Panel panel{.x = {names[0], log, model.positive}, .y = {names[1], log, model.positive}};
  for (const auto& [options, run] : runs)
    panel.lines.push_back({method_label(options), run.column(0), run.column(1),
                           static_cast<int>(panel.lines.size()),
                           model.is_map                       ? Stroke::small_markers
                           : is_random(model, options.method) ? Stroke::thin
                                                              : Stroke::own_dashes});
  if (!log || std::min(runs[0].run.values[0], runs[0].run.values[1]) > 0)
    panel.lines.push_back({runs[0].options.times[0] > model.start ? "first row" : "start",
                           {runs[0].run.values[0]},
                           {runs[0].run.values[1]},
                           kBlack,
                           Stroke::markers});
  return {"phase",
          model.name + ": phase portrait",
          "The first two variables against each other.",
          {panel},
          1,
          640,
          420};
}

}  // namespace

std::vector<double> times_up_to(const std::vector<double>& times, std::size_t count) {
  return {times.begin(), times.begin() + static_cast<std::ptrdiff_t>(count)};
}

Band quantile_band(const std::vector<double>& times, const Ensemble& ensemble, std::size_t column,
                   std::size_t low, std::size_t high, int ink) {
  const auto quantile = [&](std::size_t q) {
    return ensemble.series(column, [&](const Spread& spread) { return spread.quantiles[q]; });
  };
  return {fmt::format("{:.0f}% of runs", 100 * (kQuantiles[high] - kQuantiles[low])),
          times_up_to(times, ensemble.rows()), quantile(low), quantile(high), ink};
}

std::vector<Figure> run_figures(const Model& model, const std::vector<MethodRun>& runs, bool log) {
  std::optional<MethodRun> smooth;
  if (std::ranges::all_of(runs, [&](const MethodRun& each) { return is_random(model, each.options.method); }))
    smooth = smooth_run(model, runs[0].options, runs[0].run.rows());
  std::vector<MethodRun> shown;
  for (const MethodRun& each : runs) shown.push_back(shown_part(model, each.options, each.run));
  std::vector<Figure> figures{series_figure(model, shown, smooth, log)};
  mark_lone_points(figures[0]);
  const auto arrays = long_arrays(shown_names(model));
  const bool neighbours = !arrays.empty() && arrays[0].columns[1] == 1;  // they would only trace the diagonal
  if (shown_variables(model) > 1 && shown[0].run.rows() > 0 && !neighbours)
    figures.push_back(portrait(model, shown, log));

  const auto integral = first_integral(model);
  if (!integral || smooth) return figures;
  Panel panel = time_panel(model, "size of the drift", true);
  for (const MethodRun& each : runs) {
    Line& line = panel.lines.emplace_back(series_line(
        method_label(each.options), each, 0, static_cast<int>(panel.lines.size()), Stroke::own_dashes));
    for (std::size_t row = 0; row < line.y.size(); ++row)
      line.y[row] = std::abs(integral(each.run.row(row)) - integral(each.run.row(0)));
  }
  figures.push_back(
      {"drift",
       model.name + ": drift of the first integral",
       "The equations keep d x - c ln x + b y - a ln y constant, so any drift is the method's error.",
       {panel},
       1,
       960,
       260});
  return figures;
}

std::vector<Figure> ensemble_figures(const Model& model, const RunOptions& options, const Ensemble& ensemble,
                                     bool log) {
  const Strings columns = shown_labels(model);
  const ShownEnsemble part = shown_part(model, options, ensemble);
  const Ensemble& shown = part.ensemble;
  const auto times = times_up_to(part.times, shown.rows());
  const MethodRun smooth = smooth_run(model, options, ensemble.rows());
  const auto drawn = panel_columns(columns.size());

  Figure figure = empty_series(
      model, drawn.size(),
      fmt::format("The spread of {} runs, extinct ones included, beside the solution of the equations.{}",
                  ensemble.runs, left_out(drawn.size(), columns.size())));
  Panel extinction{.x = {"time"}, .y = {.label = "fraction of runs at 0", .from_zero = true}};
  for (const std::size_t i : drawn) {
    Panel& panel = figure.panels.emplace_back(time_panel(model, columns[i], log));
    panel.bands = {quantile_band(times, shown, i, 0, 4, 5), quantile_band(times, shown, i, 1, 3, 0)};
    panel.lines = {{"mean", times, shown.series(i, &Spread::mean), 0, Stroke::solid},
                   series_line(smooth_label(model), smooth, i, kBlack, Stroke::dashed)};
    if (i < shown_variables(model) && (model.positive || model.draws.empty()))
      extinction.lines.push_back(
          {columns[i], times, shown.series(i, &Spread::extinct), static_cast<int>(extinction.lines.size())});
  }
  mark_lone_points(figure);
  std::vector<Figure> figures{figure};
  if (std::ranges::any_of(extinction.lines, [](const Line& line) { return std::ranges::max(line.y) > 0; }))
    figures.push_back({"extinction",
                       model.name + ": probability of extinction",
                       "The fraction of runs in which a population is at 0.",
                       {extinction},
                       1,
                       960,
                       240});
  return figures;
}

}  // namespace tercafs
