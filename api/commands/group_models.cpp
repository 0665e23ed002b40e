#include "api/commands/group_models.hpp"

#include <fmt/format.h>

#include <set>

#include "common/io/text_file.hpp"

namespace tercafs::api {
namespace {

constexpr std::string_view kPrefix = "fitted-";

/// A name alone cannot tell a result from a file that the user keeps beside it.
std::string last_line(const std::string& name) {
  return fmt::format("# The next fit into this folder removes {}. Rename it to keep it.\n", name);
}

bool is_result(const std::filesystem::path& file) {
  const std::string name = file.filename().string();
  std::error_code ignored;
  if (!name.starts_with(kPrefix) || !name.ends_with(".ode") ||
      !std::filesystem::is_regular_file(file, ignored))
    return false;
  try {
    return read_bytes(file, "model", 4 * kMegabyte).ends_with(last_line(name));
  } catch (const InputError&) {
    return false;
  }
}

/// With nothing that a shell or a file system would read as more than a name.
std::string file_stem(const Strings& key) {
  std::string label(first_characters(join(key, "-"), 50));
  for (char& c : label)
    if (!is_name_char(c) && !is_one_of(c, ".+-") && static_cast<unsigned char>(c) < 0x80) c = '_';
  return std::string(kPrefix) + label;
}

}  // namespace

void add_group_models(Job& job, const DataSet& data, const std::vector<GroupResult>& fitted) {
  std::set<std::string> taken;  // in lower case, since some file systems ignore case
  for (std::size_t group = 0; group < fitted.size(); ++group) {
    if (fitted[group].model.empty()) continue;
    const std::string stem = file_stem(data.groups[group].key);
    const auto is_free = [&](const std::string& name) {
      std::error_code ignored;
      const auto file = job.context.out / name;
      return (job.context.out.empty() || !std::filesystem::exists(file, ignored) || is_result(file)) &&
             taken.insert(lower(name)).second;
    };

    std::string name = stem + ".ode";
    for (int copy = 2; !is_free(name); ++copy) name = fmt::format("{}-{}.ode", stem, copy);
    job.add_text(name, fitted[group].model + last_line(name));
  }
}

Strings older_group_models(const std::filesystem::path& folder) {
  Strings names;
  std::error_code failure;
  for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
       entry.increment(failure))
    if (is_result(entry->path())) names.push_back(entry->path().filename().string());
  return names;
}

}  // namespace tercafs::api
