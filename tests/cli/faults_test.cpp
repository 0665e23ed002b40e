#include "tests/fuzz/targets.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

#if defined(__has_feature)
constexpr bool kSanitized = __has_feature(address_sanitizer);
#else
constexpr bool kSanitized = false;
#endif

const std::string kSnapshot = "(cd a; ls -A; cat * | cksum)";

}  // namespace

TEST_CASE("a full disk leaves the last run as it was") {
  const Sandbox box;
  const std::string command = GENERATE("run", "model lv", "audit");
  const std::string before = box.ok("tercafs " + command + " --quiet --out a; " + kSnapshot);
  CHECK_THAT(box.fails(1, "ulimit -f 4; tercafs " + command + " --out a"), Contains("cannot write"));
  CHECK(box.ok(kSnapshot) == before);
}

TEST_CASE("a disk that fills in a sweep leaves whole rows that resume") {
  const Sandbox box;
  const std::string sweep = "tercafs sweep lv --vary a=1:3:0.001 --method euler --dt 0.01 --no-plots --out ";
  CHECK_THAT(box.fails(1, "ulimit -f 40; " + sweep + "a"), Contains("cannot write"));
  CHECK((box.read("a/sweep.partial.csv").ends_with('\n') && box.has("a/sweep.PARTIAL.txt")));
  box.ok(sweep + "a --resume; " + sweep + "b; cmp a/sweep.csv b/sweep.csv");
}

TEST_CASE("a folder or an output that cannot be written is exit 1") {
  const Sandbox box;
  CHECK_THAT(box.fails(1, "touch file; tercafs run --out file/a"),
             Contains("cannot write in the folder file/a"));
  CHECK_THAT(box.fails(1, kAsOrdinaryUser + "mkdir -m 555 shut; $as_user ./tercafs run --out shut"),
             Contains("cannot write in the folder shut"));
  box.fails(1, "tercafs punch > /dev/full");
}

TEST_CASE("a kill in mid-write leaves the last run as it was, and a second run is kept out meanwhile") {
  const Sandbox box;
  const std::string before = box.ok("tercafs run --quiet --out a; cat a/* | cksum");
  const std::string errors = box.fails(137, R"(tercafs run --set I1=40000 --out a &
                                              until [[ -s a/.tercafs-unfinished/tape.csv.unfinished ]]; do :; done
                                              kill -STOP $!; tercafs model lv --out a || echo "exit $?" >&2; kill -KILL $!; wait $!)");
  CHECK_THAT(errors, Contains("another run is writing in a") && Contains("exit 1"));
  CHECK(box.ok("cat a/* | cksum") == before);
  CHECK(box.ok("tercafs run --quiet --no-plots --out a; ls -A a") ==
        "flows.csv\nlisting.txt\nrun.deck\ntape.csv\n");
}

TEST_CASE("an input inside the output folder is never lost") {
  const Sandbox box;
  box.write("a/run.deck", "* my notes\nVA=80\n");
  CHECK_THAT(box.fails(0, "tercafs run a/run.deck --no-plots --out a"),
             Contains("kept as a/run.input-1.deck"));
  CHECK(box.read("a/run.input-1.deck") == "* my notes\nVA=80\n");
  box.ok("tercafs run a/run.deck --no-plots --out a; test ! -e a/run.input-2.deck");
  box.ok(
      "cp data/series/simulated-lv.csv a/fit.csv; tercafs fit malthus a/fit.csv --map n=prey --no-plots "
      "--out a; cmp a/fit.input-1.csv data/series/simulated-lv.csv");
}

TEST_CASE("inputs past each limit are refused by name within 1 GB") {
  const auto [script, message] = GENERATE(table<std::string, std::string>(
      {{"truncate -s 65M x; tercafs run x", "64 MB"},
       {"tercafs run /dev/zero", "64 MB"},
       {"yes '' | head -n 3000000 > x; echo VA=1 >> x; tercafs check x", "2000000 lines"},
       {"head -c 200000 /dev/zero | tr '\\0' 1 > x; tercafs check x", "100000 bytes"},
       {"tercafs run --set I1=1000000", "50 million"},
       {"tercafs run --set CYCLES=1e9", "50 million"},
       {"(echo 'FORMAT (9999(9999(9999F1.0)))'; echo VA) > x; tercafs check x", "FORMAT"},
       {"seq -f 'ZONES Z%g' 500 > x; tercafs check x", "100 zones"},
       {"truncate -s 2M x.ode; tercafs model x.ode", "1 MB"},
       {"seq -f \"x%g'=1\" 6000 > x; tercafs model x", "5000 variables"},
       {"truncate -s 65M x; tercafs fit lv x", "64 MB"},
       {"(echo t,n; seq -f %g,1 110000) > x; tercafs fit malthus x", "100,000 values"},
       {"tercafs model lv --until 1e9 --every 1", "raise --every"},
       {"tercafs agents --set sheep=1e8", "--max-animals"},
       {"printf 'cycle,k,zone,stage,population,count\\n1,99999999,z,adult,C,1' > x; tercafs plot x",
        "50 million"},
       {"printf 'cycle,k,zone,stage,population,count\\n1,9999999,z,adult,C,1' > x; tercafs plot x", "gap"}}));
  const Sandbox box;
  CHECK_THAT(box.fails(2, (kSanitized ? "" : "ulimit -v 1048576; ") + script),
             Contains(message));  // ASan reserves terabytes
  CHECK(!box.has("out"));
}

TEST_CASE("files from Windows, a decimal-comma locale and an accented folder change no result") {
  const Sandbox box;
  box.ok(
      R"(mkdir 'mes données' locales; from_windows() { sed 's/$/\r/' "$1" | iconv -f UTF-8 -t UTF-16 > "mes données/$2"; }
            from_windows data/decks/three-zones.deck été.txt; from_windows data/models/two-class.ode 'mon modèle'
            tr ',.' ';,' < data/series/simulated-lv.csv > x; from_windows x séries.csv; tr , '\t' < data/climates/five-years.csv > x; from_windows x climat.txt
            all() { tercafs run "$1" --climate "$2" --out "$5"; tercafs model "$3" --out "$5"; tercafs fit verhulst "$4" --map n=prey --out "$5"; }
            all data/decks/three-zones.deck data/climates/five-years.csv two-class data/series/simulated-lv.csv clean
            localedef -i fr_FR -f UTF-8 locales/fr_FR.UTF-8; export LOCPATH=$PWD/locales LC_ALL=fr_FR.UTF-8; [[ $(locale decimal_point) == , ]]
            cd 'mes données'; all été.txt climat.txt 'mon modèle' séries.csv 'résultats 1'
            for name in tape.csv series.csv fit.csv figure1.svg; do cmp "résultats 1/$name" ../clean/$name; done)");
}

TEST_CASE("a column's name cannot become a formula in our CSV") {
  const Sandbox box;
  box.ok(
      "printf 't,=1+1\\n1,2\\n2,4\\n3,7\\n4,9\\n5,10\\n6,10\\n' > d.csv; tercafs compare d.csv --no-plots");
  CHECK_THAT(box.read("out/compare/compare.csv"), Contains(",'=1+1,") && !Contains(",=1+1"));
}

TEST_CASE("every input that fuzzing has kept is handled") {
  int cases = 0;
  for (const auto& file : fs::recursive_directory_iterator(source_file("tests/fuzz/cases"))) {
    if (file.is_directory()) continue;
    CAPTURE(file.path());
    CHECK_NOTHROW(exercise_parser(file.path().parent_path().filename().string(), contents(file.path())));
    ++cases;
  }
  CHECK(cases >= 5);
}

}  // namespace tercafs::test
