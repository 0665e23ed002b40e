#pragma once

#include "comparison/language/model_file.hpp"
#include "comparison/language/reading.hpp"
#include "comparison/language/table_files.hpp"

namespace tercafs {

/// What follows the name on a `table` line that reads a file.
TableRequest read_table_request(const Token& name, Cursor cursor);
/// Defines the function of each `table` line.
void define_tables(ModelReading& reading, const FileReader& read_file);
/// Reports the faults of the tables' formulas, once every name is defined.
void check_tables(ModelReading& reading);

}  // namespace tercafs
