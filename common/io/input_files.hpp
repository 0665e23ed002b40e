#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "common/io/text_file.hpp"

namespace tercafs {

constexpr std::size_t kLargestInput = 64 * kMegabyte;

/// The files that a command may read: some in memory, and perhaps the disk's.
class InputFiles {
 public:
  using Contents = std::map<std::string, std::string>;

  /// The disk alone.
  InputFiles() = default;
  /// `in_memory` must outlive this.
  InputFiles(const Contents& in_memory, bool reads_disk) : in_memory_(&in_memory), reads_disk_(reads_disk) {}

  /// As read_bytes, but a pipe too can be read again.
  std::string read(const std::filesystem::path& path, std::string_view kind, std::size_t limit);
  [[nodiscard]] bool exists(const std::filesystem::path& path) const;
  /// False for a pipe or a folder.
  [[nodiscard]] bool is_regular(const std::filesystem::path& path) const;
  /// The files of the disk that have been read, which no result may replace.
  [[nodiscard]] const std::vector<std::filesystem::path>& paths_read() const { return paths_read_; }

 private:
  [[nodiscard]] const std::string* in_memory(const std::filesystem::path& path) const;

  const Contents* in_memory_ = nullptr;
  bool reads_disk_ = true;
  Contents piped_;
  std::vector<std::filesystem::path> paths_read_;
};

}  // namespace tercafs
