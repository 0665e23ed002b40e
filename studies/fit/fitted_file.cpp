#include "studies/fit/fitted_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "common/errors.hpp"
#include "common/grid.hpp"
#include "comparison/model/statement_lines.hpp"
#include "comparison/model/statements.hpp"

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

/// A table's path as it stands in its line, with any quotes.
std::string_view written_path(Cursor cursor) {
  const char* const start = cursor.peek().place.data();
  const bool quoted = cursor.peek().text == "\"";
  const char* end = start + cursor.next().place.size();
  while (!cursor.at_end() && (quoted || (cursor.peek().place.data() == end && cursor.peek().text != ","))) {
    const Token& token = cursor.next();
    end = token.place.data() + token.place.size();
    if (quoted && token.text == "\"") break;
  }
  return {start, end};
}

/// The lines that name a table's file, by their numbers, with its new path.
std::map<std::size_t, std::string> table_lines(const Source& source, const ModelStatements& statements,
                                               const TablePath& table_path) {
  std::map<std::size_t, std::string> lines;
  for (const auto& table : statements.tables) {
    if (table.body.peek().text == "%") continue;
    const std::string_view old = written_path(table.body);
    const std::string path = table_path(std::string(trim(old, "\"")));
    const std::size_t number = source.line_number(old);
    const std::string_view line = source.lines()[number - 1];
    const auto column = static_cast<std::size_t>(old.data() - line.data());
    if (path.find_first_of("\"#\n") != std::string::npos || column + old.size() > line.size() ||
        lines.contains(number))
      throw InputError(fmt::format("a model file cannot name the table {}", path));
    lines[number] = std::string(line).replace(column, old.size(), '"' + path + '"');
  }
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
  const auto tables = table_lines(source, statements, table_path);

  std::string text = fmt::format("# {}\n", replace_all(replace_all(heading, "\n", " "), "\r", " "));
  for (std::size_t next = 0; next < source.lines().size();) {
    const std::size_t first = next;
    const auto tokens = read_tokens(source, next);
    if (starts_with_keyword(tokens) && find_name({"d", "done"}, tokens[0].text)) break;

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
