#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>

#include "common/parallel.hpp"

namespace tercafs::api {

/// Where a command finds its inputs, how it does its work, and how much of the result is wanted. No number
/// depends on it.
struct Context {
  /// The bytes of inputs, by the names that a request gives them. These come before the disk.
  std::map<std::string, std::string> files{};
  bool reads_disk = true;

  /// The folder that `save` will fill. The command locks it as soon as its input has proved good, and streams
  /// long files to it. If this is empty, nothing is left on the disk.
  std::filesystem::path out{};
  /// Whether each shard of a sweep gets a folder of its own inside `out`.
  bool shards_share_out = false;

  std::size_t threads = 0;  ///< 0 for all cores
  Progress progress{};
  /// Told of each doubt about the input at once, as a line for a terminal. The result has them too.
  std::function<void(const std::string&)> on_warning{};

  bool wants_figures = true;
  bool wants_summary = true;  ///< the tables for people, some of which take further runs
  bool wants_listing = true;  ///< of a deck's run

  /// Whether messages name an option as the flag --max-step, and not as the field `max_step`.
  bool names_flags = false;
  /// Whether Ctrl-C during a sweep ends the process, after the row that is being written.
  bool handles_signals = false;
};

}  // namespace tercafs::api
