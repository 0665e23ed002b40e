#pragma once

#include <functional>
#include <string>

#include "comparison/language/model.hpp"

namespace tercafs {

/// Throws one InputError with every error, each with its line, its column and a caret.
Model parse_model(std::string bytes, const std::string& name);

/// The bytes of a file that a model names, by its path as written. Throws an InputError.
using FileReader = std::function<std::string(const std::string& path)>;
/// For a model that may have tables in other files.
Model parse_model(std::string bytes, const std::string& name, const FileReader& read_file);

}  // namespace tercafs
