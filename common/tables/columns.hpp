#pragma once

#include <utility>

#include "common/tables/table.hpp"

// Finding the column that a user means.
namespace tercafs {

/// Pairs of a model's name and a table's column, from --map. The name `t` is the time.
using ColumnMap = std::vector<std::pair<std::string, std::string>>;

/// By --map t=, or by a usual name such as Year. Throws an InputError rather than guess.
std::size_t find_time_column(const Table& table, const ColumnMap& map);
/// By name or by number. Throws an InputError that lists the columns.
std::size_t require_column(const Table& table, const std::string& name);
/// The only column that is `name` with a unit after it, as in "hare (thousands)".
std::optional<std::size_t> find_without_unit(const Table& table, std::string_view name);
/// "its columns are ...", for a message.
std::string column_list(const Table& table);

}  // namespace tercafs
