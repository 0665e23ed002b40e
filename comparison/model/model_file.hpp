#pragma once

#include <string>

#include "comparison/model/model.hpp"

namespace tercafs {

/// Throws one InputError with every error, each with its line, its column and a caret.
Model parse_model(std::string bytes, const std::string& name);

}  // namespace tercafs
