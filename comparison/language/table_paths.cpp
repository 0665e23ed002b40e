#include "comparison/language/table_paths.hpp"

#include <fmt/format.h>

#include "common/errors.hpp"
#include "comparison/language/tables.hpp"

namespace tercafs {
namespace {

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
  return text_between(start, end);
}

}  // namespace

std::map<std::size_t, std::string> lines_with_table_paths(const Source& source,
                                                          const ModelStatements& statements,
                                                          const NewTablePath& new_path) {
  std::map<std::size_t, std::string> lines;
  for (const auto& table : statements.tables) {
    if (table.body.peek().text == "%") continue;
    const std::string_view old = written_path(table.body);
    const std::string path = new_path(read_table_request(table.name, table.body));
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

std::string text_with_table_paths(Source& source, const NewTablePath& new_path) {
  const auto changed = lines_with_table_paths(source, read_model_statements(source), new_path);
  Strings lines(source.lines().begin(), source.lines().end());
  for (const auto& [number, line] : changed) lines[number - 1] = line;
  return join(lines, "\n") + "\n";
}

}  // namespace tercafs
