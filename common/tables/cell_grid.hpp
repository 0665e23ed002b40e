#pragma once

#include <string_view>
#include <vector>

#include "common/tables/table_layout.hpp"
#include "common/tables/table_options.hpp"

namespace tercafs {

using Cells = std::vector<std::string_view>;

/// A table's cells as views into its source, with each series down a column.
struct CellGrid {
  Strings names{};  ///< empty if there is no header
  std::vector<Cells> columns{};
  std::vector<std::size_t> lines{};  ///< of each row
  bool lacks_times = false;          ///< the series ran along rows, and none of those was the time
};

/// Cuts the rows into cells, turns the table if its series run along rows, and leaves out a row of totals.
CellGrid cut_into_cells(Source& source, const TableLayout& layout, SeriesRun series);

/// A cell's text on one line, with its doubled quotes made single.
std::string plain_text(std::string_view cell);
/// Whether this is the name of a well in a microplate, such as B7.
bool is_well_name(std::string_view name);

}  // namespace tercafs
