#include "studies/sweep/placement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "common/errors.hpp"
#include "studies/sweep/launch.hpp"

namespace tercafs {
namespace {

/// The folders in --out that divide a sweep into the same number of shards.
struct Division {
  std::uint64_t shards = 0;
  std::size_t folders = 0;
  bool is_this_sweep = false;
  std::optional<TaskRange> array{};
};

std::optional<Manifest> readable_manifest(const std::filesystem::path& folder) {
  try {
    return read_manifest(folder);
  } catch (const std::runtime_error&) {
    return std::nullopt;  // damaged or being replaced, which is a matter for its own task
  }
}

/// The split with most folders comes first.
std::vector<Division> splits_in(const std::filesystem::path& out, const std::string& fingerprint) {
  std::map<std::string, Division> by_ending;
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(out, absent)) {
    const std::string name = entry.path().filename();
    if (!name.starts_with("shard-")) continue;
    Division& split = by_ending[name.substr(name.rfind('-'))];
    ++split.folders;
    if (split.array) continue;  // a thousand tasks should not each read a thousand manifests
    const auto manifest = readable_manifest(entry.path());
    if (!manifest) continue;
    split.shards = manifest->shard.count;
    if (manifest->fingerprint != fingerprint) continue;
    split.is_this_sweep = true;
    split.array = manifest->array;
  }
  std::vector<Division> splits;
  for (const auto& entry : by_ending)
    if (entry.second.shards > 0) splits.push_back(entry.second);
  std::ranges::sort(splits, [](const Division& a, const Division& b) {
    return std::pair(a.folders, a.shards) > std::pair(b.folders, b.shards);
  });
  return splits;
}

Placement place_in(const TaskRange& array, std::uint64_t task, const Shard& rank) {
  const std::uint64_t index = (task - array.first) / array.step * rank.count + rank.index;
  return {.shard = parse_shard(fmt::format("{}/{}", index, array.count * rank.count)), .array = array};
}

/// A task that joins shards which are already there.
Placement rejoin(const Division& split, const ArrayTask& task, const Shard& rank, const std::string& out) {
  const TaskRange array =
      split.array.value_or(TaskRange{.count = std::max<std::uint64_t>(1, split.shards / rank.count)});
  const bool is_whole = task.range && task.range->count * rank.count == split.shards;
  if (task.range && (is_whole || task.range == split.array)) return place_in(*task.range, task.id, rank);

  if (array.count * rank.count != split.shards)
    throw InputError(fmt::format(
        "--shard auto: {} holds this sweep in {} shards, which does not fit {} process(es) in each task; "
        "submit it as before, or choose another --out",
        out, split.shards, rank.count));
  if (!array.contains(task.id) || !array.contains(task.lowest) || !array.contains(task.highest))
    throw InputError(fmt::format(
        "--shard auto: {} holds this sweep as tasks {}-{}{}, and this array has others; submit some of "
        "those, give --shard I/{}, or choose another --out",
        out, array.first, array.last(), array.step > 1 ? fmt::format(":{}", array.step) : "", split.shards));

  Placement placement = place_in(array, task.id, rank);
  placement.array = split.array;
  if (!split.array)
    placement.warnings.push_back(
        fmt::format("{} does not record its job array, so task {} is taken as shard {}/{}. If the tasks were "
                    "not numbered 0, 1, 2..., submit the whole array again with --resume.",
                    out, task.id, placement.shard.index, split.shards));
  return placement;
}

Placement first_placement(const Launch& launch) {
  const Shard rank = launch.rank.value_or(Shard{});
  if (!launch.task) return {.shard = place_in({}, 0, rank).shard};
  if (!launch.task->range)
    throw InputError(
        "--shard auto found no shards of this sweep in --out, and a new sweep needs a job array that is one "
        "even range, such as --array=0-15");
  Placement placement = place_in(*launch.task->range, launch.task->id, rank);
  if (launch.task->range->count == 1 && launch.task->id > 1)
    placement.warnings.push_back(fmt::format(
        "--out holds no shards of this sweep, so task {} does all of it alone.", launch.task->id));
  return placement;
}

}  // namespace

Placement automatic_placement(const std::filesystem::path& out, const std::string& fingerprint, bool resume) {
  const Launch launch = read_launch();
  const auto splits = splits_in(out, fingerprint);
  const auto earlier = std::ranges::find_if(splits, &Division::is_this_sweep);
  Placement placement = launch.task && earlier != splits.end()
                            ? rejoin(*earlier, *launch.task, launch.rank.value_or(Shard{}), out.string())
                            : first_placement(launch);
  if (!launch.rank && launch.batch_tasks > 1)
    placement.warnings.push_back(
        fmt::format("the job has {} tasks but srun did not start this process, so it does the work of all.",
                    launch.batch_tasks));

  const auto other = std::ranges::find_if(
      splits, [&](const Division& split) { return split.shards != placement.shard.count; });
  if (other == splits.end()) return placement;
  const std::string clash = fmt::format("{} holds {} in {} shards, which merge cannot join with shard {}/{}",
                                        out.string(), other->is_this_sweep ? "this sweep" : "another sweep",
                                        other->shards, placement.shard.index, placement.shard.count);
  const bool is_new_split = std::ranges::count(splits, placement.shard.count, &Division::shards) == 0;
  if (resume && is_new_split)
    throw InputError(fmt::format("--resume: {}; start it as before, or choose another --out", clash));
  placement.warnings.push_back(clash + ".");
  return placement;
}

}  // namespace tercafs
