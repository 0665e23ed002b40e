#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

namespace tercafs {

constexpr const char* kSweepTable = "sweep.csv";
/// The table's name until its last row is written.
constexpr const char* kUnfinishedSweepTable = "sweep.partial.csv";
constexpr const char* kManifestFile = "sweep.manifest";

/// One of `count` stretches of a sweep's runs, counted from 0.
struct Shard {
  std::uint64_t index = 0, count = 1;
  bool operator==(const Shard&) const = default;
};

/// The task numbers of a job array that is one even range.
struct TaskRange {
  std::uint64_t first = 0, step = 1, count = 1;
  [[nodiscard]] std::uint64_t last() const { return first + step * (count - 1); }
  [[nodiscard]] bool contains(std::uint64_t task) const {
    return task >= first && task <= last() && (task - first) % step == 0;
  }
  bool operator==(const TaskRange&) const = default;
};

/// Says which sweep a folder holds, for --resume and merge.
struct Manifest {
  std::string fingerprint{}, title{};
  std::uint64_t runs = 0;  ///< of the whole sweep
  Shard shard{};
  std::optional<TaskRange> array{};  ///< the job array that split the sweep, if one did
  /// The N of --sobol, or 0 for any other sweep, and its --runs.
  std::uint64_t sobol_points = 0, sobol_repeats = 1;
  std::string footnote{};  ///< for every figure, which merge draws without the target

  [[nodiscard]] std::uint64_t first_run() const { return boundary(shard.index); }
  [[nodiscard]] std::uint64_t end_run() const { return boundary(shard.index + 1); }
  [[nodiscard]] std::string text() const;

 private:
  [[nodiscard]] std::uint64_t boundary(std::uint64_t index) const { return runs * index / shard.count; }
};

/// None if the folder has no manifest. Throws an InputError if it is damaged.
std::optional<Manifest> read_manifest(const std::filesystem::path& folder);

/// From "I/N", or "auto" for the place that a Slurm job array, srun or mpirun gives this process.
Shard parse_shard(const std::string& text);

/// How far a table's rows are whole and numbered in order from `first_run`.
struct SoundRows {
  std::string header{};
  std::uint64_t rows = 0, bytes = 0;  ///< the bytes include the header's
};
SoundRows sound_rows(const std::filesystem::path& table, std::uint64_t first_run);

}  // namespace tercafs
