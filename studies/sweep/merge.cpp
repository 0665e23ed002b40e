#include "studies/sweep/merge.hpp"
#include <algorithm>
#include <map>

#include <fmt/format.h>

#include <fstream>

#include "common/errors.hpp"
#include "common/text.hpp"

namespace tercafs {
namespace {

using FoundShard = std::pair<std::filesystem::path, Manifest>;

std::vector<FoundShard> find_shards(const std::vector<std::filesystem::path>& folders, Strings& faults) {
  std::vector<FoundShard> found;
  for (const auto& folder : folders) {
    std::vector<std::filesystem::path> places;
    std::error_code unreadable;
    for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable))
      if (entry.path().filename().string().starts_with("shard-") && exists(entry.path() / kManifestFile))
        places.push_back(entry.path());
    std::ranges::sort(places);
    if (places.empty()) places = {folder};
    for (const auto& place : places) {
      if (auto manifest = read_manifest(place))
        found.emplace_back(place, std::move(*manifest));
      else
        faults.push_back(fmt::format("{} is not the folder of a sweep: {}", place.string(),
                                     unreadable ? unreadable.message() : "it has no sweep.manifest"));
    }
  }
  return found;
}

/// Such as "1, 4-7".
std::string missing_shards(const std::map<std::uint64_t, std::filesystem::path>& present,
                           std::uint64_t count) {
  Strings gaps;
  std::uint64_t next = 0;
  const auto gap_before = [&](std::uint64_t index) {
    if (index > next)
      gaps.push_back(index == next + 1 ? std::to_string(next) : fmt::format("{}-{}", next, index - 1));
    next = index + 1;
  };
  for (const auto& entry : present) gap_before(entry.first);
  gap_before(count);
  return join(gaps);
}

}  // namespace

ShardSet collect_shards(const std::vector<std::filesystem::path>& folders) {
  Strings faults;
  const auto found = find_shards(folders, faults);
  if (found.empty()) throw InputError(join(faults, "\n"));
  // The sweep is the one that most of the folders belong to.
  const auto sweep_of = [](const FoundShard& shard) {
    return std::pair(shard.second.fingerprint, shard.second.shard.count);
  };
  std::map<std::pair<std::string, std::uint64_t>, std::size_t> votes;
  for (const auto& shard : found) ++votes[sweep_of(shard)];
  const FoundShard& model =
      *std::ranges::max_element(found, {}, [&](const FoundShard& shard) { return votes[sweep_of(shard)]; });
  const std::uint64_t count = model.second.shard.count;
  std::map<std::uint64_t, std::filesystem::path> present;
  for (const FoundShard& shard : found) {
    const auto& [folder, manifest] = shard;
    const std::string name =
        fmt::format("shard {}/{} in {}", manifest.shard.index, manifest.shard.count, folder.string());
    if (sweep_of(shard) != sweep_of(model)) {
      faults.push_back(fmt::format("{} is from another sweep than {}", name, model.first.string()));
    } else if (const auto [earlier, added] = present.emplace(manifest.shard.index, folder); !added) {
      faults.push_back(fmt::format("{} is repeated: it is also in {}", name, earlier->second.string()));
    } else if (const SoundRows sound = sound_rows(folder / kSweepTable, manifest.first_run());
               sound.header.empty() || sound.rows != manifest.end_run() - manifest.first_run() ||
               sound.bytes != file_size(folder / kSweepTable)) {
      faults.push_back(fmt::format("{} is partial or damaged; finish it with sweep --resume", name));
    }
  }
  if (present.size() < count)
    faults.push_back(
        fmt::format("shard {} of {} is missing", shorten(missing_shards(present, count), 500), count));
  if (!faults.empty()) throw InputError(join(faults, "\n"));
  ShardSet shards{model.second};
  shards.whole.shard = {};
  shards.whole.array.reset();
  for (const auto& entry : present) shards.tables.push_back(entry.second / kSweepTable);
  return shards;
}

void write_merged(OutputFile& file, const ShardSet& shards) {
  for (const auto& path : shards.tables) {
    std::ifstream table(path, std::ios::binary);
    std::string line;
    if (&path != shards.tables.data()) std::getline(table, line);
    while (std::getline(table, line)) file.write(line += '\n');
    if (!table.eof()) throw SystemError(fmt::format("cannot read {}", path.string()));
  }
}

}  // namespace tercafs
