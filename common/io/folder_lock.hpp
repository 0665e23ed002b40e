#pragma once

#include <filesystem>
#include <optional>

#include "common/io/output_file.hpp"

namespace tercafs {

constexpr const char* kLockFile = ".tercafs-lock";

/// Keeps other runs out of a folder. It locks a regular file, because a lock on a directory never reaches an
/// NFS server. The lock ends with the process, so a file left by a killed run is in nobody's way.
class FolderLock {
 public:
  /// Throws a SystemError if another run holds the folder.
  explicit FolderLock(const std::filesystem::path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  std::filesystem::path path_;
  Descriptor folder_;  ///< locked too, since version 1.0.0 looks only there
  std::optional<Descriptor> file_;
};

}  // namespace tercafs
