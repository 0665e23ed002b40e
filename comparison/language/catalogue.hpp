#pragma once

#include <span>
#include <string_view>

#include "comparison/language/model.hpp"

namespace tercafs {

class InputFiles;

struct BuiltInModel {
  std::string_view name, text;
};

/// The files of data/models, compiled in so that the program needs no other file.
std::span<const BuiltInModel> built_in_models();
/// In any letter case; null if there is none.
const BuiltInModel* find_built_in(std::string_view name);

/// A built-in model by name, or else a file. Throws an InputError.
Model load_model(const std::string& name_or_path);
Model load_model(const std::string& name_or_path, InputFiles& files);

}  // namespace tercafs
