#pragma once

#include <functional>
#include <map>

#include "comparison/language/statements.hpp"
#include "comparison/language/table_files.hpp"

namespace tercafs {

using NewTablePath = std::function<std::string(const TableRequest&)>;

/// The lines that name a table's file, by their numbers, with its new path. Throws an InputError if a model
/// file cannot spell one.
std::map<std::size_t, std::string> lines_with_table_paths(const Source& source,
                                                          const ModelStatements& statements,
                                                          const NewTablePath& new_path);

/// The whole text, with those lines in place.
std::string text_with_table_paths(Source& source, const NewTablePath& new_path);

}  // namespace tercafs
