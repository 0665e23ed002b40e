#pragma once

#include <vector>

#include "common/tables/table.hpp"

// Picking, grouping and turning the rows of a table. Every row keeps its line, for messages.
namespace tercafs {

/// A column's different cells in the order they first appear, and which of them each row has.
struct Levels {
  Strings names{};
  std::vector<std::size_t> of_row{};
};
Levels levels_of(const Table& table, std::size_t column);

Table only_rows(const Table& table, const std::vector<std::size_t>& rows);

/// The rows whose cell is one of `values`, or with `keep` false the others. Numbers match by value, and words
/// in any letter case unless some match exactly. Throws an InputError for a value that no row has.
Table rows_where(const Table& table, std::size_t column, const Strings& values, bool keep = true);

struct RowGroup {
  Strings key{};  ///< its cell in each of the grouping columns
  std::vector<std::size_t> rows{};
};
/// In the order they first appear.
std::vector<RowGroup> group_rows(const Table& table, const std::vector<std::size_t>& columns);

/// Replaces a long table's `values` with a column for each name in `species`.
void spread_species(Table& table, std::size_t species, std::size_t values);

/// Stacks the `series` into the column "value", beside the column `label` of their names.
Table stack_series(const Table& table, const std::vector<std::size_t>& series, const std::string& label);

}  // namespace tercafs
