#include <numbers>
#include <set>

#include "studies/sweep/sobol/sequence.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

constexpr const char* kIshigami =
    "par a=0, b=0, c=0\ny'=sin(a)+7*sin(b)^2+0.1*c^4*sin(a)\nk'=0\ninit y=0, k=3\n@ total=1\n";

/// The first rows of sobol.csv are near these values, and their intervals hold them.
void check_indices(const Sandbox& box, const std::string& file, const std::string& kind,
                   const std::vector<double>& expected, double tolerance) {
  for (std::size_t i = 0; i < expected.size(); ++i) {
    const auto cell = [&](const std::string& column) {
      box.ok(fmt::format("sed -n '1p;{}p' {} > row.csv", i + 2, file));
      return box.column("row.csv", column)[0];
    };
    INFO(kind << " " << i);
    CHECK(cell(kind) == near(expected[i], 0, tolerance));
    CHECK(cell(kind + "_low") <= expected[i] + 1e-9);
    CHECK(cell(kind + "_high") >= expected[i] - 1e-9);
  }
}

}  // namespace

TEST_CASE("scrambled Sobol points fill every cell of a grid once", "[sobol]") {
  const SobolSequence sequence(40, GENERATE(1U, 2U));
  std::set<std::pair<int, int>> squares;
  std::set<int> strips;
  for (std::uint64_t point = 0; point < 256; ++point) {
    squares.emplace(static_cast<int>(16 * sequence.at(point, 0)),
                    static_cast<int>(16 * sequence.at(point, 1)));
    strips.insert(static_cast<int>(256 * sequence.at(point, 39)));
  }
  CHECK(squares.size() == 256);
  CHECK(strips.size() == 256);
}

TEST_CASE("the Sobol indices of Ishigami's function are its closed forms", "[sobol]") {
  const Sandbox box;
  box.write("i.ode", kIshigami);
  const std::string said =
      box.ok("tercafs sweep i.ode --vary={a,b,c}=-3.14159265:3.14159265 --sobol 4096 --no-plots --out a");
  CHECK(box.read("a/sobol.csv")
            .starts_with("output,name,first,total,first_low,first_high,total_low,total_high,points\ny,a,"));

  const double pi4 = std::pow(std::numbers::pi, 4);
  const double v1 = std::pow(1 + 0.1 * pi4 / 5, 2) / 2;
  const double v2 = 49.0 / 8;
  const double v13 = 0.01 * pi4 * pi4 * 8 / 225;
  const double v = v1 + v2 + v13;
  check_indices(box, "a/sobol.csv", "first", {v1 / v, v2 / v, 0}, 0.02);
  check_indices(box, "a/sobol.csv", "total", {(v1 + v13) / v, v2 / v, v13 / v}, 0.02);

  CHECK_THAT(said, Contains("do not vary, so they have no indices: k"));
  CHECK_THAT(box.read("a/sobol.csv"), Contains("\nk,a,,,,,,,4096\n"));
}

TEST_CASE("chance has its own share, and is in no input's total", "[sobol]") {
  // The count is Poisson with mean r, so r's variance of 3 stands beside a variance of 3 from chance.
  const Sandbox box;
  box.write("p.ode", "par r=1, idle=1\ninit n=0\n-> n ; r\n@ total=1\n");
  const std::string sweep = "tercafs sweep p.ode --method ssa --vary r=0:6 --vary idle=0:1 --no-plots ";
  box.ok(sweep + "--sobol 8192 --out a");
  CHECK(box.ok("cut -d, -f2 a/sobol.csv | xargs") == "name r idle (chance)\n");
  for (const char* kind : {"first", "total"}) check_indices(box, "a/sobol.csv", kind, {0.5, 0, 0.5}, 0.05);

  box.ok(sweep + "--sobol 2048 --runs 4 --out b");
  check_indices(box, "b/sobol.csv", "total", {0.8, 0, 0.2}, 0.05);
}

TEST_CASE("a Sobol sweep with stopped runs is partial, and says what stops them", "[sobol]") {
  const Sandbox box;
  // GG dies above 19 degrees.
  const std::string said =
      box.fails(3, "tercafs sweep 1970 --vary ZET=10:22 --vary DA=4:6 --sobol 256 --no-plots --out a");
  CHECK_THAT(said, Contains("256 of the 1024 runs stopped"));
  CHECK(box.has("a/sobol.PARTIAL.txt"));
  CHECK_THAT(box.read("a/sobol.csv"), Contains("\n(stopped),DA,0,0,"));
  check_indices(box, "a/sobol.csv", "total", {1, 0}, 0.1);

  box.ok("tercafs sweep 1970 --vary DA=4,6 --no-plots --out a");
  CHECK(box.ok("ls a") == "sweep.csv\nsweep.manifest\n");
}

TEST_CASE("Sobol indices are the same bytes on any threads or shards, and after resuming", "[sobol]") {
  const Sandbox box;
  box.ok(R"sh(s="tercafs sweep 1970 --vary DA=2:10 --vary EGGLOSS=PRINTED,BALANCED --sobol 50 --no-plots"
    $s --threads 1 --out a; $s --threads 3 --out b
    for i in 0 1 2; do $s --shard $i/3 --out s$i; done
    tercafs merge s0 s1 s2 --no-plots --out c
    mkdir d; cp a/sweep.manifest d; head -c 3000 a/sweep.csv > d/sweep.partial.csv
    $s --resume --out d | grep Resumed)sh");
  for (const std::string folder : {"b", "c", "d"})
    CHECK(box.read(folder + "/sobol.csv") == box.read("a/sobol.csv"));
  CHECK(!box.has("s0/sobol.csv"));

  CHECK_THAT(
      box.fails(
          2,
          "tercafs sweep 1970 --vary DA=2:10 --vary EGGLOSS=PRINTED,BALANCED --sample 50 --resume --out a"),
      Contains("another sweep"));
  CHECK_THAT(box.fails(2, "tercafs sweep lv --vary a=1:2 --sobol 8 --sample 8"), Contains("does not apply"));
  CHECK_THAT(box.fails(2, "tercafs sweep lv --sobol 8"), Contains("say what to vary"));
}

TEST_CASE("a sweep of a deck is marked as a reconstruction, also when merged", "[sobol]") {
  const Sandbox box;
  box.ok("tercafs sweep 1970 --vary DA=2:10 --sobol 8 --out a; tercafs merge a --out b");
  for (const char* figure : {"a/sobol.svg", "b/sweep.svg"})
    CHECK_THAT(box.read(figure), Contains("reconstruction"));
}

}  // namespace tercafs::test
