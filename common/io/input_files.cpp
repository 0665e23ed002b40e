#include "common/io/input_files.hpp"

#include <fmt/format.h>

#include "common/errors.hpp"

namespace tercafs {

const std::string* InputFiles::in_memory(const std::filesystem::path& path) const {
  for (const Contents* contents : {in_memory_, &piped_}) {
    if (contents == nullptr) continue;
    for (const auto& name : {path, path.lexically_normal()})
      if (const auto found = contents->find(name.string()); found != contents->end()) return &found->second;
  }
  return nullptr;
}

std::string InputFiles::read(const std::filesystem::path& path, std::string_view kind, std::size_t limit) {
  const auto refuse = [&](std::string_view cause) {
    return InputError(fmt::format("{}: cannot read this {}: {}", path.string(), kind, cause));
  };
  if (const std::string* bytes = in_memory(path)) {
    if (bytes->size() > limit)
      throw refuse(fmt::format("it is larger than the limit of {} MB", limit / kMegabyte));
    return *bytes;
  }
  if (!reads_disk_) throw refuse("No such file or directory");
  std::string bytes = read_bytes(path, kind, limit);
  paths_read_.push_back(path);
  if (!is_regular(path)) piped_.emplace(path.string(), bytes);
  return bytes;
}

bool InputFiles::exists(const std::filesystem::path& path) const {
  std::error_code unknown;
  return in_memory(path) != nullptr || (reads_disk_ && std::filesystem::exists(path, unknown));
}

bool InputFiles::is_regular(const std::filesystem::path& path) const {
  std::error_code unknown;
  return in_memory(path) != nullptr || (reads_disk_ && std::filesystem::is_regular_file(path, unknown));
}

}  // namespace tercafs
