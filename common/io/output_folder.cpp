#include "common/io/output_folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <iterator>

#include "common/io/folder_lock.hpp"

namespace tercafs {
namespace {

namespace fs = std::filesystem;

fs::path made(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error)
    throw SystemError(fmt::format("cannot write in the folder {}: {}", folder.string(), error.message()));
  return folder;
}

bool same_bytes(const fs::path& a, const fs::path& b) {
  std::ifstream first(a, std::ios::binary);
  std::ifstream second(b, std::ios::binary);
  using Bytes = std::istreambuf_iterator<char>;
  return first && second && std::equal(Bytes(first), Bytes(), Bytes(second), Bytes());
}

void sync_to_disk(const fs::path& path) {
  if (const int cause = Descriptor(path, O_RDONLY).sync_and_close())
    throw SystemError(fmt::format("cannot write {}: {}", path.string(), std::strerror(cause)));
}

bool is_taken(const fs::path& path) {
  std::error_code absent;
  return fs::exists(fs::symlink_status(path, absent));
}

/// Renames that are all undone on destruction, unless they were confirmed.
class Renames {
 public:
  Renames() = default;
  Renames(const Renames&) = delete;
  Renames& operator=(const Renames&) = delete;
  ~Renames() {
    std::error_code ignored;
    for (; !done_.empty(); done_.pop_back()) fs::rename(done_.back().second, done_.back().first, ignored);
  }

  void add(const fs::path& from, const fs::path& to, const fs::path& shown) {
    std::error_code error;
    fs::rename(from, to, error);
    if (error) throw SystemError(fmt::format("cannot write {}: {}", shown.string(), error.message()));
    done_.emplace_back(from, to);
  }

  void confirm(const fs::path& folder) {
    if (!done_.empty()) sync_to_disk(folder);
    done_.clear();
  }

 private:
  std::vector<std::pair<fs::path, fs::path>> done_;
};

}  // namespace

std::string partial_marker(const std::string& table) {
  return table.substr(0, table.find('.')) + ".PARTIAL.txt";
}

OutputFolder::OutputFolder(const fs::path& path, const Strings& results, std::vector<fs::path> inputs)
    : path_(path),
      staging_(path / ".tercafs-unfinished"),
      lock_(std::make_unique<FolderLock>(made(path))),
      inputs_(std::move(inputs)) {
  std::error_code ignored;
  fs::remove_all(staging_, ignored);  // left by a killed run
  made(staging_);
  // Drawings go first and a marker after its table, so a kill in between leaves nothing misleading.
  older_.emplace_back("report.html");
  for (const auto& name : results)
    if (name.find('.') == std::string::npos)
      for (const char* format : {".svg", ".png", ".pdf", ".gif"}) older_.push_back(name + format);
  for (const auto& name : results) {
    if (name.find('.') != std::string::npos) older_.push_back(name);
    if (name.ends_with(".csv")) older_.push_back(partial_marker(name));
  }
}

OutputFolder::~OutputFolder() {
  std::error_code ignored;
  fs::remove_all(staging_, ignored);
}

fs::path OutputFolder::stage(const std::string& name) {
  staged_.push_back(name);
  unsynced_.push_back(name);
  return staged(name);
}

void OutputFolder::write(const std::string& name, std::string_view text) {
  write(name, [&](OutputFile& file) { file.write(text); });
}

void OutputFolder::write(const std::string& name, const std::function<void(OutputFile&)>& writer) {
  OutputFile file(stage(name));
  writer(file);
  file.close();
  std::erase(unsynced_, name);
}

void OutputFolder::mark_if_partial(const std::string& table, const Stop& stop) {
  if (!stop) return;
  write(partial_marker(table), fmt::format("{} is partial: {}\n", table, stop.message));
  std::rotate(staged_.begin(), staged_.end() - 1, staged_.end());  // published before its table
}

fs::path OutputFolder::place_for_older(const std::string& name) const {
  const fs::path older = path_ / name;
  if (fs::is_directory(fs::symlink_status(older)) && !fs::is_empty(older))
    throw SystemError(fmt::format("cannot write {}: a folder has that name", older.string()));
  const bool is_input = std::ranges::any_of(inputs_, [&](const fs::path& input) {
    std::error_code absent;
    return fs::equivalent(input, older, absent);
  });
  if (!is_input || same_bytes(older, staged(name))) return scratch(name + ".older");
  fs::path kept;
  for (int n = 1; kept.empty() || fs::exists(kept); ++n)
    kept = path_ / fmt::format("{}.input-{}{}", older.stem().string(), n, older.extension().string());
  return kept;
}

bool OutputFolder::holds_older() const {
  return std::ranges::any_of(older_, [&](const std::string& name) { return is_taken(path_ / name); });
}

void OutputFolder::keep(const std::string& name) {
  std::erase(older_, name);
  written_.push_back(name);
}

void OutputFolder::complete(const std::string& unfinished, const std::string& table) {
  Renames renames;
  renames.add(path_ / unfinished, path_ / table, path_ / table);
  renames.confirm(path_);
  fs::remove(path_ / partial_marker(table));
  std::ranges::replace(written_, unfinished, table);
  std::erase(written_, partial_marker(table));
}

void OutputFolder::commit() {
  for (const auto& name : unsynced_) sync_to_disk(staged(name));
  Strings replaced = older_;
  replaced.insert(replaced.end(), staged_.begin(), staged_.end());
  Renames renames;
  Strings notes = notes_;
  for (const auto& name : replaced) {
    const fs::path older = path_ / name;
    if (!is_taken(older)) continue;
    const fs::path place = place_for_older(name);
    renames.add(older, place, older);
    if (place.parent_path() != staging_)
      notes.push_back(fmt::format("{} has the name of a result, so your input is kept as {}", older.string(),
                                  place.string()));
  }
  for (const auto& name : staged_) renames.add(staged(name), path_ / name, path_ / name);
  renames.confirm(path_);

  std::error_code ignored;
  for (const auto& name : replaced) fs::remove(scratch(name + ".older"), ignored);
  written_.insert(written_.end(), staged_.begin(), staged_.end());
  notes_ = std::move(notes);
  older_.clear();
  staged_.clear();
  unsynced_.clear();
}

}  // namespace tercafs
