#include "compat/analysis_report.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "common/io/frame_file.hpp"
#include "comparison/analysis/continuation/branch_report.hpp"
#include "comparison/analysis/equilibria/equilibria_report.hpp"
#include "comparison/analysis/long_run/attractor_report.hpp"
#include "comparison/analysis/varied_heading.hpp"

namespace tercafs {
namespace {

Strings around_variables(const Model& model, Strings before, const Strings& after) {
  before.insert(before.end(), model.names.begin(),
                model.names.begin() + static_cast<std::ptrdiff_t>(model.variables));
  before.insert(before.end(), after.begin(), after.end());
  return before;
}

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is released
Report analysis_report(const Model& model, RunOptions options, const std::vector<Equilibrium>& equilibria) {
  Report report{model.heading()};
  TextTable table{"Equilibria", around_variables(model, {}, {"type", "eigenvalues"})};
  for (const Equilibrium& equilibrium : equilibria) {
    Strings& row = table.rows.emplace_back();
    std::ranges::transform(equilibrium.state, std::back_inserter(row), rounded);
    row.insert(row.end(), {equilibrium.type, eigenvalue_text(equilibrium)});
  }
  report.results = {table};
  report.notes = {fmt::format("{} by a search from many starts, which can miss one{}.",
                              equilibria.empty() ? "No equilibrium was found" : "Equilibria are found",
                              model.positive ? "; those with a negative population are left out" : "")};
  if (std::ranges::count(equilibria, "degenerate", &Equilibrium::type) > 0)
    report.notes.emplace_back("Eigenvalues cannot settle whether a degenerate equilibrium is stable.");
  describe_attractor(model, find_attractor(model, options), report);
  return report;
}

TextTable change_table(const Model& model, const BifurcationDiagram& diagram) {
  if (diagram.changes.empty()) return {"Changes of stability", {}, {{"none in this range"}}};
  TextTable table{"Changes of stability",
                  around_variables(model, {varied_heading(model, diagram.parameter, {"kind"}), "kind"}, {})};
  for (const auto& change : diagram.changes) {
    table.rows.push_back({rounded(change.value), change.kind});
    std::ranges::transform(change.state, std::back_inserter(table.rows.back()), rounded);
  }
  return table;
}

std::string equilibria_csv(const Model& model, const std::vector<Equilibrium>& equilibria) {
  return csv_of(steady::equilibria_frame(model, equilibria));
}

std::string bifurcation_csv(const Model& model, const BifurcationDiagram& diagram) {
  return csv_of(steady::slices_frame(model, diagram.parameter, diagram.slices));
}

}  // namespace tercafs
