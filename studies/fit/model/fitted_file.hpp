#pragma once

#include <functional>

#include "comparison/language/model.hpp"

namespace tercafs {

/// The path by which a new file reaches a table that the old one named.
using TablePath = std::function<std::string(const std::string& as_written)>;

/// The model's own file, with its present values, start and length, under the title `heading`. It runs as a
/// fit does: by an adaptive method, and without shocks. The lines that it replaces stay as comments.
/// Throws an InputError if a model file cannot spell a table's path.
std::string fitted_file(const Model& model, const std::string& heading, const TablePath& table_path);

}  // namespace tercafs
