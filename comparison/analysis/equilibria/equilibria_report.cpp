#include "comparison/analysis/equilibria/equilibria_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "comparison/analysis/equilibria/populations.hpp"
#include "comparison/analysis/equilibria/search.hpp"
#include "comparison/analysis/equilibria/totals.hpp"
#include "comparison/engine/routine.hpp"
#include "comparison/solvers/events/switch_kinds.hpp"

namespace tercafs::steady {
namespace {

Strings equilibrium_row(Equilibrium equilibrium) {
  const bool many = equilibrium.eigenvalues.size() > 12;
  if (many) equilibrium.eigenvalues.resize(4);
  return joined(state_cells(equilibrium.state),
                {equilibrium.type, eigenvalue_text(equilibrium) + (many ? ", ..." : "")});
}

std::string search_note(const System& system, bool found_any) {
  std::size_t species = 0;
  for (std::size_t i = 0; i < system.size(); ++i) species += system.is_species(i) ? 1U : 0U;
  std::string note = fmt::format(
      "{} by a search from many starts{}, which can miss one{}.",
      found_any ? "Equilibria are found" : "No equilibrium was found",
      species > 1 && species <= kMostCombinedSpecies ? " for each combination of absent species" : "",
      system.positive() ? "; those with a negative population are left out" : "");
  if (species > kMostCombinedSpecies)
    note += fmt::format(
        " With more than {} species, not every combination of absent ones is tried: only all, none, {}and a "
        "community that none can invade.",
        kMostCombinedSpecies, system.size() <= kManyVariables ? "each alone, all but one, " : "");
  return note;
}

std::string line_note(const Model& model, System& system, const Point& line) {
  const Face face = system.face_of(line);
  const auto flat = Echelon(system.equations(face, line).variable_slopes(), 1e-10).null_vectors();
  Strings moving;
  Strings fixed;
  for (const std::size_t i : face.absent) fixed.push_back(model.names[i] + " = 0");
  for (std::size_t i = 0; i < face.present.size(); ++i) {
    const std::string& name = model.names[face.present[i]];
    if (std::ranges::any_of(flat, [&](const Vector& direction) { return direction[i] != 0; }))
      moving.push_back(name);
    else
      fixed.push_back(fmt::format("{} = {}", name, rounded(line[face.present[i]])));
  }
  return fmt::format(
      "Equilibria fill a whole {}{}, with other values of {}. One point of it is listed, and stability may "
      "differ "
      "along it. Where a run ends on it depends on the start.",
      flat.size() > 1 ? "surface" : "line", fixed.empty() ? "" : " on which " + join(shown(fixed)),
      join(shown(moving)));
}

/// Whether the rates jump as a variable passes a threshold.
bool has_thresholds(const Model& model) {
  const auto varies = dependence(model.graph, std::vector(model.variables, true));
  return has_switch(model.graph, model.rates, varies, is_threshold);
}

}  // namespace

Strings shown(Strings cells) {
  if (cells.size() <= 12) return cells;
  cells.resize(6);
  cells.emplace_back("...");
  return cells;
}

Strings variable_names(const Model& model) {
  return {model.names.begin(), model.names.begin() + static_cast<std::ptrdiff_t>(model.variables)};
}

Strings state_cells(std::span<const double> state) {
  Strings cells;
  std::ranges::transform(state, std::back_inserter(cells), rounded);
  return shown(cells);
}

Strings joined(Strings first, const Strings& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Strings equilibrium_columns(const Model& model) {
  Strings columns = joined(variable_names(model), {"type"});
  for (std::size_t i = 1; i <= model.variables; ++i)
    columns.insert(columns.end(), {fmt::format("eigenvalue{}_re", i), fmt::format("eigenvalue{}_im", i)});
  return columns;
}

void add_equilibrium(DataFrame& frame, Equilibrium equilibrium) {
  equilibrium.eigenvalues.resize(equilibrium.state.size(), {kMissing, kMissing});
  frame.numbers(equilibrium.state).text(equilibrium.type);
  for (const auto& value : equilibrium.eigenvalues) frame.number(value.real()).number(value.imag());
  frame.end_row();
}

DataFrame equilibria_frame(const Model& model, const std::vector<Equilibrium>& equilibria) {
  DataFrame frame(equilibrium_columns(model));
  for (const Equilibrium& equilibrium : equilibria) add_equilibrium(frame, equilibrium);
  return frame;
}

std::vector<Equilibrium> report_equilibria(const Model& model, Report& report) {
  System system(without_idle_terms(model));
  const Roots roots = find_roots(system, 0, model.variables > kManyVariables ? 16 : 1200);
  const auto equilibria = classified(system, roots);

  if (!system.totals().empty()) {
    TextTable& totals = report.results.emplace_back(TextTable{"Conserved totals"});
    for (const auto& equation : total_equations(model, system.totals())) totals.rows.push_back({equation});
    report.notes.emplace_back(
        "Equilibria and eigenvalues are those of the states with the start's own totals.");
  }

  const bool populations = looks_like_populations(model);
  TextTable table{"Equilibria", joined(shown(variable_names(model)), {"type", "eigenvalues"})};
  TextTable negative{"Equilibria with a negative population", table.header};
  for (const Equilibrium& equilibrium : equilibria)
    (populations && has_negative(equilibrium.state) ? negative : table)
        .rows.push_back(equilibrium_row(equilibrium));
  report.results.push_back(table);
  if (!negative.rows.empty()) report.results.push_back(negative);

  report.notes.push_back(search_note(system, !equilibria.empty()));
  for (const Point& line : roots.lines) report.notes.push_back(line_note(model, system, line));
  if (std::ranges::count(equilibria, "degenerate", &Equilibrium::type) > 0)
    report.notes.emplace_back("Eigenvalues cannot settle whether a degenerate equilibrium is stable.");
  if (!model.is_map && has_thresholds(model))
    report.notes.emplace_back(
        "A run can also come to rest on a threshold, where the rates jump without being 0. Such states are "
        "not listed.");
  if (roots.cut_short)
    report.warnings.push_back(
        fmt::format("there are more equilibria than the {} listed", roots.points.size()));
  return equilibria;
}

}  // namespace tercafs::steady
