#pragma once

#include "common/tables/records.hpp"

// Tells a table's comments from rows whose label starts with the same mark.
namespace tercafs {

/// The records that are neither empty nor comments. `#2,7,40` may be a row of tank #2, so it stays.
std::vector<std::string_view> uncommented(const std::vector<std::string_view>& records);

/// Drops such a line after all, unless it fits a table whose rows start with labels. Returns whether any
/// went.
bool drop_numbered_comments(std::vector<std::string_view>& lines, const TableLayout& layout);

/// Warns of a comment that could as well be a row, with a label that no other row has.
void warn_of_commented_labels(Source& source, const std::vector<std::string_view>& records,
                              const TableLayout& layout);

}  // namespace tercafs
