#pragma once

#include "api/job.hpp"
#include "studies/sweep/manifest.hpp"

// What `sweep` and `merge` share. Both keep their table on the disk, so that memory does not grow with its
// rows.
namespace tercafs::api {

/// A folder to work in for a caller who saves nothing. It is removed on destruction.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

/// Everything that either command can write.
Strings sweep_files();

/// Adds the folder's finished table to the result, and the Sobol indices if the sweep has them.
Report summarise_sweep(Job& job, const Manifest& manifest);
Result finish_sweep(Job& job, const Manifest& manifest, Report report);

}  // namespace tercafs::api
