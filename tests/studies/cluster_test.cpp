#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

/// For a script. `array STEP TASK...` runs those tasks as one Slurm job array, each with $ranks processes of
/// srun if that is set. `merged` checks that the shards join to the unsharded sweep.
const std::string kSlurm = R"sh(
sweep() { tercafs sweep lv --vary a=1:3:0.1 --no-plots --quiet "$@"; }
auto() { sweep --shard auto --resume --out s "$@"; }
array() (
  export SLURM_ARRAY_TASK_STEP=$1; shift
  export SLURM_ARRAY_TASK_MIN=$1 SLURM_ARRAY_TASK_MAX=${!#} SLURM_ARRAY_TASK_COUNT=$# SLURM_NTASKS=${ranks:-1}
  for task; do for ((rank = 0; rank < SLURM_NTASKS; ++rank)); do
    SLURM_ARRAY_TASK_ID=$task SLURM_PROCID=$rank SLURM_STEP_NUM_TASKS=$ranks auto $flags
  done; done
)
merged() { tercafs merge s --no-plots --quiet --out a; sweep --out b; diff -r a b; }
)sh";

}  // namespace

TEST_CASE("tasks that are submitted again finish their own shards") {
  const auto [first, lost, again] = GENERATE(table<std::string, std::string, std::string>(
      {{"array 1 {0..7}", "3", "array 1 3"},
       {"array 1 {0..7}", "0", "array 1 0"},
       {"array 1 {0..7}", "[146]", "array 1 1 4 6"},
       {"array 1 {0..7}", "[234]", "array 1 2 3 4"},
       {"array 1 {0..7}", "[147]", "array 3 1 4 7"},
       {"array 1 {1..8}", "[27]", "array 1 3; array 1 8"},
       {"array 5 {10..25..5}", "[13]", "array 1 15 25"},
       {"ranks=2 array 1 1 2 3", "[23]", "ranks=2 array 1 2"},
       {"array 1 {0..3}; sed -i /^array=/d s/*/sweep.manifest", "[13]", "array 1 1 3"},
       {"array 1 {1..4}; sed -i /^array=/d s/*/sweep.manifest", "[13]", "array 1 {1..4}"}}));
  const Sandbox box;
  box.ok(kSlurm + fmt::format("{}; rm -r s/shard-{}-of-*; {}; merged", first, lost, again));
}

TEST_CASE("a task that can have no shard is refused, and writes nothing") {
  const Sandbox box;
  CHECK_THAT(box.fails(2, kSlurm + "array 1 0 2 5"), Contains("one even range"));
  CHECK(!box.has("s"));
  const std::string before = box.ok(kSlurm + "array 1 {1..4}; ls s");
  for (const auto& [script, message] : std::vector<std::array<const char*, 2>>{
           {"array 1 0", "as tasks 1-4"},
           {"array 1 {1..6}", "as tasks 1-4"},
           {"ranks=2 array 1 3", "does not fit"},
           {"flags='--set b=2' array 1 3", "another sweep"},
           {"SLURM_PROCID=0 SLURM_NTASKS=4 auto", "this sweep in 4 shards"}})
    CHECK_THAT(box.fails(2, kSlurm + script), Contains(message));
  CHECK(box.ok("ls s") == before);
}

TEST_CASE("a batch script that asks for tasks but has no srun does the whole sweep") {
  const Sandbox box;
  const std::string array = GENERATE("", "SLURM_ARRAY_TASK_ID=0 SLURM_ARRAY_TASK_COUNT=1 ");
  CHECK_THAT(box.fails(0, kSlurm + array + "SLURM_PROCID=0 SLURM_NTASKS=4 auto; merged"),
             Contains("srun did not start"));
}

TEST_CASE("run numbers of six digits pass a sweep's check of its rows") {
  const Sandbox box;
  box.ok("tercafs sweep lv --vary a=1:3 --sample 200000 --shard 5000/10000 --no-plots --out a");
  CHECK(box.column("a/sweep.csv", "run").front() == 100'000);
}

}  // namespace tercafs::test
