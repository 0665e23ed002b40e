// --json, read by Python's own parser.
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

/// Runs `tercafs WORDS --json`, and then Python's `checks` on the answer `a` and the exit code.
void check_json(const Sandbox& box, const std::string& words, const std::string& checks) {
  box.write("check.py", R"(import csv, json, os, sys
def refuse(word): raise ValueError(word)
a = json.load(open("answer", encoding="utf-8"), parse_constant=refuse)
code = int(sys.argv[1])
assert list(a) == ["format", "tables", "warnings", "notes", "stop", "error"] and a["format"] == 1
files = os.listdir("o") if os.path.isdir("o") else []
assert sorted(a["tables"]) == sorted(f[:-4] for f in files if f.endswith(".csv"))
for stem, table in a["tables"].items():
    header, *rows = csv.reader(open(f"o/{stem}.csv", encoding="utf-8"))
    assert len(table) == len(header), stem
    for values, cells in zip(table.values(), zip(*rows)):
        assert len(values) == len(cells), stem
        for v, cell in zip(values, cells):
            assert cell == "" if v is None else cell in (v, "'" + v) if isinstance(v, str) else float(cell) == v
)" + checks + "\n");
  INFO(words);
  box.ok("rm -rf o; code=0; tercafs " + words + " --json --out o >answer || code=$?; python3 check.py $code");
}

}  // namespace

TEST_CASE("the JSON of each command has the cells of its CSV files") {
  const Sandbox box;
  box.ok("tercafs run --no-plots; for i in 0 1; do tercafs sweep lv --vary a=1,2,3 --shard $i/2; done");
  for (const std::string words :
       {"run --set PLANTS=YES", "model birth-death --method ssa --runs 5 --until 1",
        "model lv --method euler,rk4", "analyse verhulst --vary a=0.5:1:0.25", "agents --until 1", "audit",
        "audit --together --runs 8", "compare", "fit malthus data/series/simulated-lv.csv --map n=prey",
        "sweep 1970 --vary REFEED=YES,NO --vary VA=50,60", "sweep lv --vary a=1:2 --vary c=1:2 --sobol 8",
        "merge out/sweep"})
    check_json(box, words + " --no-plots",
               "assert code == 0 and a['tables'] and a['stop'] is a['error'] is None");
  check_json(box, "plot out/run", "assert code == 0 and 'report.html' in files");
}

TEST_CASE("JSON carries stops, errors and warnings, whatever their bytes") {
  const Sandbox box;
  check_json(box, "run data/decks/lethal.deck --no-plots",
             "assert code == 3 and a['stop']['reason'] == 'lethal' and a['error'] is None\n"
             "assert max(a['tables']['tape']['k']) == a['stop']['time'] - 1");
  check_json(box, "model lv --wrong", "assert code == 2 and 'no option --wrong' in a['error']");
  check_json(box, R"(run $'\xe9\n"\\.deck')",
             R"(assert code == 2 and a['error'].startswith('\xe9\n"\\.deck'))");
  check_json(box, "model lv --dt 0.5 --no-plots --quiet",
             "assert a['warnings'][0].startswith('the adaptive')");

  box.write("twice.ode", "init type=1\ntype' = 2 - type\n");
  check_json(box, "analyse twice.ode --no-plots",
             "t = a['tables']['equilibria']\nassert t['type'] == [2] and 'stable' in t['type.1'][0]");
  std::string plots = "plot,t,n\n";
  for (int plot = 1; plot <= 10; ++plot)
    plots += fmt::format("2.{0},0,1\n2.{0},1,2\n2.{0},2,4\n2.{0},3,8\n", plot);
  box.write("plots.csv", plots);
  check_json(box, "fit malthus plots.csv --by plot --no-plots",
             "assert set(a['tables']['fit']['plot']) >= {'2.1', '2.10'}");
}

TEST_CASE("an empty argument is refused, and a pipe can be read for its kind and then for its rows") {
  const Sandbox box;
  CHECK_THAT(box.fails(2, "tercafs run ''"), Contains("empty"));
  box.write("counts", "t,n\n0,1\n1,2\n2,4.1\n3,7.9\n4,16\n5,32\n");
  box.ok("tercafs compare counts --no-plots --out a; tercafs compare <(cat counts) --no-plots --out b");
  CHECK(box.read("a/compare.csv") == box.read("b/compare.csv"));
}

}  // namespace tercafs::test
