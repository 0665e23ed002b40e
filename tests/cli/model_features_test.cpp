#include <cmath>

#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("model counts each event, and notes one that never came", "[features]") {
  const Sandbox box;
  // The stock reaches 80 every 2 ln 2.
  box.write("m.ode",
            "par r=0.5\ninit n=40\nn'=r*n\nglobal 1 n-80 {n=n/2}\nglobal -1 n-5 {n=10}\n@ total=20\n");
  CHECK_THAT(box.ok("tercafs model m.ode --no-plots"),
             Catch::Matches(R"([^]*line 4 +14\n[^]*period +1.386\n[^]*line 5 never came[^]*)"));
  CHECK_THAT(box.ok("tercafs sweep m.ode --vary r=0.01,0.5 --no-plots"), Contains("No event came in 1 of"));
}

TEST_CASE("swings of one size at uneven times or on a trend have no period", "[features]") {
  const Sandbox box;
  box.write("m.ode", "init n=50\nn'=(1+0.5*sin(t))*n\nglobal 1 n-80 {n=n/2}\n@ total=40\n");
  CHECK_THAT(box.ok("tercafs model m.ode --no-plots"), !Contains("period"));
  box.write("m.ode", "init n=30\nn'=0.502*n-5*n*(mod(t,1)<0.1)\n@ total=700\n");
  CHECK_THAT(box.ok("tercafs model m.ode --no-plots"), !Contains("period"));
}

TEST_CASE("trans and only choose what is written", "[features]") {
  const Sandbox box;
  box.write("m.ode", "par a=1\ninit x=1\nx'=-a*x\ny'=1\naux z=2*y\nonly t,x,z\n@ total=5, trans=3, dt=0.5\n");
  box.ok("tercafs model m.ode");
  CHECK(box.read("out/model/series.csv").starts_with("t,x,z\n3,"));
  CHECK(box.column("out/model/series.csv", "t") == std::vector{3.0, 3.5, 4.0, 4.5, 5.0});
  CHECK(box.column("out/model/series.csv", "x")[0] == near(std::exp(-3), 1e-8));
  CHECK_THAT(box.fails(0, "tercafs model m.ode --until 2 --no-plots"), Contains("ends before @ trans"));

  box.ok("tercafs sweep m.ode --vary a=1,2 --trajectories");
  CHECK(box.read("out/sweep/sweep.csv").starts_with("run,a,status,x,z\n"));
  CHECK(box.column("out/sweep/sweep.csv", "z")[1] == near(10, 1e-9));

  box.write("r.ode", "init n=50\nn -> ; n\n-> m ; 1\nonly m\n@ total=4, trans=2, dt=1\n");
  box.ok("tercafs model r.ode --method ssa --runs 20");
  CHECK(box.read("out/model/summary.csv").starts_with("t,m_mean,"));
  CHECK(box.column("out/model/summary.csv", "t") == std::vector{2.0, 3.0, 4.0});
}

TEST_CASE("a sweep resumes only with its own --max-step", "[features]") {
  const Sandbox box;
  const std::string sweep = "tercafs sweep lv --vary a=1,2 --no-plots ";
  box.ok(sweep + "--max-step 0.1");
  CHECK_THAT(box.fails(2, sweep + "--resume"), Contains("another sweep"));
  CHECK_THAT(box.ok(sweep + "--resume --max-step 0.1"), Contains("Resumed"));
}

TEST_CASE("model and sweep warn of a missed pulse and of a table's end", "[features]") {
  const std::string command = GENERATE("model m.ode", "sweep m.ode --vary a=1,2");
  const Sandbox box;
  box.write("rain.csv", "t,rain\n0,1\n5,2\n");
  box.write("m.ode", "par a=1\ntable rain rain.csv\nx'=a*rain(t)+(t>3.1)*(t<3.2)\n@ total=10\n");
  CHECK_THAT(box.fails(0, "tercafs " + command + " --method euler --dt 1 --no-plots"),
             Contains("has a pulse") && Contains("the table rain covers 0 to 5"));
}

TEST_CASE("a long array is abridged in the summary, and whole in the series", "[features]") {
  const Sandbox box;
  box.write("m.ode", "x[1..300]'=[j]\naux last=x300\n@ total=1\n");
  CHECK_THAT(box.ok("tercafs model m.ode"), Contains("(296 more)") && Contains("last") && Contains("steps"));
  CHECK(box.column("out/model/series.csv", "x150").back() == near(150, 1e-9));
  CHECK_THAT(box.read("out/model/series.svg"), Contains("x1 to x300"));
}

TEST_CASE("analyse and fit refuse noise by name", "[features]") {
  const Sandbox box;
  box.write("m.ode", "par a=1\nwiener w\nn'=-a*n+w\n");
  box.write("d.csv", "t,n\n0,8\n1,4\n2,2\n3,1\n");
  CHECK_THAT(box.fails(2, "tercafs analyse m.ode"), Contains("noise (wiener"));
  CHECK_THAT(box.fails(2, "tercafs fit m.ode d.csv"), Contains("noise (wiener"));
}

}  // namespace tercafs::test
