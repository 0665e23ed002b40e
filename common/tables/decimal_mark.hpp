#pragma once

#include <optional>

#include "common/tables/cell_grid.hpp"

namespace tercafs {

/// Reads 1234.5 with `mark` for its point, and with or without thousands separators.
std::optional<double> read_cell(std::string_view cell, char mark);

/// One cell that can be read only one way settles the mark for the table. Failing that, the doubt is an
/// error or a warning in `source`.
char detect_mark(Source& source, const CellGrid& grid, char separator);

}  // namespace tercafs
