#include <fmt/format.h>
#include <cmath>

#include "comparison/report/array_panels.hpp"
#include "comparison/report/model_report.hpp"
#include "comparison/report/shown.hpp"
#include "comparison/theory/theory.hpp"

namespace tercafs {
namespace {

/// Keeps a few rows at each end of every long array, so that the rows after it are still seen. Each row
/// begins with a name.
void abridge_arrays(TextTable& table) {
  constexpr std::size_t kLongest = 20, kKept = 2;
  if (table.rows.size() <= kLongest) return;
  Strings names;
  for (const Strings& row : table.rows) names.push_back(row[0]);
  for (const ColumnArray& array : long_arrays(names)) {
    for (std::size_t i = kKept; i + kKept < array.columns.size(); ++i) table.rows[array.columns[i]].clear();
    Strings& gap = table.rows[array.columns[kKept]];
    gap = {fmt::format("({} more)", array.columns.size() - 2 * kKept)};
    gap.resize(table.header.size());
  }
  std::erase(table.rows, Strings{});
}

/// What ssa counts. A model's `global` lines are called events too, and have a count of their own.
std::string ssa_steps_word(const Model& model) { return model.events.empty() ? "events" : "reactions"; }

}  // namespace

std::string method_label(const RunOptions& options) {
  if (options.method == Method::rk45 && !options.by_name) return "adaptive";
  const bool has_step =
      options.method == Method::euler || options.method == Method::rk4 || options.method == Method::tau;
  return has_step ? fmt::format("{}, dt {}", name_of(options.method), options.dt) : name_of(options.method);
}

TextTable final_table(const Model& model, const std::vector<MethodRun>& runs) {
  TextTable table{"Start and end", {"", "start"}, {{"t", exact(model.start)}}};
  const Strings columns = model.columns();
  const auto text = [](double value) {
    return std::isfinite(value) ? fmt::format("{:.10g}", value) : "undefined";
  };
  const auto shown = shown_columns(model);
  for (const std::size_t i : shown) table.rows.push_back({columns[i], text(runs[0].run.values[i])});
  table.rows.push_back({"steps", ""});
  for (const auto& [options, run] : runs) {
    table.header.push_back(method_label(options));
    table.rows[0].push_back(exact(options.times[run.rows() - 1]));
    for (std::size_t i = 0; i < shown.size(); ++i) table.rows[i + 1].push_back(text(run.last()[shown[i]]));
    table.rows.back().push_back(
        fmt::format("{}{}", run.steps, options.method == Method::ssa ? " " + ssa_steps_word(model) : ""));
  }
  if (const auto integral = first_integral(model); integral && runs.size() > 1) {
    table.rows.push_back({"drift of the first integral", ""});
    for (const MethodRun& each : runs)
      table.rows.back().push_back(rounded(integral(each.run.last()) - integral(each.run.row(0))));
  }
  abridge_arrays(table);
  return table;
}

TextTable final_table(const Model& model, const RunOptions& options, const Ensemble& ensemble) {
  const std::size_t last = ensemble.rows() - 1;
  TextTable table{fmt::format("At t = {}, over {} runs of {} ({} {})", options.times[last], ensemble.runs,
                              method_label(options), ensemble.steps,
                              options.method == Method::ssa ? ssa_steps_word(model) : "steps"),
                  {"", "start", "mean", "sd", "5%", "median", "95%", "extinct"}};
  const Strings columns = model.columns();
  for (const std::size_t i : shown_columns(model)) {
    const Spread& end = ensemble.at(last, i);
    table.rows.push_back({columns[i]});
    for (const double value : {ensemble.at(0, i).mean, end.mean, end.sd, end.quantiles[0], end.quantiles[2],
                               end.quantiles[4], end.extinct})
      table.rows.back().push_back(std::isfinite(value) ? rounded(value) : "undefined");
  }
  abridge_arrays(table);
  return table;
}

TextTable value_table(const Model& model) {
  TextTable table{"Inputs", {"name", "value", "role"}};
  for (std::size_t i = 0; i < model.names.size(); ++i)
    table.rows.push_back(
        {model.names[i], exact(model.values[i]), i < model.variables ? "start" : "parameter"});
  return table;
}

}  // namespace tercafs
