#pragma once

#include <cstdint>
#include <string>

#include "common/io/output_folder.hpp"
#include "studies/sweep/manifest.hpp"

// A sweep's table grows in place, so that it can be resumed. These are the steps before and after its rows.
namespace tercafs {

/// Leaves the unfinished table holding its header and any rows worth keeping, and returns what it holds.
SoundRows open_table(OutputFolder& results, const Manifest& manifest, const std::string& header, bool resume);

/// Reads the table back, and names it as finished only if it is the `bytes` of this shard's rows.
void publish_table(OutputFolder& results, const Manifest& manifest, const std::string& header,
                   std::uint64_t bytes);

}  // namespace tercafs
