#include "studies/sweep/launch.hpp"

#include <algorithm>
#include <cstdlib>

#include "common/errors.hpp"
#include "common/range.hpp"
#include "common/text.hpp"

namespace tercafs {
namespace {

/// Slurm numbers its own steps, such as the batch script, from just under 2^32, which this leaves out.
std::optional<std::uint64_t> environment(const char* name) {
  const char* const text = std::getenv(name);
  const auto number = text == nullptr ? std::nullopt : parse_number(text);
  if (!number || !whole_numbers(0, 1e9).contains(*number)) return std::nullopt;
  return static_cast<std::uint64_t>(*number);
}

std::optional<ArrayTask> array_task() {
  const auto id = environment("SLURM_ARRAY_TASK_ID");
  if (!id) return std::nullopt;
  const std::uint64_t first = environment("SLURM_ARRAY_TASK_MIN").value_or(0);
  const std::uint64_t step = std::max<std::uint64_t>(1, environment("SLURM_ARRAY_TASK_STEP").value_or(1));
  const auto last = environment("SLURM_ARRAY_TASK_MAX");
  const std::uint64_t count =
      environment("SLURM_ARRAY_TASK_COUNT").value_or(last && *last >= first ? (*last - first) / step + 1 : 0);

  ArrayTask task{.id = *id, .lowest = first, .highest = last.value_or(*id)};
  const TaskRange range{.first = first, .step = step, .count = count};
  if (count > 0 && range.contains(*id) && last.value_or(range.last()) == range.last()) task.range = range;
  return task;
}

std::optional<Shard> rank_from(const char* rank_name, const char* size_name) {
  const auto rank = environment(rank_name);
  const auto size = environment(size_name);
  if (!rank || !size || *rank >= *size) return std::nullopt;
  return Shard{.index = *rank, .count = *size};
}

std::optional<Shard> process_rank() {
  for (const auto& [rank, size] : {std::pair{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
                                   {"PMI_RANK", "PMI_SIZE"},
                                   {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}})
    if (const auto shard = rank_from(rank, size)) return shard;
  // A batch script is process 0 of --ntasks too, though it runs alone.
  const bool in_step =
      environment("SLURM_STEP_ID") || environment("SLURM_STEPID") || environment("SLURM_PROCID") > 0U;
  return in_step ? rank_from("SLURM_PROCID", "SLURM_NTASKS") : std::nullopt;
}

}  // namespace

Launch read_launch() {
  const Launch launch{
      .task = array_task(), .rank = process_rank(), .batch_tasks = environment("SLURM_NTASKS").value_or(0)};
  if (!launch.task && !launch.rank && !rank_from("SLURM_PROCID", "SLURM_NTASKS"))
    throw InputError(
        "--shard auto found no Slurm job array, srun or mpirun around this process; give --shard I/N");
  return launch;
}

}  // namespace tercafs
