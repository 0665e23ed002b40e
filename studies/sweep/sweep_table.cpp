#include "studies/sweep/sweep_table.hpp"

#include <fmt/format.h>

namespace tercafs {
namespace {

namespace fs = std::filesystem;

/// Holds the last finished sweep while a new one is under way.
constexpr const char* kPreviousSweep = "sweep.previous";

void drop_previous(const fs::path& folder) {
  std::error_code ignored;
  for (const char* name : {kSweepTable, kManifestFile}) fs::remove(folder / kPreviousSweep / name, ignored);
  fs::remove(folder / kPreviousSweep, ignored);
}

void keep_as_previous(const fs::path& folder) {
  drop_previous(folder);
  fs::create_directory(folder / kPreviousSweep);
  for (const char* name : {kSweepTable, kManifestFile}) {
    if (!exists(folder / name)) continue;
    std::error_code no_links;
    fs::create_hard_link(folder / name, folder / kPreviousSweep / name, no_links);
    if (no_links) fs::copy_file(folder / name, folder / kPreviousSweep / name);
  }
}

void start_table(OutputFolder& results, const Manifest& manifest, const std::string& header) {
  results.write(kUnfinishedSweepTable, header);
  results.write(kManifestFile, manifest.text());
  const bool replaces = is_regular_file(results.path() / kSweepTable);
  try {
    if (replaces) keep_as_previous(results.path());
    results.commit();
  } catch (const std::exception&) {
    if (replaces && exists(results.path() / kSweepTable)) drop_previous(results.path());
    throw;
  }
}

}  // namespace

SoundRows open_table(OutputFolder& results, const Manifest& manifest, const std::string& header,
                     bool resume) {
  const fs::path unfinished = results.path() / kUnfinishedSweepTable;
  const fs::path earlier = exists(results.path() / kSweepTable) ? results.path() / kSweepTable : unfinished;
  SoundRows kept = resume ? sound_rows(earlier, manifest.first_run()) : SoundRows{};
  results.write(
      partial_marker(kSweepTable),
      fmt::format(
          "This sweep is partial: its rows so far are in {}. The same command with --resume finishes it.\n",
          kUnfinishedSweepTable));
  if (kept.header != header || kept.rows == 0 || kept.rows > manifest.end_run() - manifest.first_run()) {
    start_table(results, manifest, header);
    return {.header = header, .bytes = header.size()};
  }

  fs::rename(earlier, unfinished);
  fs::resize_file(unfinished, kept.bytes);
  results.keep(kUnfinishedSweepTable);
  results.keep(kManifestFile);
  results.commit();
  return kept;
}

void publish_table(OutputFolder& results, const Manifest& manifest, const std::string& header,
                   std::uint64_t bytes) {
  const fs::path unfinished = results.path() / kUnfinishedSweepTable;
  const SoundRows found = sound_rows(unfinished, manifest.first_run());
  const auto owner = read_manifest(results.path());
  const bool is_ours = owner && owner->fingerprint == manifest.fingerprint && owner->shard == manifest.shard;
  if (!is_ours || found.header != header || found.rows != manifest.end_run() - manifest.first_run() ||
      found.bytes != bytes || file_size(unfinished) != bytes)
    throw SystemError(fmt::format(
        "{} does not hold the rows that this sweep wrote: the disk lost some, or another run is writing "
        "there. The sweep is partial; finish it with --resume",
        unfinished.string()));
  results.complete(kUnfinishedSweepTable, kSweepTable);
  drop_previous(results.path());
}

}  // namespace tercafs
