#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

/// For a script: `faulty NAME=VALUE tercafs ...` runs the program on the system of faulty_system.c.
const std::string kFaulty = R"sh(faulty() {
  env LD_PRELOAD="$PWD/faulty.so" ASAN_OPTIONS="$ASAN_OPTIONS:verify_asan_link_order=0" "$@"
}
[[ -f faulty.so ]] || cc -shared -fPIC -o faulty.so ')sh" +
                            source_file("tests/cli/faulty_system.c") + "' -ldl\n";

const std::string kFolderState = "(cd a; ls -A; cat * | cksum)";
const std::string kSmallSweep = "tercafs sweep lv --vary a=1:3:0.01 --no-plots ";

}  // namespace

TEST_CASE("a quota that shows late is exit 1 and leaves the whole of the last run") {
  const Sandbox box;
  const std::string before = box.ok("tercafs run --quiet --out a; " + kFolderState);
  for (const char* fault : {"close=*/tape.csv*", "fsync=*/tape.csv*", "close=*/run.deck*", "fsync=*/listing*",
                            "close=*/report.html*", "rename=*/tape.csv.unfinished", "fsync=*/a"}) {
    CHECK_THAT(box.fails(1, kFaulty + fmt::format("faulty 'FAIL_{}' tercafs run --set VA=70 --out a", fault)),
               Contains("cannot write") && Contains("quota"));
    CHECK(box.ok(kFolderState) == before);
  }
}

TEST_CASE("a folder with the name of a result is left alone, and so is the last run") {
  const Sandbox box;
  box.ok("tercafs run --no-plots --out a; rm a/tape.csv; mkdir a/tape.csv; touch a/tape.csv/mine; cp -r a b");
  CHECK_THAT(box.fails(1, "tercafs run --set VA=70 --no-plots --out a"), Contains("cannot write a/tape.csv"));
  box.ok("diff -r a b");
}

TEST_CASE("a standard output that fails late, or only once, is exit 1") {
  const Sandbox box;
  for (const char* script :
       {"faulty 'FAIL_close=*/x' tercafs punch > x", "faulty 'FAIL_fsync=*/x' tercafs punch > x",
        "tercafs run --no-plots > /dev/full"})
    CHECK_THAT(box.fails(1, kFaulty + script), Contains("standard output"));
}

TEST_CASE("a sweep whose rows are not safe stays partial, keeps the last sweep and resumes") {
  const Sandbox box;
  box.ok(kSmallSweep + "--out clean; " + kSmallSweep + "--set b=2 --out old");
  for (const char* fault : {"FAIL_close", "FAIL_fsync", "LOSE_write"}) {
    box.ok("rm -rf a; cp -r old a");
    CHECK_THAT(
        box.fails(1, kFaulty + fmt::format("faulty '{}=*/sweep.partial.csv' {} --out a", fault, kSmallSweep)),
        Contains("a/sweep.partial.csv"));
    CHECK((box.has("a/sweep.PARTIAL.txt") && !box.has("a/sweep.csv")));
    box.ok("diff -r old a/sweep.previous; " + kSmallSweep + "--out a --resume; diff -r a clean");
  }
}

TEST_CASE("a second run is kept out where locks on folders are not shared") {
  const Sandbox box;
  const std::string errors = box.fails(1, kFaulty + R"sh(
      tercafs sweep 1970 --vary DA=1:9:0.00001 --threads 1 --no-plots --out a &
      trap 'kill -KILL $!' EXIT
      until [[ -f a/sweep.partial.csv ]]; do kill -0 $!; done; kill -STOP $!
      faulty LOCAL_FOLDER_LOCKS=1 tercafs model lv --no-plots --out a)sh");
  CHECK_THAT(errors, Contains("another run is writing in a"));
}

TEST_CASE("work goes on with the threads that can start") {
  const Sandbox box;
  const std::string model = "tercafs model competition --until 2 --runs 700 --no-plots ";
  box.ok(kSmallSweep + "--threads 1 --out a; " + model + "--threads 1 --out a");
  for (const int most : {0, 1})
    box.ok(kFaulty + fmt::format("faulty MOST_THREADS={0} {1} --threads 4 --out b\n"
                                 "faulty MOST_THREADS={0} {2} --threads 4 --out b; diff -r a b",
                                 most, kSmallSweep, model));
}

TEST_CASE("a figure that cannot be drawn loses neither the others nor the report") {
  const Sandbox box;
  const auto [refused, missing, left] = GENERATE(table<std::string, std::string, std::string>(
      {{R"(grep -q 'set terminal gif' "$2")", "map.gif", "counts.svg map.svg phase.svg predation.svg"},
       {"mkdir first-call", "counts", "map.gif map.svg phase.svg predation.svg"}}));
  box.write("bin/gnuplot",
            "#!/bin/sh\nif " + refused +
                "; then echo unknown terminal >&2; exit 1; fi\nPATH=${PATH#*:} exec gnuplot \"$@\"\n");
  CHECK_THAT(
      box.fails(1, "chmod +x bin/gnuplot; PATH=$PWD/bin:$PATH tercafs agents --until 2 --animate --out a"),
      Contains("failed to draw " + missing));
  CHECK(box.ok("ls -A a | xargs") == left + " report.html series.csv\n");
  CHECK_THAT(box.read("a/report.html"), Contains("A figure is missing"));
}

}  // namespace tercafs::test
