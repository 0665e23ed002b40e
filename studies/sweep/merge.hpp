#pragma once

#include <filesystem>
#include <vector>

#include "common/io/output_file.hpp"
#include "studies/sweep/manifest.hpp"

namespace tercafs {

struct ShardSet {
  Manifest whole{};
  std::vector<std::filesystem::path> tables{};  ///< in run order
};

/// Each folder is a shard, or holds shards. Throws one InputError that names every shard that is missing,
/// repeated, partial or from another sweep.
ShardSet collect_shards(const std::vector<std::filesystem::path>& folders);

/// The bytes that the sweep would have written unsharded.
void write_merged(OutputFile& file, const ShardSet& shards);

}  // namespace tercafs
