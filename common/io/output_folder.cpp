#include "common/io/output_folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <iterator>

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

}  // namespace

std::string partial_marker(const std::string& table) {
  return table.substr(0, table.find('.')) + ".PARTIAL.txt";
}

OutputFolder::OutputFolder(const fs::path& path, const Strings& results, std::vector<fs::path> inputs)
    : path_(path),
      staging_(path / ".tercafs-unfinished"),
      lock_(made(path), O_RDONLY | O_DIRECTORY),
      inputs_(std::move(inputs)) {
  // A file system that cannot lock at all is no reason to refuse the run.
  if (::flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw SystemError(
        fmt::format("another run is writing in {}; wait for it, or choose another --out", path.string()));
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
  return scratch(name + ".unfinished");
}

void OutputFolder::write(const std::string& name, std::string_view text) {
  write(name, [&](OutputFile& file) { file.write(text); });
}

void OutputFolder::write(const std::string& name, const std::function<void(OutputFile&)>& writer) {
  OutputFile file(stage(name));
  writer(file);
  file.flush();
}

void OutputFolder::mark_if_partial(const std::string& table, const Stop& stop) {
  if (!stop) return;
  write(partial_marker(table), fmt::format("{} is partial: {}\n", table, stop.message));
  std::rotate(staged_.begin(), staged_.end() - 1, staged_.end());  // published before its table
}

void OutputFolder::remove_older(const std::string& name) {
  const fs::path older = path_ / name;
  const bool is_input = std::ranges::any_of(inputs_, [&](const fs::path& input) {
    std::error_code absent;
    return fs::equivalent(input, older, absent);
  });
  if (!is_input) {
    fs::remove(older);
  } else if (!same_bytes(older, scratch(name + ".unfinished"))) {
    fs::path kept;
    for (int n = 1; kept.empty() || fs::exists(kept); ++n)
      kept = path_ / fmt::format("{}.input-{}{}", older.stem().string(), n, older.extension().string());
    fs::rename(older, kept);
    notes_.push_back(fmt::format("{} has the name of a result, so your input is kept as {}", older.string(),
                                 kept.string()));
  }
}

void OutputFolder::keep(const std::string& name) {
  std::erase(older_, name);
  written_.push_back(name);
}

void OutputFolder::complete(const std::string& unfinished, const std::string& table) {
  fs::rename(path_ / unfinished, path_ / table);
  fs::remove(path_ / partial_marker(table));
  std::ranges::replace(written_, unfinished, table);
  std::erase(written_, partial_marker(table));
}

void OutputFolder::commit() {
  try {
    for (const auto& name : older_) remove_older(name);
    older_.clear();
    for (const auto& name : staged_) {
      fs::rename(scratch(name + ".unfinished"), path_ / name);
      written_.push_back(name);
    }
    staged_.clear();
  } catch (const fs::filesystem_error& error) {
    throw SystemError(fmt::format("cannot write {}: {}", error.path1().string(), error.code().message()));
  }
}

}  // namespace tercafs
