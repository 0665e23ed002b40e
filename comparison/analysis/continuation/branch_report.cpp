#include "comparison/analysis/continuation/branch_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "comparison/analysis/continuation/branch_figure.hpp"
#include "comparison/analysis/equilibria/equilibria_report.hpp"
#include "comparison/analysis/equilibria/populations.hpp"
#include "comparison/analysis/equilibria/search.hpp"
#include "comparison/analysis/varied_heading.hpp"

namespace tercafs::steady {
namespace {

/// Takes out the changes that no population can reach, and says so. With a parameter at 0, populations often
/// have no dynamics left, so that end of a range is no change either.
void keep_population_changes(const Model& model, Continuation& continuation, Report& report) {
  Strings negative;
  std::erase_if(continuation.changes, [&](const Change& change) {
    if (change.value() == 0 && continuation.low == 0) return true;
    if (!has_negative(std::span(change.place).first(model.variables))) return false;
    negative.push_back(fmt::format("{} at {} = {}", name_of(change.kind),
                                   varied_heading(model, continuation.input, {}), rounded(change.value())));
    return true;
  });
  if (!negative.empty())
    report.notes.push_back(fmt::format(
        "These changes are left out, since a population is negative there: {}.", join(shown(negative))));
}

void require_total_holding(const Model& model, std::size_t variable) {
  const System system(model);
  if (std::ranges::all_of(system.totals(), [&](const Vector& total) { return total[variable] == 0; }))
    throw InputError(
        fmt::format("--vary needs a parameter, and {} is a variable whose start sets no conserved total",
                    model.names[variable]));
}

}  // namespace

DataFrame slices_frame(const Model& model, std::size_t input,
                       const std::vector<BifurcationDiagram::Slice>& slices) {
  DataFrame frame(joined({varied_heading(model, input, {"type"})}, equilibrium_columns(model)));
  for (const auto& slice : slices)
    for (const Equilibrium& equilibrium : slice.equilibria)
      add_equilibrium(frame.number(slice.value), equilibrium);
  return frame;
}

BranchResults report_branches(const Model& model, std::size_t input, const Vector& values, Report& report) {
  if (input < model.variables) require_total_holding(model, input);
  Continuation continuation = follow_equilibria(model, input, values);
  const bool populations = model.positive || (continuation.low >= 0 && looks_like_populations(model));
  if (populations) keep_population_changes(model, continuation, report);

  const Strings lead{varied_heading(model, input, {"kind"}), "kind"};
  DataFrame changes(joined(lead, variable_names(model)));
  TextTable table{"Changes of stability", joined(lead, shown(variable_names(model)))};
  for (const Change& change : continuation.changes) {
    const auto state = std::span(change.place).first(model.variables);
    changes.number(change.value()).text(name_of(change.kind)).numbers(state).end_row();
    table.rows.push_back(
        joined({fmt::format("{:.9g}", change.value()), name_of(change.kind)}, state_cells(state)));
  }
  report.results.push_back(table.rows.empty() ? TextTable{table.heading, {}, {{"none in this range"}}}
                                              : table);

  if (continuation.has_lines)
    report.notes.emplace_back("A line of equilibria is not followed, so changes along it are not listed.");
  if (model.variables > kManyVariables)
    report.notes.push_back(
        fmt::format("With more than {} variables, only the least stable eigenvalues are watched for changes.",
                    kManyVariables));
  report.warnings.insert(report.warnings.end(), continuation.warnings.begin(), continuation.warnings.end());

  Figure figure = branch_figure(model, continuation, populations);
  if (populations) figure.caption += " Equilibria with a negative population are not drawn.";
  return {
      .changes = changes, .equilibria = slices_frame(model, input, continuation.slices), .figure = figure};
}

}  // namespace tercafs::steady
