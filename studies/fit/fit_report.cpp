#include "studies/fit/fit_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/fit/fit_figures.hpp"

namespace tercafs {
namespace {

const char* open_ends(const Estimate& estimate) {
  if (estimate.open_low) return estimate.open_high ? "both" : "low";
  return estimate.open_high ? "high" : "";
}

std::string interval_text(const Estimate& estimate) {
  if (!estimate.fitted) return "fixed";
  if (std::isnan(estimate.low) || std::isnan(estimate.high) || (estimate.open_low && estimate.open_high))
    return "not determined";
  if (estimate.open_low) return fmt::format("up to {} (open below)", rounded(estimate.high));
  if (estimate.open_high) return fmt::format("from {} (open above)", rounded(estimate.low));
  return fmt::format("{} to {}", rounded(estimate.low), rounded(estimate.high));
}

void add_measure(TextTable& table, const char* name, double value) {
  table.header.emplace_back(name);
  table.rows[0].push_back(std::isnan(value) ? "" : std::isinf(value) ? "infinite" : rounded(value));
}

TextTable quality_table(const Fit& fit) {
  TextTable table{fmt::format("Fit, with {} residuals", fit.residuals_name()),
                  {"values", "unknowns"},
                  {{std::to_string(fit.residuals.size()), std::to_string(fit.unknowns)}}};
  add_misfit(table, fit);
  add_measure(table, "AICc", fit.aicc());
  return table;
}

/// Empty unless the curves go on past the data.
TextTable forecast_table(const Observations& data, const Fit& fit) {
  if (fit.bands.empty() || fit.curves[0].x.back() <= data.times.back()) return {};
  TextTable table{fmt::format("Forecast for t = {:.10g}", fit.curves[0].x.back()),
                  {"series", "value", "95% band"}};
  for (std::size_t s = 0; s < fit.curves.size(); ++s)
    table.rows.push_back(
        {data.series[s].label, rounded(fit.curves[s].y.back()),
         fmt::format("{} to {}", rounded(fit.bands[s].low.back()), rounded(fit.bands[s].high.back()))});
  return table;
}

}  // namespace

TextTable estimates_table(const Fit& fit) {
  TextTable table{"Estimates", {"name", "value", "std error", "95% interval"}};
  for (const Estimate& estimate : fit.estimates)
    table.rows.push_back({estimate.name, rounded(estimate.value),
                          std::isnan(estimate.std_error) ? "" : fmt::format("{:.3g}", estimate.std_error),
                          interval_text(estimate)});
  return table;
}

void add_misfit(TextTable& table, const Fit& fit) {
  if (fit.counts == Counts::none) {
    add_measure(table, "SSE", fit.sse);
  } else {
    add_measure(table, "log likelihood", fit.log_likelihood);
    add_measure(table, "deviance", sum_of_squares(fit.residuals));
  }
  if (fit.counts == Counts::negbin) add_measure(table, "size k", fit.negbin_size);
  add_measure(table, "RMSE", fit.rmse());
}

Strings error_model_notes(const Fit& fit) {
  if (!std::isinf(fit.negbin_size)) return {};
  return {"The counts vary no more than Poisson counts would, so this is the poisson fit."};
}

DataFrame fit_frame(const Fit& fit) {
  DataFrame frame({"name", "value", "std_error", "low", "high", "open"});
  const auto add = [&](const Estimate& row) {
    frame.text(row.name).numbers(std::array{row.value, row.std_error, row.low, row.high});
    frame.text(open_ends(row)).end_row();
  };
  std::ranges::for_each(fit.estimates, add);
  if (fit.counts == Counts::negbin) add({.name = "negbin_size", .value = fit.negbin_size});
  if (fit.counts != Counts::none) add({.name = "log_likelihood", .value = fit.log_likelihood});
  add({.name = "sse", .value = fit.sse});
  return frame;
}

DataFrame curves_frame(const Fit& fit) {
  Strings header{"t"};
  for (const Line& curve : fit.curves)
    header.insert(header.end(), {curve.label, curve.label + "_low", curve.label + "_high"});

  DataFrame frame(header);
  for (std::size_t row = 0; row < fit.curves[0].x.size(); ++row) {
    frame.number(fit.curves[0].x[row]);
    for (std::size_t s = 0; s < fit.curves.size(); ++s) {
      const bool banded = !fit.bands.empty();
      frame.numbers(std::array{fit.curves[s].y[row], banded ? fit.bands[s].low[row] : kMissing,
                               banded ? fit.bands[s].high[row] : kMissing});
    }
    frame.end_row();
  }
  return frame;
}

Report fit_report(const std::string& model_name, const Observations& data, const Fit& fit) {
  const std::string title =
      fmt::format("{} fitted to {}", model_name, std::filesystem::path(data.source).filename().string());
  Report report{.title = title,
                .results = {estimates_table(fit), quality_table(fit)},
                .notes = data.notes,
                .warnings = fit.warnings,
                .figures = {curves_figure(title, data, fit), residuals_figure(data, fit)}};
  if (TextTable forecast = forecast_table(data, fit); !forecast.rows.empty())
    report.results.push_back(std::move(forecast));
  std::ranges::move(error_model_notes(fit), std::back_inserter(report.notes));
  return report;
}

}  // namespace tercafs
