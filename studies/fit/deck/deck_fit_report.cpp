#include <fmt/format.h>

#include <algorithm>

#include "phases/run_report.hpp"
#include "studies/fit/deck/fit_deck.hpp"
#include "studies/fit/fit_report.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostTracePanels = 16;

std::string_view residuals_word(const DeckFit& result) {
  return result.residuals == DeckResiduals::scaled ? "scaled" : result.fit.residuals_name();
}

/// Carnivores and herbivores differ too much in number to share a panel.
std::string panel_title(const Traces::Curve& curve, const Deck& deck) {
  if (curve.classes.empty()) return curve.place + ": plants";
  constexpr std::array kOfStage{"adult", "open eggs of", "burrow eggs of", "young"};
  return fmt::format("{}: {} {}", curve.place, kOfStage[static_cast<std::size_t>(curve.stage)],
                     deck.species_of(curve.classes[0]).carnivore ? "carnivores" : "herbivores");
}

/// The curves of each panel, in the order of the tape's stages, zones and classes.
std::vector<std::vector<std::size_t>> curves_by_panel(const Traces& traces, const Deck& deck) {
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < traces.curves.size(); ++i) order.push_back(i);
  std::ranges::sort(order, {}, [&](std::size_t i) {
    return std::tie(traces.curves[i].stage, traces.curves[i].zones, traces.curves[i].classes);
  });

  std::vector<std::vector<std::size_t>> panels;
  std::string last_title;
  for (const std::size_t i : order) {
    const std::string title = panel_title(traces.curves[i], deck);
    if (title != last_title) panels.emplace_back();
    panels.back().push_back(i);
    last_title = title;
  }
  return panels;
}

void draw_curve(const Traces& traces, const DeckFit& result, std::size_t index, Panel& counts,
                Panel& misses) {
  const Traces::Curve& curve = traces.curves[index];
  const int ink = curve.classes.empty() ? 0 : static_cast<int>(curve.classes[0] % kInks);
  Line fitted{.label = curve.name, .ink = ink, .stroke = Stroke::solid};
  for (std::size_t step = 1; step <= result.tape.steps(); ++step) {
    fitted.x.push_back(static_cast<double>(step));
    fitted.y.push_back(curve.on(result.tape, fitted.x.back()));
  }

  Line seen{.ink = ink, .stroke = Stroke::small_markers};
  Line missed{.label = curve.name, .ink = ink, .stroke = Stroke::small_markers};
  for (std::size_t i = 0; i < traces.points.size(); ++i) {
    if (traces.points[i].curve != index) continue;
    seen.x.push_back(traces.points[i].time);
    seen.y.push_back(traces.points[i].count);
    missed.y.push_back(-result.fit.residuals[i]);
  }
  missed.x = seen.x;
  counts.lines.insert(counts.lines.end(), {fitted, seen});
  misses.lines.push_back(missed);
}

void add_trace_figures(Report& report, const Traces& traces, const DeckFit& result) {
  auto panels = curves_by_panel(traces, result.deck);
  if (panels.size() > kMostTracePanels) {
    report.notes.push_back(fmt::format("The figures show {} of {} panels. Every row was fitted.",
                                       kMostTracePanels, panels.size()));
    panels.resize(kMostTracePanels);
  }

  Figure counts{.name = "fit",
                .title = report.title,
                .caption = "The data as points, and the run of fitted.deck as lines.",
                .columns = panels.size() > 1 ? 2U : 1U,
                .panel_height = 300};
  Figure misses{.name = "residuals",
                .title = "Residuals",
                .caption =
                    "Data less model. A run of one sign means that an input which was not freed is wrong, "
                    "and that the intervals are too narrow.",
                .columns = counts.columns,
                .panel_height = 220};
  const Line zero{
      .x = {1, static_cast<double>(result.tape.steps())}, .y = {0, 0}, .ink = kGrey, .stroke = Stroke::thin};
  for (const auto& curves : panels) {
    const std::string title = panel_title(traces.curves[curves[0]], result.deck);
    counts.panels.push_back({.title = title, .x = {"step"}, .y = {.label = "count", .from_zero = true}});
    misses.panels.push_back(
        {.title = title,
         .x = {"step"},
         .y = {fmt::format("{} residual",
                           result.fit.counts == Counts::none ? residuals_word(result) : "deviance")},
         .lines = {zero}});
    for (const std::size_t index : curves)
      draw_curve(traces, result, index, counts.panels.back(), misses.panels.back());
  }
  report.figures = {counts, misses};
}

/// How far the fitted curves are from the points, as a share of the counts.
double typical_miss(const Traces& traces, const Tape& tape) {
  double misses = 0;
  double counts = 0;
  for (const Traces::Point& point : traces.points) {
    misses += std::abs(traces.curves[point.curve].on(tape, point.time) - point.count);
    counts += std::abs(point.count);
  }
  return counts > 0 ? misses / counts : 0;
}

}  // namespace

Report deck_fit_report(const Traces& traces, const DeckFit& result) {
  const Fit& fit = result.fit;
  const double miss = typical_miss(traces, result.tape);
  TextTable quality{fmt::format("Fit, with {} residuals", residuals_word(result)),
                    {"values", "curves", "unknowns"},
                    {{std::to_string(traces.points.size()), std::to_string(traces.curves.size()),
                      std::to_string(fit.unknowns)}}};
  add_misfit(quality, fit);
  quality.header.emplace_back("mean miss");
  quality.rows[0].push_back(fmt::format("{:.2f}%", 100 * miss));

  Report report{.title = fmt::format("{} to {}", result.deck.title,
                                     std::filesystem::path(traces.source).filename().string()),
                .results = {estimates_table(fit), quality},
                .notes = {fmt::format(
                    "{} of {} searches reached this fit, in {} runs of the deck. The estimates hold only "
                    "if the inputs that were not freed are right.",
                    result.agreeing, result.searches, result.runs)},
                .warnings = fit.warnings,
                .inputs = {input_table(result.deck)}};
  std::ranges::move(error_model_notes(fit), std::back_inserter(report.notes));
  if (miss > 0.05)
    report.warnings.push_back(fmt::format(
        "the fitted curves miss the data by {:.0f}% on average. Unless the data are that rough, an "
        "input that was not freed is wrong, and so are the estimates",
        100 * miss));
  add_trace_figures(report, traces, result);
  return report;
}

}  // namespace tercafs
