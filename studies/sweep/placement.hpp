#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "common/text.hpp"
#include "studies/sweep/manifest.hpp"

namespace tercafs {

/// The part of a sweep that falls to this process.
struct Placement {
  Shard shard{};
  std::optional<TaskRange> array{};  ///< for the manifest
  Strings warnings{};
};

/// What --shard auto means. If `out` already holds shards of the sweep with this fingerprint, a task of a job
/// array takes the shard that its number had then. Throws an InputError if it can have none.
Placement automatic_placement(const std::filesystem::path& out, const std::string& fingerprint, bool resume);

}  // namespace tercafs
