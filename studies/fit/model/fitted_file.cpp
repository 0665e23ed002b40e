#include "studies/fit/model/fitted_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "common/errors.hpp"
#include "common/numerics/grid.hpp"
#include "comparison/language/statement_lines.hpp"
#include "comparison/language/statements.hpp"
#include "comparison/language/table_paths.hpp"

namespace tercafs {
namespace {

/// Whether a variable's history is a formula, which only its own line can give.
bool has_history_formula(const Model& model, Graph& graph, std::size_t variable) {
  if (model.delays.empty()) return false;
  const Node history = model.histories[variable];
  return history != graph.input(variable) && !graph.constant_value(history);
}

/// The numbers of the lines that give values or shocks.
std::set<std::size_t> replaced_lines(const Model& model, const Source& source,
                                     const ModelStatements& statements) {
  std::set<std::size_t> lines;
  for (const auto* values : {&statements.parameters, &statements.starts})
    for (const auto& value : *values) lines.insert(source.line_number(value.name.place));
  for (const auto* formulas : {&statements.shocks, &statements.start_formulas})
    for (const auto& formula : *formulas) lines.insert(source.line_number(formula.name.place));

  Graph graph = model.graph;
  for (const auto& start : statements.start_formulas)
    if (has_history_formula(model, graph, model.index_of(start.name.text)))
      lines.erase(source.line_number(start.name.place));
  return lines;
}

std::string value_lines(const Model& model) {
  std::string text;
  for (std::size_t i = model.variables; i < model.names.size(); ++i)
    text += fmt::format("par {}={}\n", model.names[i], exact(model.values[i]));

  Graph graph = model.graph;
  for (std::size_t i = 0; i < model.variables; ++i) {
    const std::string value = exact(model.values[i]);
    if (!model.delays.empty() && model.histories[i] == graph.input(i)) {
      text += fmt::format("{}(0)={}\n", model.names[i], value);
      continue;
    }
    if (const auto before = model.delays.empty() ? std::nullopt : graph.constant_value(model.histories[i]))
      text += fmt::format("{}(0)={}\n", model.names[i], exact(*before));
    text += fmt::format("init {}={}\n", model.names[i], value);
  }
  return text;
}

std::string run_line(const Model& model) {
  std::string text = fmt::format("@ t0={}, total={}, nout=1", exact(model.start), exact(model.total));
  if (!model.is_map) text += ", dt=" + exact(round_step(model.total / 1000));
  if (!model.is_map && model.method && model.method != Method::stiff) text += ", meth=rk45";
  if (model.max_step) text += ", dtmax=" + exact(*model.max_step);
  if (model.first_row) text += ", trans=" + exact(model.start);
  return text + "\n";
}

}  // namespace

std::string fitted_file(const Model& model, const std::string& heading, const TablePath& table_path) {
  Source source(model.name, model.text);
  const ModelStatements statements = read_model_statements(source);
  const auto replaced = replaced_lines(model, source, statements);
  const auto tables = lines_with_table_paths(
      source, statements, [&](const TableRequest& table) { return table_path(table.path); });

  std::string text = fmt::format("# {}\n", replace_all(replace_all(heading, "\n", " "), "\r", " "));
  for (std::size_t next = 0; next < source.lines().size();) {
    const std::size_t first = next;
    const auto tokens = read_tokens(source, next);
    if (is_done(tokens)) break;

    const bool is_replaced = replaced.upper_bound(first) != replaced.upper_bound(next);
    for (std::size_t i = first; i < next; ++i) {
      const std::string_view line = tables.contains(i + 1) ? tables.at(i + 1) : source.lines()[i];
      // Model::text ends with the points of its tables.
      const bool is_points =
          !tables.empty() && line.starts_with("# table ") && line.find(" is ") != std::string_view::npos;
      if (!is_points) text += fmt::format("{}{}\n", is_replaced ? "# was: " : "", line);
    }
  }
  return fmt::format("{}\n\n# The fit\n{}{}done\n", trim_right(text, "\n"), value_lines(model),
                     run_line(model));
}

}  // namespace tercafs
