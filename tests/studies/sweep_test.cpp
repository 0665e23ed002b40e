#include "studies/sweep/sweep.hpp"
#include "common/deck/glossary.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {

TEST_CASE("a grid has exactly its decimal points, and a bad one is refused") {
  const Sandbox box;
  box.ok("tercafs sweep lv --vary a=0.2:0.3:0.025 --out a");
  CHECK(box.column("a/sweep.csv", "a") == std::vector{0.2, 0.225, 0.25, 0.275, 0.3});
  CHECK(box.read("a/sweep.csv").starts_with("run,a,status,x,y\n0,0.2,ok,"));
  CHECK(box.ok("ls -A a") == "report.html\nsweep.csv\nsweep.manifest\nsweep.svg\n");
  for (const auto& [flags, message] :
       std::vector<std::array<const char*, 2>>{{"lv --vary a=1:2:0", "must not be 0"},
                                               {"lv --vary a=1:2:-0.1", "wrong sign"},
                                               {"lv --vary a=1:2", "add a step"},
                                               {"lv --vary z=1,2", "no variable or parameter"},
                                               {"lv", "say what to vary"},
                                               {"1970 --vary NA=0:2:1", "from 0 to 1"},
                                               {"1970 --vary K1=1:3:0.5", "whole"},
                                               {"1970 --vary DA=1,2 --runs 3", "needs chance"},
                                               {"1970 --vary DA=1,2 --dt 1", "does not apply"},
                                               {"lv --vary a=1,2 --shard 2/2", "from 0 to N-1"},
                                               {"lv --vary a=0:1:1e-7 --vary b=0:1:1e-7", "limit"}})
    CHECK_THAT(box.fails(2, std::string("tercafs sweep ") + flags), Contains(message));
  CHECK(!box.has("out"));
}

TEST_CASE("a stopped run is a row with its status") {
  const Sandbox box;
  box.ok("tercafs sweep 1970 --vary ZET=10,-5 --vary CYCLES=1,200 --vary K1=5,12 --out a");
  CHECK(box.ok("cut -d, -f5 a/sweep.csv | xargs") ==
        "status ok invalid overflow invalid lethal invalid lethal invalid\n");
}

TEST_CASE("what a stopped run holds enters no mean, and the report says so") {
  const Sandbox box;
  box.write("s.csv", "run,d,status,swing\n0,1,ok,0.9\n1,1,animal_cap,0.1\n2,2,ok,0.7\n3,3,animal_cap,0.2\n");
  const Report report = sweep_report("", box.path / "s.csv", true);
  CHECK(report.results[1].rows == std::vector<Strings>{{"swing", "0.7", "0.8", "0.9"}});
  CHECK_THAT(report.notes.at(0), Contains("2 of the 4 runs did not finish"));

  const auto& panels = report.figures.at(0).panels;
  CHECK(panels.at(0).lines[0].y[0] == 0.9);
  CHECK(std::isnan(panels[0].lines[0].y[2]));
  CHECK(panels.at(1).lines[0].y == std::vector{0.5, 0.0, 1.0});
}

TEST_CASE("an extinction counts even if its run then stopped") {
  const Sandbox box;
  box.write("s.csv",
            "run,d,status,swing,extinct,extinct_year\n0,1,ok,0.9,0,\n1,1,animal_cap,0.1,1,7\n2,1,animal_cap,"
            "0.2,0,\n");
  CHECK(sweep_report("", box.path / "s.csv", false).results[1].rows ==
        std::vector<Strings>{
            {"swing", "0.9", "0.9", "0.9"}, {"extinct", "0", "0.5", "1"}, {"extinct_year", "7", "7", "7"}});
}

TEST_CASE("the trajectory of a stopped run is marked") {
  // x = 1 / (1 - a t) has its pole within the run only for a = 2.
  const Sandbox box;
  box.write("m.ode", "par a=1\nx'=a*x^2\ninit x=1\n@ total=1\n");
  box.ok("tercafs sweep m.ode --vary a=0.5,2 --trajectories");
  CHECK_THAT(box.read("out/sweep/trajectories.svg"), Contains("a=2, stopped") && !Contains("a=0.5, stopped"));
}

TEST_CASE("each sweep row equals the single run with the same values") {
  const Sandbox box;
  const std::string method = GENERATE("euler", "rk4", "rk45", "ssa", "tau");
  const std::string flags = " competition --until 7.01 --no-plots --method " + method;
  box.ok("tercafs sweep" + flags + " --vary a1=0.5:1.5:0.01 --vary n1=3,10");
  box.ok("tercafs model" + flags + " --set a1=1.2 --stream 141");
  CHECK(box.column("out/sweep/sweep.csv", "n1_final")[141] ==
        box.column("out/model/series.csv", "n1").back());
}

TEST_CASE("each row of a deck's sweep equals the single run") {
  const Sandbox box;
  box.ok("tercafs sweep 1970 --vary CCLTT=26,22 --vary GAMMAH=POWER,PRODUCT --vary VB=40,30 --no-plots");
  box.ok("tercafs run --set CCLTT=22 --set GAMMAH=product --set VB=30 --no-plots");
  const auto counts = box.column("out/run/tape.csv", "count");
  CHECK(box.column("out/sweep/sweep.csv", "C")[7] == counts[1920 - 64 + 4] + counts[1920 - 32 + 4]);
}

TEST_CASE("a Latin hypercube has one point in each stratum of each input") {
  const SweepPlan plan(*deck_subject(deck_1970()), {{"DA", "0:1"}, {"VB", "0:1"}}, 1, 300, 1);
  std::array<std::set<int>, 2> strata;
  double products = 0;
  for (std::uint64_t run = 0; run < plan.runs(); ++run) {
    std::vector<double> values;
    plan.add_values(run, values);
    for (std::size_t i = 0; i < 2; ++i) strata[i].insert(static_cast<int>(values[i] * 300));
    products += (values[0] - 0.5) * (values[1] - 0.5);
  }
  CHECK((strata[0].size() == 300 && strata[1].size() == 300 && *strata[0].rbegin() == 299));
  CHECK(std::abs(products / 300 * 12) < 0.2);  // their correlation
}

TEST_CASE("results are the same bytes on any threads, shards and vector target") {
  const Sandbox box;
  box.write(
      "odd.ode",
      "par a=1\ninit x=1\nx'=if(x<2)then(a*sqrt(abs(x)))else(-max(x,a)^1.5)+sin(t)/min(x+3,4)\naux z=x>=1\n");
  const std::string target = GENERATE(
      "lv --method rk4 --vary a=1:3:0.01", "lv --vary a=1:3 --sample 150",
      "odd.ode --method euler --vary a=0:3:0.02", "competition --method ssa --until 3 --runs 150",
      "competition --method tau --until 3 --runs 150", "lv-shocks --runs 150", "1970 --vary DA=1:9:0.1");
  const std::string sweep = "tercafs sweep " + target + " --no-plots --quiet";
  box.ok(sweep + " --threads 1 --out a; " + sweep + " --threads 3 --out b; cmp a/sweep.csv b/sweep.csv");
  box.ok("for i in $(seq 0 20); do " + sweep +
         " --shard $i/21; done; tercafs merge out/sweep --no-plots --out b; cmp a/sweep.csv b/sweep.csv");
  REQUIRE(!vector_targets().empty());
  for (const auto& name : vector_targets())
    box.ok(fmt::format("TERCAFS_VECTOR_TARGET={} {} --out b; cmp a/sweep.csv b/sweep.csv", name, sweep));
}

TEST_CASE("an ensemble is the same bytes on any threads and vector target") {
  const Sandbox box;
  const std::string model = "tercafs model competition --until 5 --runs 700 --no-plots";
  box.ok(model + " --threads 1 --out a");
  for (const auto& name : vector_targets())
    box.ok(fmt::format("TERCAFS_VECTOR_TARGET={} {} --threads 3 --out b; cmp a/summary.csv b/summary.csv",
                       name, model));
  box.fails(1, model + " --seed 2 --out b; cmp a/summary.csv b/summary.csv");
  CHECK_THAT(box.fails(2, "TERCAFS_VECTOR_TARGET=MMX " + model), Contains("not a vector target"));
}

TEST_CASE("merge names each shard that is missing, repeated, partial or from another sweep") {
  const Sandbox box;
  box.ok(
      "for i in 0 1 2 3; do tercafs sweep lv --vary a=1:3:0.1 --shard $i/7 --out s$i; done; cp -r s0 again\n"
      "tercafs sweep lv --vary a=1:3:0.1 --set b=2 --shard 4/7 --out other; truncate -s -3 s2/sweep.csv");
  CHECK_THAT(box.fails(2, "tercafs merge s? again other data"),
             Contains("shard 4-6 of 7 is missing") && Contains("shard 0/7 in again is repeated") &&
                 Contains("shard 2/7 in s2 is partial") && Contains("in other is from another sweep") &&
                 Contains("data is not the folder of a sweep"));
  CHECK(!box.has("out"));
  CHECK_THAT(box.fails(2, "tercafs sweep lv --vary a=1:3:0.1 --shard 5/7 --out s0"),
             Contains("its own --out"));
}

TEST_CASE("shard auto reads a job array and srun") {
  const Sandbox box;
  const std::string sweep = " tercafs sweep lv --vary a=1:3:0.1 --shard auto";
  const std::string array =
      "SLURM_ARRAY_TASK_ID=3 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=5 SLURM_ARRAY_TASK_STEP=2 "
      "SLURM_ARRAY_TASK_COUNT=";
  box.ok(array + "3" + sweep + "; SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=2" + sweep + "; " + array +
         "3 SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=2" + sweep);
  CHECK(box.ok("ls out/sweep") == "shard-1-of-2\nshard-1-of-3\nshard-3-of-6\n");
  CHECK_THAT(box.fails(2, array + "2" + sweep + " --out new"), Contains("one even range"));
  CHECK_THAT(box.fails(2, sweep), Contains("found no"));
}

TEST_CASE("shard auto works under a real mpirun") {
  if (!have_program("mpirun")) return;
  const Sandbox box;
  // mpirun refuses root. Open MPI 5 finds no interface at all if it is told to use only the loopback one.
  box.ok(kAsOrdinaryUser + R"sh(
            loopback=
            [[ $(mpirun --version) != *'MPI) 4.'* ]] || loopback='--mca oob_tcp_if_include lo'
            HOME=$PWD TMPDIR=$PWD $as_user mpirun --oversubscribe $loopback -n 2 ./tercafs sweep lv --vary a=1:3:0.1 --shard auto --out parts
            tercafs merge parts --out a; tercafs sweep lv --vary a=1:3:0.1 --out b; cmp a/sweep.csv b/sweep.csv)sh");
  CHECK(box.ok("ls parts") == "shard-0-of-2\nshard-1-of-2\n");
}

TEST_CASE("an interrupted or killed sweep leaves whole rows, marked partial, and resumes to the same bytes") {
  const Sandbox box;
  const auto [signal, status] = GENERATE(table<std::string, int>({{"INT", 130}, {"KILL", 137}}));
  const std::string sweep = "tercafs sweep 1970 --vary DA=1:9:0.0002 --no-plots --quiet --out ";
  box.fails(status, sweep +
                        "a & until [[ -f a/sweep.partial.csv && $(wc -l < a/sweep.partial.csv) -gt 100 ]]; "
                        "do :; done; kill -" +
                        signal + " $!; wait $!");
  CHECK((box.has("a/sweep.PARTIAL.txt") && !box.has("a/sweep.csv")));
  if (signal == "INT") CHECK(box.read("a/sweep.partial.csv").ends_with('\n'));
  CHECK_THAT(box.fails(2, sweep + "a --resume --set VB=1"), Contains("another sweep"));
  box.ok("truncate -s -7 a/sweep.partial.csv; " + sweep + "a --resume; " + sweep +
         "b; cmp a/sweep.csv b/sweep.csv; " + sweep + "a --resume; cmp a/sweep.csv b/sweep.csv");
  CHECK(box.ok("ls -A a") == "sweep.csv\nsweep.manifest\n");
}

}  // namespace tercafs::test
