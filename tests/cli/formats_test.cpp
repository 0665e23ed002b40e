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

TEST_CASE("a sweep of a built-in target has the fingerprint that release 1.0.0 gave it, and so resumes") {
  const auto [target, fingerprint] =
      GENERATE(table<std::string, std::string>({{"birth-death --vary lambda=1", "b480480759119713"},
                                                {"competition-stochastic --vary a1b=1.2", "6ab3a8a28997e54b"},
                                                {"competition --vary a1=1", "26b01279f4847cbb"},
                                                {"garfinkel --vary k1=0.5", "bff9b627a13daae1"},
                                                {"lv-harvest --vary a=2", "5fbab7cf8f9e2420"},
                                                {"lv-logistic --vary a=2", "1fca2143b71ea64c"},
                                                {"lv-shocks --vary a=1", "6a1380c7ca5eeaa1"},
                                                {"lv --vary a=2", "75b468d3ecc5e42e"},
                                                {"malthus --vary lambda=0.5", "d3f18f499f92ebdb"},
                                                {"nicholson-bailey --vary F=2", "1c48040991f3bbc2"},
                                                {"one-class --vary r=4", "44889b252da9f1a6"},
                                                {"rosenzweig-macarthur --vary r=1", "f262c4f5db0bdc4a"},
                                                {"two-class-sigmoid --vary r=2.5", "e4027c976215a0b8"},
                                                {"two-class --vary r=4", "55999286b8db5ea3"},
                                                {"verhulst-stochastic --vary a1=10", "7c526e22c4110931"},
                                                {"verhulst --vary a=0.8", "afc6c9ad2b1ec293"},
                                                {"1970 --vary DA=5", "65a50b99fef4f411"}}));
  const Sandbox box;
  box.ok("tercafs sweep " + target + (target.starts_with("1970") ? "" : " --until 1") +
         " --no-plots --out a");
  CHECK_THAT(box.read("a/sweep.manifest"), Contains("sweep=" + fingerprint));
}

}  // namespace tercafs::test
