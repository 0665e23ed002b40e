#include "studies/groups/summaries.hpp"

#include <algorithm>

namespace tercafs {

GroupResult group_result(const std::string& model_name, const Observations& data, const Fit& fit) {
  Report report = fit_report(model_name, data, fit);
  GroupResult result{.table = fit_frame(fit),
                     .curves = curves_frame(fit),
                     .summary = {.heading = "Estimates", .rows = {{}}},
                     .panels = std::move(report.figures[0].panels),
                     .notes = data.notes,
                     .warnings = report.warnings};
  const auto add = [&](const std::string& name, double value) {
    result.summary.header.push_back(name);
    result.summary.rows[0].push_back(rounded(value));
  };
  for (const Estimate& estimate : fit.estimates)
    if (estimate.fitted) add(estimate.name, estimate.value);
  add("values", static_cast<double>(data.points.size()));
  add("SSE", fit.sse);
  return result;
}

GroupResult group_result(const Comparison& comparison) {
  const Report report = compare_report("", comparison);
  GroupResult result{
      .table = compare_frame(comparison), .summary = report.results[0], .warnings = comparison.notes};
  std::ranges::copy_if(report.notes, std::back_inserter(result.notes),
                       [&](const std::string& note) { return !find_name(comparison.notes, note); });

  Strings drawn;  // the standings of each series come in order of rank
  for (const Standing& standing : comparison.standings) {
    if (find_name(drawn, standing.group)) continue;
    drawn.push_back(standing.group);
    const Report own = fit_report(standing.label, standing.data, standing.fit);
    for (const Panel& panel : own.figures[0].panels) result.panels.emplace_back(panel).title = standing.label;
  }
  return result;
}

}  // namespace tercafs
