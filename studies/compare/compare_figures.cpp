#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "common/numerics/grid.hpp"
#include "comparison/language/catalogue.hpp"
#include "comparison/report/model_report.hpp"
#include "studies/compare/soundness.hpp"
#include "studies/fit/fit_figures.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kBandRuns = 256;

/// Tau-leaping drifts as Euler's method does, which would pass for chance. This is a step at which Euler's
/// stays within a tenth of each variable's range, if there is an affordable one.
std::optional<double> faithful_leap(const Model& model, RunOptions options) {
  options.method = Method::rk45;
  const Trajectory truth = simulate(model, options);
  options.method = Method::euler;
  for (const double steps : {2e3, 8e3, 32e3, 128e3}) {
    options.dt = model.total / steps;
    const Trajectory rough = simulate(model, options);
    bool faithful = !rough.stop && !truth.stop;
    for (std::size_t i = 0; i < model.variables && faithful; ++i) {
      const auto [low, high] = std::ranges::minmax(truth.column(i));
      const double allowed = 0.1 * (high - low) + 1e-3 * high;
      faithful = std::ranges::equal(truth.column(i), rough.column(i),
                                    [&](double a, double b) { return std::abs(a - b) <= allowed; });
    }
    if (faithful) return options.dt;
  }
  return std::nullopt;
}

/// The fitted model as births and deaths of individuals: exact if that is quick, else by tau-leaping.
std::optional<std::pair<RunOptions, Ensemble>> stochastic_version(Model model, std::uint64_t seed,
                                                                  std::size_t threads) {
  if (model.name == "malthus" && model["lambda"] < 0) {  // a decline is deaths
    Model dying = load_model("birth-death");
    dying.values = {model["n"], 0, -model["lambda"]};
    dying.start = model.start;
    dying.total = model.total;
    model = dying;
  }
  for (double& start : std::span(model.values).first(model.variables)) {
    start = std::round(start);
    if (start < 1 || start > 1e15) return std::nullopt;
  }
  RunOptions options{.times = grid_points(model.start, model.start + model.total, model.total / 200),
                     .max_events = 2e5,
                     .seed = seed,
                     .max_step = model.max_step.value_or(kInfinity)};
  for (const Method method : {Method::ssa, Method::tau}) {
    const auto leap = method == Method::tau ? faithful_leap(model, options) : 0;
    if (!leap) break;
    options.dt = *leap;
    options.method = method;
    if (Ensemble ensemble = run_ensemble(model, options, kBandRuns, threads); !ensemble.stop)
      return std::pair(options, std::move(ensemble));
  }
  return std::nullopt;
}

}  // namespace

std::vector<Figure> compare_figures(const Comparison& comparison, const std::string& source_label,
                                    std::uint64_t seed, std::size_t threads) {
  const auto blank = [](const char* name, const char* title) {
    return Figure{name,
                  title,
                  "Each fitted model over the series. A band holds 90% of the runs of the model's stochastic "
                  "version, in which one unit of the data is one "
                  "individual. With large counts it is too thin to see. A fit with absurd or undetermined "
                  "rates is grey and has no band.",
                  {},
                  2,
                  960,
                  210};
  };
  std::vector<Figure> figures{blank("one-species", "Fitted models of one population"),
                              blank("two-species", "Fitted models of two populations")};
  for (const Standing& standing : comparison.standings) {
    const bool sound = standing.soundness == Soundness::sound;
    const auto random = sound ? stochastic_version(standing.model, seed, threads) : std::nullopt;
    for (std::size_t s = 0; s < standing.data.series.size(); ++s) {
      const auto& series = standing.data.series[s];
      Line seen = standing.data.markers(s);
      seen.label = source_label;
      Panel panel{fmt::format("{}: {}", standing.label, series.label),
                  time_axis(standing.data),
                  {series.label, standing.fit.log_residuals}};
      panel.lines = {
          {.label = sound ? "fit" : fmt::format("fit with {} rates", soundness_word(standing.soundness)),
           .x = standing.fit.curves[s].x,
           .y = standing.fit.curves[s].y,
           .ink = sound ? 0 : kGrey,
           .stroke = sound ? Stroke::solid : Stroke::dashed},
          seen};
      if (random) panel.bands = {quantile_band(random->first.times, random->second, series.column, 0, 4, 5)};
      // A band that explodes must not flatten the series it is there to explain.
      const double top = std::max(std::ranges::max(seen.y), std::ranges::max(standing.fit.curves[s].y));
      if (random && std::ranges::max(panel.bands[0].high) > 2 * top) panel.y.high = 2 * top;
      const double bottom = std::min(std::ranges::min(seen.y), std::ranges::min(standing.fit.curves[s].y));
      if (random && panel.y.log && std::ranges::min(panel.bands[0].low) < bottom / 2)
        panel.y.low = bottom / 2;
      figures[standing.model.variables - 1].panels.push_back(std::move(panel));
    }
  }
  std::erase_if(figures, [](const Figure& figure) { return figure.panels.empty(); });
  return figures;
}

}  // namespace tercafs
