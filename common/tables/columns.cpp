#include "common/tables/columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"
#include "common/range.hpp"
#include "common/tables/moment.hpp"

namespace tercafs {

std::string column_list(const Table& table) {
  return table.has_header ? "its columns are " + shorten(join(table.column_names()), 200)
                          : fmt::format("it has no header, so its columns are 1 to {}", table.columns.size());
}

std::optional<std::size_t> find_without_unit(const Table& table, std::string_view name) {
  Strings bare;
  for (const auto& column : table.columns)
    bare.push_back(upper(trim(column.name.substr(0, column.name.find_first_of("([")))));
  return std::ranges::count(bare, upper(name)) == 1 ? find_name(bare, name) : std::nullopt;
}

std::size_t require_column(const Table& table, const std::string& name) {
  if (const auto column = table.find(name)) return *column;
  if (const auto column = find_without_unit(table, name)) return *column;
  if (const auto number = parse_number(name);
      number && whole_numbers(1, static_cast<double>(table.columns.size())).contains(*number))
    return static_cast<std::size_t>(*number) - 1;
  throw InputError(fmt::format("{}: there is no column {}{}; {}", table.name, shorten(name),
                               did_you_mean(name, table.column_names()), column_list(table)));
}

std::size_t find_time_column(const Table& table, const ColumnMap& map) {
  for (const auto& [name, column] : map)
    if (lower(name) == "t") return require_column(table, column);
  if (!table.has_header) return 0;
  std::vector<std::size_t> candidates;
  for (std::size_t i = 0; i < table.columns.size(); ++i)
    if (is_time_name(table.columns[i].name)) candidates.push_back(i);
  if (candidates.size() > 1)  // `Year` may be a label beside `Day`
    if (const auto is_label = [&](std::size_t i) { return table.columns[i].is_label; };
        !std::ranges::all_of(candidates, is_label))
      std::erase_if(candidates, is_label);
  if (const auto date = candidates.empty() ? table.find("date") : std::nullopt) return *date;
  if (candidates.size() == 1) return candidates[0];
  throw InputError(
      fmt::format("{}: {} column is named like a time; {}. Say which it is with --map t=COLUMN{}", table.name,
                  candidates.empty() ? "no" : "more than one", column_list(table),
                  candidates.size() > 2 ? ", or give --series rows if each is a time" : ""));
}

}  // namespace tercafs
