#include "common/io/folder_lock.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "common/errors.hpp"

namespace tercafs {
namespace {

/// A file system that cannot lock at all is no reason to refuse the run.
bool is_held_by_another(const Descriptor& file) {
  return ::flock(file.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
}

bool is_still_named(const Descriptor& file, const std::filesystem::path& path) {
  struct stat opened{};
  struct stat named{};
  return ::fstat(file.get(), &opened) == 0 && ::stat(path.c_str(), &named) == 0 &&
         opened.st_ino == named.st_ino;
}

}  // namespace

FolderLock::FolderLock(const std::filesystem::path& folder)
    : path_(folder / kLockFile), folder_(folder, O_RDONLY | O_DIRECTORY) {
  if (::access(folder.c_str(), W_OK) != 0)
    throw SystemError(
        fmt::format("cannot write in the folder {}: {}", folder.string(), std::strerror(errno)));
  // A run that ends removes its file, perhaps between our opening and locking it.
  constexpr int kTries = 10;
  for (int tries = 0; tries < kTries && !is_held_by_another(folder_); ++tries) {
    // NFS locks only a file that is open for writing, but one left by another user may be read-only.
    const bool is_read_only = ::access(path_.c_str(), W_OK) != 0 && errno == EACCES;
    const Descriptor& file = file_.emplace(path_, O_NOFOLLOW | (is_read_only ? O_RDONLY : O_RDWR | O_CREAT));
    if (is_held_by_another(file)) break;
    if (is_still_named(file, path_)) return;
  }
  throw SystemError(
      fmt::format("another run is writing in {}; wait for it, or choose another --out", folder.string()));
}

FolderLock::~FolderLock() { ::unlink(path_.c_str()); }

}  // namespace tercafs
