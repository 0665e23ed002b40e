#include "comparison/analysis/equilibria/phase_plane.hpp"
#include "comparison/theory/competition.hpp"
#include "comparison/theory/growth.hpp"
#include "comparison/theory/lotka_volterra.hpp"
#include "comparison/theory/stability.hpp"
#include "compat/bifurcation.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

Cycle cycle_of(const Model& model, const RunRequest& request = {}) {
  return find_cycle(model, plan_run(model, request)).value();
}

Strings types_of(const Model& model) {
  Strings types;
  for (const auto& equilibrium : EquilibriumFinder(model).find_all(model.values))
    types.push_back(equilibrium.type);
  return types;
}

BifurcationDiagram::Change only_change(const Model& model, const char* name,
                                       const std::vector<double>& values) {
  const auto changes = bifurcation_diagram(model, plan_run(model), model.index_of(name), values).changes;
  REQUIRE(changes.size() == 1);
  return changes[0];
}

}  // namespace

TEST_CASE("lv gives the known answers of each method") {
  const auto [method, x, y, tolerance] = GENERATE(
      table<Method, double, double, double>({{Method::euler, 0.027382558556756, 10.581461776028, 1e-11},
                                             {Method::rk4, 2.1651797340435, 3.3051155094751, 1e-12},
                                             {Method::rk45, 2.16518435, 3.30511884, 1e-8}}));
  const Trajectory run = run_of(load_model("lv"), {.method = method, .dt = 0.05, .until = 25});
  CHECK(run.last()[0] == near(x, tolerance));
  CHECK(run.last()[1] == near(y, tolerance));
}

TEST_CASE("Euler converges with order 1 and RK4 with order 4") {
  const Model model = model_from("init x=1\nx'=x*cos(t)");
  const auto order = [&](Method method) {
    const auto error = [&](double dt) {
      return std::abs(run_of(model, {.method = method, .dt = dt, .until = 2}).last()[0] -
                      std::exp(std::sin(2)));
    };
    return std::log2(error(0.02) / error(0.01));
  };
  CHECK(order(Method::euler) == near(1, 0, 0.05));
  CHECK(order(Method::rk4) == near(4, 0, 0.05));
}

TEST_CASE("rk45 follows closed forms between its steps, in any units") {
  const double unit = GENERATE(1e-12, 1.0, 1e12);
  const Model logistic_model = model_with("verhulst", {{"n", 5 * unit}, {"b", 0.002 / unit}});
  const Model spring = model_from(fmt::format("init x={}\nx'=v\nv'=-x", unit));
  const RunRequest request{.until = 15, .every = 0.01};
  const Trajectory growth = run_of(logistic_model, request);
  const Trajectory swing = run_of(spring, request);
  for (std::size_t row = 0; row <= 1500; row += 7) {
    const double t = static_cast<double>(row) / 100;
    REQUIRE(growth.row(row)[0] == near(400 * unit / (1 + 79 * std::exp(-0.8 * t)), 1e-8));
    REQUIRE(swing.row(row)[0] == near(unit * std::cos(t), 0, 1e-8 * unit));
  }
  CHECK(logistic(0.8, 0.002, 5, 3) == near(400 / (1 + 79 * std::exp(-2.4))));
}

TEST_CASE("Volterra's three laws") {
  const Model lv = load_model("lv");
  const Cycle cycle = cycle_of(lv);
  CHECK(cycle.steady);
  CHECK(cycle.period == near(4.83546581, 1e-8));
  CHECK(LotkaVolterra::of(lv).period(2, 1) == near(4.83546581, 1e-8));
  CHECK(LotkaVolterra::of(lv).small_swing_period() == near(4.443, 1e-4));
  const Cycle wider = cycle_of(model_with("lv", {{"x", 6}}));
  CHECK(wider.means[0] == near(1, 1e-6));
  CHECK(wider.means[1] == near(2, 1e-6));
  const Cycle harvested = cycle_of(model_with("lv-harvest", {{"e", 0.4}, {"f", 0.3}}));
  CHECK(harvested.means[0] == near(1.3, 1e-6));
  CHECK(harvested.means[1] == near(1.6, 1e-6));
}

TEST_CASE("lv has the MAPS sheet's equilibrium and period") {
  const Model model =
      model_with("lv", {{"a", 0.35}, {"b", 0.001}, {"c", 0.25}, {"d", 5e-6}, {"x", 51000}, {"y", 350}});
  const auto centre = EquilibriumFinder(model).find_all(model.values).at(1);
  CHECK(centre.state[0] == near(50000));
  CHECK(centre.state[1] == near(350));
  CHECK(cycle_of(model, {.until = 200}).period == near(21.2, 0, 0.05));
}

TEST_CASE("lv in deep troughs stays positive and keeps its first integral") {
  const Model model = model_with("lv", {{"x", 200}});
  const Trajectory run = run_of(model, {.until = 1000});
  REQUIRE(!run.stop);
  CHECK(std::ranges::min(run.values) > 0);
  CHECK(std::ranges::min(run.values) < 1e-80);
  const LotkaVolterra system = LotkaVolterra::of(model);
  for (std::size_t row = 0; row < run.rows(); row += 50)
    REQUIRE(system.first_integral(run.row(row)[0], run.row(row)[1]) == near(201 - std::log(200), 1e-7));
}

TEST_CASE("logistic prey settle where the source says") {
  const Trajectory both = run_of(load_model("lv-logistic"), {.until = 100});
  CHECK(both.last()[0] == near(1, 1e-7));
  CHECK(both.last()[1] == near(1.5, 1e-7));
  const Trajectory alone = run_of(model_with("lv-logistic", {{"k", 3}}), {.until = 100});
  CHECK(alone.last()[0] == near(2.0 / 3, 1e-7));
  CHECK(alone.last()[1] < 1e-12);
  CHECK(types_of(load_model("lv-logistic")) == Strings{"saddle", "stable focus", "saddle"});
  CHECK(only_change(load_model("lv-logistic"), "k", {1.5, 1.9, 2.3}).value == near(2, 1e-6));
}

TEST_CASE("the four outcomes of competition") {
  using enum Competition::Outcome;
  const auto [b12, b21, n1, outcome, end1, end2] =
      GENERATE(table<double, double, double, Competition::Outcome, double, double>(
          {{0.005, 0.004, 10, coexistence, 75, 50},
           {0.005, 0.012, 10, first_wins, 100, 0},
           {0.015, 0.004, 10, second_wins, 0, 80},
           {0.015, 0.012, 50, start_decides, 100, 0},
           {0.015, 0.012, 1, start_decides, 0, 80}}));
  CHECK(Competition{1, 0.01, b12, 0.8, b21, 0.01}.outcome() == outcome);
  const Trajectory run =
      run_of(model_with("competition", {{"b12", b12}, {"b21", b21}, {"n1", n1}}), {.until = 300});
  CHECK(run.last()[0] == near(end1, 0, 1e-6));
  CHECK(run.last()[1] == near(end2, 0, 1e-6));
}

TEST_CASE("the thresholds of stability are where theory puts them") {
  const Model enriched = load_model("rosenzweig-macarthur");
  const auto hopf = only_change(enriched, "K", {100, 200, 300});
  CHECK_THAT(hopf.kind, Contains("Hopf"));
  CHECK(hopf.value == near(700.0 / 3, 1e-7));
  CHECK(hopf_capacity(0.02, 0.5, 0.5, 0.4) == near(700.0 / 3));
  CHECK(cycle_of(enriched, {.until = 500}).steady);
  CHECK(run_of(model_with("rosenzweig-macarthur", {{"K", 200}}), {.until = 2000}).last()[0] ==
        near(200.0 / 3, 1e-6));
  CHECK(only_change(load_model("nicholson-bailey"), "m", {0.2, 0.25, 0.3, 0.35}).value ==
        near(least_stabilising_interference(2), 1e-7));
  const auto flip = only_change(model_from("par r=2\ninit x=0.3\nx(t+1)=r*x*(1-x)"), "r", {2.5, 2.9, 3.3});
  CHECK(flip.kind == "period doubling");
  CHECK(flip.value == near(3, 1e-7));
}

TEST_CASE("equilibria have the eigenvalues of their closed forms") {
  const Model lv = load_model("lv");
  const auto found = EquilibriumFinder(lv).find_all(lv.values);
  REQUIRE(types_of(lv) == Strings{"saddle", "centre"});
  CHECK(found[0].eigenvalues == std::vector<std::complex<double>>{2, -1});
  CHECK(found[1].eigenvalues[0].imag() == near(std::sqrt(2)));
  CHECK(types_of(model_from("x'=10*(y-x)\ny'=x*(28-z)-y\nz'=x*y-8*z/3")).size() == 3);
  CHECK(types_of(model_from("x'=(x-1)*(x-2)*(x+5)")) == Strings{"unstable", "stable", "unstable"});
  CHECK(types_of(model_from("x'=1+x^2")).empty());
  CHECK(types_of(load_model("two-class")).size() == 3);  // nobody, prey alone, and all together
  CHECK(types_of(model_from("x'=y\ny'=-x")) == Strings{"centre"});
  const Line circle = zero_contour([](double x, double y) { return x * x + y * y - 1; }, {"", -2, -2, 2, 2});
  REQUIRE(circle.x.size() > 300);
  for (std::size_t i = 0; i < circle.x.size(); i += 3)
    REQUIRE(std::hypot(circle.x[i], circle.y[i]) == near(1, 1e-3));
}

TEST_CASE("the maps have the source's periods, and ever flatter peaks") {
  const Cycle one = cycle_of(load_model("one-class"));
  const Cycle two = cycle_of(load_model("two-class"));
  CHECK(one.period == near(20, 0.05));
  CHECK(two.period == near(25, 0.05));
  CHECK(one.peak_width < two.peak_width);
  const auto prey = run_of(load_model("two-class-sigmoid")).column(0);
  const double saturation = std::sqrt(std::log(2.5 * 0.9) / 1e-10);
  const auto late = std::span(prey).last(120);
  CHECK(std::ranges::count_if(late, [&](double n) { return n > 0.9 * saturation; }) > 20);
  CHECK(std::ranges::min(late) < 0.05 * saturation);
}

TEST_CASE("the last row is exactly the end time, and the rows asked for change no result") {
  const Model lv = load_model("lv");
  const Method method = GENERATE(Method::euler, Method::rk4, Method::rk45, Method::ssa, Method::tau);
  const auto tenths = plan_run(lv, {.method = method, .dt = 0.1, .until = 4}).times;
  CHECK(tenths.size() == 41);
  CHECK(tenths[3] == 0.3);
  CHECK(tenths.back() == 4);
  CHECK(plan_run(lv, {.method = method, .until = 15, .every = 4}).times ==
        std::vector<double>{0, 4, 8, 12, 15});
  const Model model = load_model("competition");
  const auto end = [&](double every) {
    return run_of(model, {.method = method, .dt = 0.07, .until = 5, .every = every}).column(1).back();
  };
  CHECK(end(0.03) == end(5));
}

TEST_CASE("a run that cannot go on stops with its reason, and keeps only sound rows") {
  const auto [text, method, reason] = GENERATE(
      table<std::string, Method, StopReason>({{"init x=1\nx'=x^2", Method::rk45, StopReason::overflow},
                                              {"init x=1\nx'=x^2", Method::rk4, StopReason::overflow},
                                              {"init x=1\nx'=100*x", Method::rk45, StopReason::overflow},
                                              {"x'=sqrt(1-t)", Method::rk45, StopReason::undefined},
                                              {"x'=ln(1-t)", Method::euler, StopReason::overflow},
                                              {"x'=0/x+ln(x-1)", Method::rk4, StopReason::undefined},
                                              {"init x=3\nx -> ; 1", Method::rk45, StopReason::negative},
                                              {"init x=3\nx -> ; 1", Method::ssa, StopReason::negative},
                                              {"init x=3\nx -> 2 x ; 2-x", Method::tau, StopReason::negative},
                                              {"init x=3\nx -> 2 x ; 2-x", Method::ssa, StopReason::negative},
                                              {"x'=-1e9*(x-cos(t))", Method::rk45, StopReason::stiff},
                                              {"init x=2\nx(t+1)=x^2", Method::map, StopReason::overflow}}));
  CAPTURE(text, name_of(method));
  const Trajectory run = run_of(model_from(text), {.method = method});
  CHECK(status_word(run.stop.reason) == status_word(reason));
  CHECK(std::ranges::all_of(run.values, [](double value) { return std::abs(value) <= 1e150; }));
  CHECK(run_of(model_from("x'=-1"), {.until = 2}).last()[0] == near(-2));
}

}  // namespace tercafs::test
