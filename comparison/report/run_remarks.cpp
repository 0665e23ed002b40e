#include "comparison/report/run_remarks.hpp"

#include <fmt/format.h>

#include <map>

namespace tercafs {
namespace {

/// By line, since one line with an array makes many events.
std::map<std::size_t, std::uint64_t> firings_by_line(const Model& model, const Trajectory& run) {
  std::map<std::size_t, std::uint64_t> counts;
  for (std::size_t i = 0; i < model.events.size(); ++i)
    counts[model.events[i].line] += i < run.firings.size() ? run.firings[i] : 0;
  return counts;
}

}  // namespace

TextTable event_table(const Model& model, const std::vector<MethodRun>& runs) {
  TextTable table{"How often each event came", {""}};
  for (const MethodRun& each : runs) {
    table.header.push_back(method_label(each.options));
    std::size_t row = 0;
    for (const auto& [line, count] : firings_by_line(model, each.run)) {
      if (row == table.rows.size()) table.rows.push_back({fmt::format("line {}", line)});
      table.rows[row++].push_back(std::to_string(count));
    }
  }
  return table;
}

Strings idle_event_lines(const Model& model, const Trajectory& run) {
  Strings lines;
  for (const auto& [line, count] : firings_by_line(model, run))
    if (count == 0) lines.push_back(std::to_string(line));
  return lines;
}

void add_run_remarks(Report& report, const Model& model, const std::vector<MethodRun>& runs) {
  if (!model.events.empty()) report.results.push_back(event_table(model, runs));
  for (const auto& line : runs[0].run.stop ? Strings{} : idle_event_lines(model, runs[0].run))
    report.notes.push_back(fmt::format(
        "The event on line {} never came: its condition did not cross 0 in its direction.", line));

  for (const MethodRun& each : runs) {
    if (each.run.stiff_from)
      report.notes.push_back(fmt::format("The model is stiff, so the stiff method took over at t = {}.",
                                         rounded(*each.run.stiff_from)));
    else if (each.run.stiff && !each.run.stop && each.options.method == Method::rk45)
      report.warnings.push_back(
          fmt::format("the model is stiff, so rk45 needed {} steps; the results are still accurate, and "
                      "--method stiff is quicker",
                      each.run.steps));
  }
}

std::string special_features(const Model& model) {
  Strings features;
  if (!model.delays.empty()) features.emplace_back("delays (delay)");
  if (!model.events.empty()) features.emplace_back("events (global)");
  if (!model.draws.empty()) features.emplace_back("noise (wiener, ran or normal)");
  return join(features, " and ");
}

}  // namespace tercafs
