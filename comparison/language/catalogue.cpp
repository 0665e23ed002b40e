#include "comparison/language/catalogue.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"
#include "common/io/input_files.hpp"
#include "comparison/language/identity.hpp"
#include "comparison/language/model_file.hpp"

namespace tercafs {
namespace {

/// The built-in model that a file is an unchanged copy of, and whose theory it keeps. Null if there is none.
const BuiltInModel* original_of(std::string_view text) {
  const auto essence = [](std::string_view file) { return identifying_text(trim(file, "\n")); };
  const auto same = std::ranges::find(built_in_models(), essence(text),
                                      [&](const BuiltInModel& model) { return essence(model.text); });
  return same == built_in_models().end() ? nullptr : &*same;
}

}  // namespace

std::span<const BuiltInModel> built_in_models() {
  static const std::vector<BuiltInModel> models{
#include <built_in_models.inc>
  };
  return models;
}

const BuiltInModel* find_built_in(std::string_view name) {
  const auto found = std::ranges::find(built_in_models(), lower(name), &BuiltInModel::name);
  return found == built_in_models().end() ? nullptr : &*found;
}

Model load_model(const std::string& name_or_path) {
  InputFiles disk;
  return load_model(name_or_path, disk);
}

Model load_model(const std::string& name_or_path, InputFiles& files) {
  const BuiltInModel* built_in = find_built_in(name_or_path);
  if (built_in == nullptr && name_or_path.find_first_of("./") == std::string::npos &&
      !files.exists(name_or_path)) {
    Strings names;
    for (const BuiltInModel& model : built_in_models()) names.emplace_back(model.name);
    throw InputError(fmt::format("'{}' is neither a file nor a built-in model{}; those are {}",
                                 shorten(name_or_path), did_you_mean(name_or_path, names), join(names)));
  }
  const std::string text = built_in != nullptr
                               ? std::string(built_in->text)
                               : decode_text(files.read(name_or_path, "model file", kMegabyte), name_or_path);
  const BuiltInModel* const same = built_in != nullptr ? built_in : original_of(text);
  const bool known = same != nullptr;
  const auto read_beside = [&](const std::string& path) {
    return files.read(std::filesystem::path(name_or_path).parent_path() / path, "table", kLargestInput);
  };
  Model model = parse_model(text, known ? std::string(same->name) : name_or_path, read_beside);
  model.built_in = known;
  return model;
}

}  // namespace tercafs
