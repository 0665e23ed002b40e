#include "tests/support/support.hpp"

namespace tercafs::test {

// These files were saved by the first release. Never rewrite them: every later one must open them as they
// are.
TEST_CASE("files of format 1 still open") {
  const Sandbox box;
  box.ok(fmt::format("cp -r '{}'/* .", source_file("tests/data")));
  CHECK(box.ok("tercafs punch format-1/run.deck") == box.read("format-1/run.deck"));
  box.ok("tercafs model format-1/model.ode --until 2 --no-plots; tercafs merge format-1");
  CHECK(box.column("out/model/series.csv", "x")[0] == 3);
  CHECK(box.column("out/merge/sweep.csv", "x")[1] == near(2.16518435, 1e-8));
  CHECK_THAT(box.ok("tercafs plot tape-1970.csv"), Contains("401794"));
}

}  // namespace tercafs::test
