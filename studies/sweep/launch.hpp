#pragma once

#include <cstdint>
#include <optional>

#include "studies/sweep/manifest.hpp"

namespace tercafs {

/// One task of a Slurm job array, as it was submitted this time.
struct ArrayTask {
  std::uint64_t id = 0, lowest = 0, highest = 0;
  std::optional<TaskRange> range{};  ///< none for a list, whose other members Slurm does not tell
};

/// How this process was started, from what Slurm and mpirun put in its environment.
struct Launch {
  std::optional<ArrayTask> task{};
  std::optional<Shard> rank{};    ///< among the processes of srun or mpirun
  std::uint64_t batch_tasks = 0;  ///< sbatch's --ntasks, which alone starts no process
};

/// Throws an InputError if there is no scheduler or launcher around this process.
Launch read_launch();

}  // namespace tercafs
