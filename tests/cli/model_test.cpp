#include "comparison/language/catalogue.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("all 20 built-in models run, analyse if they can, and give their source") {
  const Sandbox box;
  CHECK(built_in_models().size() == 20);
  for (const BuiltInModel& model : built_in_models()) {
    CHECK_THAT(box.ok(fmt::format("tercafs explain {}", model.name)), Contains("# Source: "));
    box.ok(fmt::format("tercafs model {} --log", model.name));
    CHECK(box.column("out/model/series.csv", "t").size() > 50);
    if (const Model loaded = load_model(std::string(model.name)); !loaded.is_plain() || loaded.uses_time())
      continue;
    box.ok(fmt::format("tercafs analyse {}", model.name));
    CHECK_THAT(box.read("out/analyse/equilibria.csv"), Contains(",type,eigenvalue1_re"));
  }
}

TEST_CASE("model prints theory beside simulation, and overlays methods") {
  const Sandbox box;
  CHECK_THAT(box.ok("tercafs model lv"), Contains("4.83546581  4.8354658"));
  CHECK_THAT(box.ok("tercafs model competition --set b12=0.025 --until 10"), Contains("ratio law"));
  CHECK_THAT(box.ok("tercafs model lv --method euler,rk4 --out a"), Contains("drift of the first integral"));
  CHECK(box.column("a/series-rk4.csv", "x").back() == near(2.1651797340435));
  CHECK(box.has("a/drift.svg"));
}

TEST_CASE("Euler with a long step stops with the time and a hint") {
  const Sandbox box;
  CHECK_THAT(box.fails(3, "tercafs model lv --method euler --dt 0.5 --until 500 --out a"),
             Contains("at t = 2:") && Contains("negative") && Contains("lower --dt"));
  CHECK(std::ranges::min(box.column("a/series.csv", "x")) >= 0);
  CHECK(box.has("a/series.PARTIAL.txt"));
}

TEST_CASE("an exploding ssa run stops at the event cap and suggests tau") {
  const Sandbox box;
  const std::string command =
      "tercafs model birth-death --set lambda=2 --set mu=1 --until 100 --no-plots --out a --method ";
  CHECK_THAT(box.fails(3, command + "ssa --max-events 1e5"),
             Contains("cap of 100000 events") && Contains("--method tau"));
  CHECK_THAT(box.fails(3, command + "ssa --max-events 1e4 --runs 500"), Contains("were cut off"));
  CHECK(box.has("a/summary.PARTIAL.txt"));
  box.ok(command + "tau");
  CHECK(box.column("a/series.csv", "n").back() > 1e40);
}

TEST_CASE("ssa takes only whole starts, and forgives rounding") {
  const Sandbox box;
  CHECK_THAT(box.fails(2, "tercafs model malthus --method ssa --set n=2.5"), Contains("whole number"));
  CHECK_THAT(box.fails(2, "tercafs model malthus --method ssa --set n=-1"), Contains("at least 0"));
  CHECK(!box.has("out"));
  box.ok("tercafs model malthus --method ssa --set n=24.999999999999996 --no-plots");
  CHECK(box.column("out/model/series.csv", "n")[0] == 25);
}

TEST_CASE("the default method can be asked for as adaptive") {
  const Sandbox box;
  box.write("stiff.ode", "par k=1e9\nx'=-k*(x-cos(t))\n@ meth=euler\n");
  CHECK_THAT(box.ok("tercafs model stiff.ode --method adaptive --no-plots"), Contains("took over"));
  CHECK_THAT(box.ok("tercafs sweep stiff.ode --method Adaptive --vary k=1,1e9 --no-plots"),
             Contains("took over in 1 of the runs"));

  box.write("decay.ode", "init x=1\nx'=-x\n@ total=1, dt=0.5\n");
  box.ok("tercafs model decay.ode --method euler,adaptive,rk45 --no-plots");
  CHECK(box.column("out/model/series-euler.csv", "x").back() == 0.25);
  CHECK(box.column("out/model/series-adaptive.csv", "x").back() == near(std::exp(-1), 1e-8));
  CHECK(box.has("out/model/series-rk45.csv"));
  box.ok("tercafs model decay.ode --no-plots");
  CHECK(!box.has("out/model/series-adaptive.csv"));

  CHECK_THAT(box.fails(2, "tercafs model leslie --method adaptive"), Contains("with adaptive: it is a map"));
}

TEST_CASE("a stiff model says so") {
  const Sandbox box;
  box.write("stiff.ode", "par k=1e9\nx'=-k*(x-cos(t))\n");
  CHECK_THAT(box.ok("tercafs model stiff.ode --no-plots"),
             Contains("the stiff method took over") && Contains("adaptive"));
  CHECK(box.column("out/model/series.csv", "x").back() == near(std::cos(20), 1e-7));
  CHECK_THAT(box.ok("tercafs sweep stiff.ode --vary k=1,1e8,1e9 --no-plots"),
             Contains("took over in 2 of the runs"));
  CHECK_THAT(box.ok("tercafs model stiff.ode --method stiff --no-plots"), !Contains("took over"));
  CHECK_THAT(box.fails(3, "tercafs model stiff.ode --method rk45 --no-plots"),
             Contains("the model is stiff"));
  CHECK_THAT(box.fails(0, "tercafs model stiff.ode --method rk45 --set k=2e4 --no-plots"),
             Contains("the model is stiff"));
}

TEST_CASE("a request that does not suit the model is refused") {
  const auto [line, message] =
      GENERATE(table<std::string, std::string>({{"model lvv", "did you mean lv"},
                                                {"model lv --set z=1", "it has x, y, a"},
                                                {"model one-class --method rk4", "it is a map"},
                                                {"model lv --method rk4 --runs 5", "needs chance"},
                                                {"model lv --dt 0", "above 0"},
                                                {"model lv --until -1", "end time"},
                                                {"model lv --method rk4 --dt 1e-12", "--max-steps"},
                                                {"model lv --every 1e-9", "raise --every"},
                                                {"model lv-shocks --method ssa", "shocks"},
                                                {"analyse hutchinson", "cannot handle delays"},
                                                {"analyse lv-birth-pulse", "cannot handle events"},
                                                {"model lv --max-step 0", "above 0"},
                                                {"analyse lv --vary x=1:2", "is a variable"},
                                                {"model data/decks/lethal.deck", "lethal.deck:1:1"}}));
  const Sandbox box;
  CHECK_THAT(box.fails(2, "tercafs " + line), Contains(message));
  CHECK(!box.has("out"));
}

}  // namespace tercafs::test
