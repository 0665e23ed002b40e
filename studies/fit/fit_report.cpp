#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "common/io/csv.hpp"
#include "studies/fit/fit.hpp"

namespace tercafs {

std::string fit_csv(const Fit& fit) {
  Csv csv({"name", "value", "std_error"});
  for (const Estimate& estimate : fit.estimates)
    csv.text(estimate.name).number(estimate.value).number(estimate.std_error).end_row();
  csv.text("sse").number(fit.sse).number(kMissing).end_row();
  return csv.str();
}

Report fit_report(const std::string& model_name, const Observations& data, const Fit& fit) {
  Report report{
      fmt::format("{} fitted to {}", model_name, std::filesystem::path(data.source).filename().string())};
  TextTable estimates{"Estimates", {"name", "value", "std error", "95% interval"}};
  for (const Estimate& estimate : fit.estimates) {
    const bool known = !std::isnan(estimate.std_error);
    estimates.rows.push_back({estimate.name, rounded(estimate.value),
                              known ? fmt::format("{:.3g}", estimate.std_error) : "",
                              known ? fmt::format("{} to {}", rounded(estimate.low), rounded(estimate.high))
                              : estimate.fitted ? "not determined"
                                                : "fixed"});
  }
  report.results = {estimates,
                    {fmt::format("Fit, with {} residuals", fit.log_residuals ? "log" : "raw"),
                     {"values", "unknowns", "SSE", "RMSE", "AICc"},
                     {{std::to_string(data.points.size()), std::to_string(fit.unknowns), rounded(fit.sse),
                       rounded(fit.rmse()), std::isnan(fit.aicc()) ? "" : rounded(fit.aicc())}}}};
  report.notes = data.notes;
  report.warnings = fit.warnings;

  const std::size_t shown = std::min<std::size_t>(data.series.size(), 8);
  Figure curves{"fit",
                report.title,
                "The data and the best curve found.",
                {},
                shown > 3 ? 2U : 1U,
                960,
                shown == 1 ? 360.0 : 220.0};
  Figure misses{"residuals",
                "Residuals",
                "Data less model. A run of one sign means that the model misses something, and that the "
                "intervals are too narrow.",
                {},
                curves.columns,
                960,
                150};
  for (std::size_t s = 0; s < shown; ++s) {
    Line seen = data.markers(s);
    const std::string label = std::exchange(seen.label, "data");
    curves.panels.push_back(
        {.x = {data.time_label},
         .y = {label, fit.log_residuals},
         .lines = {{"fitted " + fit.curves[s].label, fit.curves[s].x, fit.curves[s].y, 0, Stroke::solid},
                   seen}});
    seen = {"", seen.x, {}, 1, seen.stroke};
    for (std::size_t i = 0; i < data.points.size(); ++i)
      if (data.points[i].series == s) seen.y.push_back(-fit.residuals[i]);
    misses.panels.push_back({label,
                             {data.time_label},
                             {fit.log_residuals ? "log ratio" : "difference"},
                             {{"", {data.times[0], data.times.back()}, {0, 0}, kGrey, Stroke::thin}, seen}});
  }
  report.figures = {curves, misses};
  return report;
}

}  // namespace tercafs
