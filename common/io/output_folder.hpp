#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "common/errors.hpp"
#include "common/io/output_file.hpp"
#include "common/text.hpp"

namespace tercafs {

class FolderLock;

/// The folder a command writes to, locked against other runs. Files are written to a hidden staging folder
/// and appear under their names only on commit(), so a failed or killed run leaves nothing half-written.
class OutputFolder {
 public:
  /// `results` names everything the command can write; a name without an extension is a figure in any format.
  /// The first commit removes older copies of them all, so that results of two runs never mix.
  /// A file in `inputs` that this would destroy is kept under a new name.
  OutputFolder(const std::filesystem::path& path, const Strings& results,
               std::vector<std::filesystem::path> inputs = {});
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  ~OutputFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Where to write the file that commit() will publish as `name`.
  std::filesystem::path stage(const std::string& name);
  /// Where that file is until then.
  [[nodiscard]] std::filesystem::path staged(const std::string& name) const {
    return scratch(name + ".unfinished");
  }
  /// A place for a working file, removed with the staging folder.
  [[nodiscard]] std::filesystem::path scratch(std::string_view name) const { return staging_ / name; }
  void write(const std::string& name, std::string_view text);
  void write(const std::string& name, const std::function<void(OutputFile&)>& writer);
  /// If the run stopped, says why in a marker file beside the table: tape.csv gets tape.PARTIAL.txt.
  void mark_if_partial(const std::string& table, const Stop& stop);
  /// Spares an older result from the first commit.
  void keep(const std::string& name);
  /// Whether the next commit would remove an earlier run's results.
  [[nodiscard]] bool holds_older() const;
  /// Publishes all that is staged, and waits for the disk. If any step fails, the folder is as it was.
  void commit();
  /// Gives a table that was written in place its final name, and drops its marker.
  void complete(const std::string& unfinished, const std::string& table);

  [[nodiscard]] const Strings& written() const { return written_; }
  /// What the user should be told about inputs that were kept.
  [[nodiscard]] const Strings& notes() const { return notes_; }

 private:
  /// Where an older file goes to make way: into the staging folder, unless it is an input to keep.
  [[nodiscard]] std::filesystem::path place_for_older(const std::string& name) const;

  std::filesystem::path path_;
  std::filesystem::path staging_;
  std::unique_ptr<FolderLock> lock_;
  std::vector<std::filesystem::path> inputs_;
  Strings older_, staged_, written_, notes_;
  Strings unsynced_;  ///< staged, but not known to be on the disk
};

/// The marker file that says a table is partial.
std::string partial_marker(const std::string& table);

}  // namespace tercafs
