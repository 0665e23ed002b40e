#include "comparison/analysis/long_run/attractor.hpp"

#include <cmath>
#include <map>
#include <numbers>

#include "comparison/analysis/long_run/long_run.hpp"
#include "comparison/analysis/long_run/regimes.hpp"
#include "comparison/analysis/long_run/season.hpp"
#include "comparison/analysis/long_run/steady_cycle.hpp"
#include "comparison/report/model_report.hpp"
#include "tests/comparison/models.hpp"
#include "tests/support/property.hpp"

namespace tercafs::test {
namespace {

Attractor long_run_of(const std::string& text, const Effort& effort = kThorough) {
  const Model model = model_from(text);
  return find_attractor(model, plan_run(model), effort);
}

std::string kind_reached(const std::string& text, const Effort& effort = kThorough) {
  return name_of(long_run_of(text, effort).kind);
}

/// As strict as the default, with less patience.
Effort brief_effort() {
  Effort effort = kThorough;
  effort.steps = 2e4;
  effort.lyapunov_returns = 640;
  return effort;
}

std::string logistic_map(double r) { return fmt::format("x(t+1)={}*x*(1-x)\ninit x=0.2", r); }
double any_unit() { return std::pow(10, 12 * any_share() - 6); }

/// What `model` would print, or 0.
double printed_period(const std::string& text) {
  const Model model = model_from(text);
  const auto found = steady_cycle(model, plan_run(model), static_cast<double>(run_of(model).steps));
  return found ? found->cycle.period : 0;
}

/// The regime of a model at the values of its first two parameters.
Regime own_regime(const std::string& text) {
  const Model model = model_from(text);
  const std::size_t first = model.variables;
  return regime_map(model, plan_run(model), {first, {model.values[first]}},
                    {first + 1, {model.values[first + 1]}}, 1)
      .cells[0]
      .regime;
}

const std::string kSlowSpiral = "x'=x*(1-x/1000)-x*y\ny'=x*y-y\ninit x=2,y=1\n@ total=25,positive=1";
const std::string kLorenzFlow = "x'=10*(y-x)\ny'=28*x-y-x*z\nz'=x*y-8/3*z\ninit x=1,y=1,z=1";

}  // namespace

TEST_CASE("maps have whole periods, and the published exponents in chaos", "[attractor]") {
  CHECK(long_run_of(logistic_map(3.5)).period == 4);
  CHECK(long_run_of(logistic_map(3.55)).period == 8);
  CHECK(long_run_of(logistic_map(3.83)).period == 3);
  CHECK(long_run_of(logistic_map(2)).lyapunov == -kInfinity);
  CHECK(long_run_of(logistic_map(1 + std::sqrt(5))).period == 2);
  CHECK(kind_reached(logistic_map(2.9999)) == "equilibrium");

  const Attractor full = long_run_of(logistic_map(4), brief_effort());
  CHECK(name_of(full.kind) == "chaos");
  CHECK(std::isnan(full.period));
  CHECK(full.lyapunov == near(std::numbers::ln2, 1e-3));
  CHECK(long_run_of("x(t+1)=1-1.4*x^2+y\ny(t+1)=0.3*x", brief_effort()).lyapunov == near(0.419, 0.02));
  CHECK(kind_reached("x(t+1)=2.1*x*(1-y)\ny(t+1)=x\ninit x=0.3,y=0.2", brief_effort()) == "quasiperiodic");
}

TEST_CASE("flows are told apart: a slow spiral, a stiff cycle, a doubled cycle and chaos", "[attractor]") {
  const Attractor spiral = long_run_of(kSlowSpiral);
  CHECK(name_of(spiral.kind) == "equilibrium");
  CHECK(spiral.lyapunov == near(-1.0 / 2000, 1e-8));

  // Dorodnitsyn's expansion gives 1614.40.
  CHECK(long_run_of("x'=y\ny'=1000*(1-x^2)*y-x\ninit x=2").period == near(1614.40, 1e-5));
  // From SciPy's DOP853.
  CHECK(long_run_of("x'=-y-z\ny'=x+0.2*y\nz'=0.2+z*(x-3.5)\ninit x=1,y=1,z=1").period ==
        near(11.545218, 1e-6));
  const Attractor lorenz = long_run_of(kLorenzFlow, brief_effort());
  CHECK(name_of(lorenz.kind) == "chaos");
  CHECK(lorenz.lyapunov == near(0.906, 0.05));
}

TEST_CASE("a run that does not settle is given no name", "[attractor]") {
  CHECK(long_run_of("x'=x\ninit x=1").unbounded);
  const auto text = GENERATE(
      "x'=1", "x'=y\ny'=-x-1e-6*y\ninit x=1", "x(t+1)=1.0001*x\ninit x=1", "x'=sin(t)+sin(sqrt(2)*t)-x",
      "x'=x*(1-x-0.8*y-1.3*z)\ny'=y*(1-1.3*x-y-0.8*z)\nz'=z*(1-0.8*x-1.3*y-z)\ninit x=0.3,y=0.2,z=0.1");
  CHECK(kind_reached(text, brief_effort()) == "unsettled");
}

TEST_CASE("conserved totals, thresholds and lost species leave the verdict right", "[attractor]") {
  const Attractor closed = long_run_of("s'=i-0.003*s*i\ni'=0.003*s*i-i\ninit s=990,i=10");
  CHECK(closed.lyapunov == near(-2, 1e-6));
  CHECK(closed.extents[1].mean == near(2000.0 / 3, 1e-6));
  CHECK(long_run_of("n'=n*(1-n/100)-30*heav(n-40)\ninit n=10").extents[0].mean == near(40, 1e-8));

  const Attractor relay = long_run_of("x'=y\ny'=-x-0.2*y+sign(y)\nz'=-0.01*z\ninit x=1,y=1,z=1");
  CHECK(relay.period == near(2 * std::numbers::pi / std::sqrt(0.99), 1e-7));
  CHECK(relay.extents[2].gone);
  CHECK(long_run_of("x(t+1)=max(0,3*x*(1-x))\ninit x=1.2").extents[0].gone);
  CHECK(long_run_of("x'=y\ny'=-x\ntotal'=x^2\ninit x=1", brief_effort()).period ==
        near(2 * std::numbers::pi, 1e-8));
  // The invader is far too rare to see at first.
  CHECK(long_run_of("x'=x*(1-x-2*y)\ny'=y*(0.6-0.5*x-0.1*y)\ninit x=0.9,y=1e-60").extents[0].gone);
}

TEST_CASE("the season is read from the formulas", "[attractor]") {
  const auto season = [](const std::string& rate) {
    const Model model = model_from("par p=365,none=0\nx'=" + rate);
    return season_of(model, model.values).value_or(-1);
  };
  CHECK(season("sin(2*pi*(t-3)/p)") == near(365));
  CHECK(season("x*(mod(t,4)<1)+cos(pi*t/3)") == near(12));
  CHECK(season("t/7-flr(t/7)") == near(7));
  CHECK(season("none*sin(t)-x") == 0);
  for (const char* rate : {"t", "sin(t^2)", "sin(x*t)", "heav(t-5)", "sin(t)+sin(pi*t)"})
    CHECK(season(rate) == -1);
}

TEST_CASE("cycles match their closed forms in any units", "[attractor]") {
  check_property(
      [] {
        const double size = any_unit(), pace = any_unit() / 100, growth = 2 * any_share() - 1;
        RC_PRE(std::abs(growth) > 0.02);
        const Attractor hopf = long_run_of(fmt::format(
            "g={0}-(x^2+y^2)/{1}^2\nx'={2}*(g*x-y)\ny'={2}*(g*y+x)\ninit x={1}", growth, size, pace));
        if (growth > 0) RC_ASSERT(hopf.period == near(2 * std::numbers::pi / pace, 1e-7));
        if (growth < 0) RC_ASSERT(hopf.lyapunov == near(growth * pace, 1e-7));

        const double r = 3.01 + 0.43 * any_share();
        const Attractor two =
            long_run_of(fmt::format("x(t+1)={}*x*(1-x/{})\ninit x={}", r, size, 0.3 * size));
        RC_ASSERT(two.period == 2);
        RC_ASSERT(two.lyapunov == near(std::log(std::abs(4 + 2 * r - r * r)) / 2, 1e-6));
      },
      25);
}

TEST_CASE("a seasonal logistic stock returns at its mean rate of growth", "[attractor]") {
  check_property(
      [] {
        const double size = any_unit(), year = any_unit(), r = 0.2 + 2 * any_share(), cull = 4 * any_share();
        const double net = r - 0.5 * cull;
        RC_PRE(std::abs(net) > 0.1);
        const Attractor found = long_run_of(
            fmt::format("n'=n*({0}*(1-n/{1})-{2}*(mod(t,{3})<{3}/2))/{3}\ninit n={1}", r, size, cull, year));
        RC_ASSERT(name_of(found.kind) == (net > 0 ? "cycle" : "equilibrium"));
        RC_ASSERT(found.lyapunov == near(-std::abs(net) / year, 1e-3));
        if (net > 0) RC_ASSERT(found.period == near(year));
        if (net > 0) RC_ASSERT(found.extents[0].mean == near(size * net / r, 1e-5));
      },
      12);
}

TEST_CASE("a single run is given a period only if it has one", "[attractor]") {
  CHECK(printed_period(kSlowSpiral) == 0);
  CHECK(printed_period(kSlowSpiral + ",meth=rk4,dt=0.02") == 0);
  CHECK(printed_period(kLorenzFlow) == 0);
  CHECK(printed_period(logistic_map(3.55)) == 8);
  CHECK(printed_period("x'=cos(t)^2-x") == near(std::numbers::pi, 1e-9));
  CHECK(printed_period("init n=10\nn'=0.5*n\nglobal 1 n-80 {n=n/2}\n@ total=10") == near(std::log(4), 1e-4));
  CHECK(printed_period("x(0)=0.5\nx'=-sign(delay(x,1))\n@ total=30") == near(4, 1e-4));
  CHECK(printed_period("n(0)=0.5\nn'=1.56*n*(1-delay(n,1))\n@ total=60") == 0);
}

TEST_CASE("model calls a map's chaos by its name", "[attractor]") {
  const Model model = model_from(logistic_map(4) + "\n@ total=100");
  const std::string table = swing_table(model, plan_run(model), 100).plain();
  CHECK_THAT(table, Contains("chaos") && !Contains("period"));
}

TEST_CASE("the regimes of competition follow its two inequalities", "[attractor]") {
  const Model model = model_with("competition");
  const std::vector<double> values{0.002, 0.007, 0.009, 0.012, 0.013, 0.03};
  const RegimeMap map =
      regime_map(model, plan_run(model), {model.index_of("b12"), values}, {model.index_of("b21"), values}, 2);
  const Strings outcomes{"n1 and n2, steady", "n1 only, steady", "n2 only, steady",
                         "by the start: n1 only, steady; or n2 only, steady"};
  for (std::size_t i = 0; i < map.cells.size(); ++i)
    CHECK(map.cells[i].regime.name ==
          outcomes[(values[i / 6] > 0.008 ? 1 : 0) + (values[i % 6] > 0.0125 ? 2 : 0)]);
}

TEST_CASE("exactly on a boundary, a species that invades slowly still wins", "[attractor]") {
  // With b12 = a1 b22 / a2, a rare n1 obeys n1' = (b12 b21 / b22 - b11) n1^2, so it invades if b21 > 0.008.
  const std::string rates =
      GENERATE("n1'=n1*(1-0.01*n1-b12*n2)\nn2'=n2*(0.8-b21*n1-0.01*n2)",
               "n1(t+1)=n1*exp(1-0.01*n1-b12*n2)\nn2(t+1)=n2*exp(0.8-b21*n1-0.01*n2)",
               "n1'=n1*(1+0.3*sin(2*pi*t)-0.01*n1-b12*n2)\nn2'=n2*(0.8+0.2*sin(2*pi*t)-b21*n1-0.01*n2)");
  const Model model = model_from("par b12=0,b21=0\ninit n1=10,n2=10\n" + rates);
  const RegimeMap map =
      regime_map(model, plan_run(model), {2, {0.0125}}, {3, {0.0081, 0.0085, 0.009, 0.012, 0.016}}, 1);
  for (const RegimeMap::Cell& cell : map.cells) CHECK(cell.regime.name.starts_with("n1 only"));
}

TEST_CASE("a neutral equilibrium holds a run only on the side that it attracts", "[attractor]") {
  const auto end_with = [](double b21) {
    const Model model = model_with("competition", {{"b12", 0.0125}, {"b21", b21}, {"n2", 1e5}});
    return find_attractor(model, plan_run(model), kSurvey).extents;
  };
  CHECK(end_with(0.004).at(1).mean == near(80, 1e-6));
  CHECK(end_with(0.012).at(0).mean == near(100, 1e-6));
}

TEST_CASE("a population that falls from a very high start is not taken for lost", "[attractor]") {
  const auto [text, mean] = GENERATE(table<std::string, double>({
      {"n'=n*(0.8+0.5*sin(2*pi*t)-n/100)", 80},
      {"n'=1+0.5*sin(2*pi*t)-0.2*n", 5},
      {"n(t+1)=1.8*n/(1+n/100)", 80},
      {"n'=n*(n/20-1)*(1-n/100)", 100},
  }));
  CAPTURE(text);
  CHECK(long_run_of(text + "\ninit n=1e10").extents.at(0).mean == near(mean, 1e-5));
  CHECK(!long_run_of(text + "\ninit n=1e10", kSurvey).extents.at(0).gone);
}

TEST_CASE("neither a high start nor rounding makes the start seem to matter", "[attractor]") {
  const std::string rivals = "\nn1'=n1*(1-0.01*n1-b12*n2)\nn2'=n2*(0.8-b21*n1-0.01*n2)";
  const auto [text, name] = GENERATE_COPY(table<std::string, std::string>({
      {"par r=1,e=0.5\ninit n=1e9\nn'=r*n*(1-n/100)-e*n", "steady"},
      {"par b12=0.0125,b21=0.004\ninit n1=10,n2=1e8" + rivals, "n2 only, steady"},
      {"par b12=0.0125,b21=0.009\ninit n1=1e8,n2=1e9" + rivals, "n1 only, steady"},
      {"par b12=0.02,b21=0.009\ninit n1=10,n2=1e8" + rivals,
       "by the start: n1 only, steady; or n2 only, steady"},
      // Each infected cell infects 1e6 b 20 / a = 1 other.
      {"par b=5e-8,a=1\ninit x=1e6,y=0,v=1\nx'=1e5-0.1*x-b*x*v\ny'=b*x*v-a*y\nv'=100*y-5*v",
       "x only, steady"},
      // A parasitoid needs 1 / a = 100 hosts.
      {"par r=1.7,a=0.01\ninit h=20,p=5\nh(t+1)=h*exp(r*(1-h/50)-a*p)\np(t+1)=h*(1-exp(-a*p))",
       "h only, steady"},
      {"par r=2.2,a=0.02\ninit h=20,p=5\nh(t+1)=h*exp(r*(1-h/50)-a*p)\np(t+1)=h*(1-exp(-a*p))",
       "h only, 2-cycle"},
  }));
  CAPTURE(text);
  CHECK(own_regime(text).name == name);
}

TEST_CASE("chaos keeps a population that began very high", "[attractor]") {
  // The mean of ln(4 n) is about 0.7, so a rare y grows.
  for (const double start : {0.2, 0.3, 0.4, 0.6})
    CHECK(
        own_regime(fmt::format("par r=3.9,g=4\ninit n={},y=1e9\nn(t+1)=r*n*(1-n)\ny(t+1)=g*n*y/(1+y)", start))
            .name == "n and y, chaos");
}

TEST_CASE("an overharvested stock is not said to grow", "[attractor]") {
  const std::string stock = "par h=30,k=100\ninit n=80\n";
  for (const char* rate : {"n'=n*(1-n/k)-h", "n'=n*(1-n/k)-h*(1+sin(2*pi*t))", "n(t+1)=n+n*(1-n/k)-h",
                           "n'=n*(1-n/k)-h\n@ positive=1"}) {
    CAPTURE(rate);
    CHECK(own_regime(stock + rate).name == "falls below 0");
  }
  CHECK_THAT(long_run_of(stock + "n'=n*(1-n/k)-25.001").doubt, Contains("n falls below 0"));
  for (const char* rate : {"n'=n^2", "n(t+1)=-2*n", "n'=n+y\ny'=y-n"})
    CHECK(own_regime(stock + rate).name == "unbounded");
}

TEST_CASE("a regime's family does not depend on the names of the variables", "[attractor]") {
  const auto family_with = [](const char* name) {
    return own_regime(
               fmt::format("par a=1,b=1\ninit {0}=1,y=1,z=1\n{0}'=-a*{0}\ny'=y*(b-y)\nz'=z*(1-z)", name))
        .family;
  };
  CHECK(family_with("x") == Regime::Family::others_steady);
  CHECK(family_with("without") == Regime::Family::others_steady);
}

TEST_CASE("a regime's colour does not depend on its share of the map", "[attractor]") {
  const Model model = model_with("competition");
  const auto ink_of_second = [&](const std::vector<RegimeMap::Cell>& cells) {
    const Figure figure = regime_figure(model, {{2, {0, 1}}, {3, {0, 1}}, cells});
    return std::ranges::find(figure.panels[0].boxes, "n2 only, steady", &Box::label)->ink;
  };
  const RegimeMap::Cell first{{"n1 only, steady", Regime::Family::first_steady}},
      second{{"n2 only, steady", Regime::Family::others_steady}},
      both{{"n1 and n2, steady", Regime::Family::all_steady}};
  CHECK(ink_of_second({first, first, both, second}) == ink_of_second({first, second, second, second}));
}

TEST_CASE("a varied input never shares its heading with another column", "[attractor]") {
  const Sandbox box;
  box.write("sis.ode", "par b=0.002,g=0.5\ns'=g*i-b*s*i\ni'=b*s*i-g*i\ninit s=500,i=1\n");
  box.ok("tercafs analyse sis.ode --vary s=100:500 --no-plots");
  CHECK(box.read("out/analyse/changes.csv").starts_with("s_start,kind,s,i\n"));
  CHECK(box.column("out/analyse/changes.csv", "s_start").at(0) == near(0.5 / 0.002 - 1, 1e-8));
  CHECK(box.read("out/analyse/bifurcation.csv").starts_with("s_start,s,i,"));

  box.write("m.ode", "par period=1\nn'=2+cos(2*pi*t/period)-n\n");
  box.ok("tercafs analyse m.ode --vary period=1,2 --no-plots");
  CHECK(box.read("out/analyse/bifurcation.csv").starts_with("period_value,period,n\n"));
}

TEST_CASE("a logarithmic figure marks a count that lies between zeros", "[attractor]") {
  // The first class starts at 100, and has no young in the first step.
  const Model model = model_with("leslie");
  const Panel panel = run_figures(model, {{plan_run(model), run_of(model)}}, true)[0].panels.at(0);
  const Line& marks = panel.lines.at(5);
  CHECK(marks.stroke == Stroke::small_markers);
  CHECK(marks.x == std::vector{0.0});
  CHECK(marks.y == std::vector{100.0});
}

TEST_CASE("regimes tell of washout, and of a culture that lasts only from a large start", "[attractor]") {
  // Growth peaks at 0.5, and is 0.278 in the fresh medium.
  const Model model = model_from(
      "# Labels: d=dilution\npar d=0.3,feed=10\ninit "
      "s=10,x=0.1\ng=s/(1+s+s^2/4)\ns'=d*(feed-s)-2*g*x\nx'=(g-d)*x");
  const RegimeMap map = regime_map(model, plan_run(model), {2, {0.2, 0.4, 0.6}}, {3, {10}}, 1);
  CHECK(map.cells[0].regime.name == "s and x, steady");
  CHECK(map.cells[1].regime.name == "by the start: s and x, steady; or s only, steady");
  CHECK(map.cells[2].regime.name == "s only, steady");
  CHECK(regime_figure(model, map).panels[0].x.label == "dilution (d)");
}

TEST_CASE("one parameter of a seasonal model gives a table of its late states", "[attractor]") {
  const Sandbox box;
  box.write("m.ode", "par a=1\nn'=a*(2+cos(t))-n\ninit n=1\n");
  box.ok("tercafs analyse m.ode --vary a=1,3 --no-plots");
  const std::string text = box.read("out/analyse/bifurcation.csv");
  const auto rows = words(text, "\n");
  REQUIRE(rows.size() == 3);
  CHECK(rows[0] == "a,period,n");
  CHECK(rows[2].starts_with("3,6.283185"));
  // The cycle is n = a (2 + (cos t + sin t) / 2).
  CHECK(require_number(split(rows[2], ',').back(), "n") == near(7.5, 1e-5));
}

TEST_CASE("a seasonal diagram shows the table's own runs, and fills the gaps between them", "[attractor]") {
  const Model model = model_from("par a=1\nn'=a*(2+cos(t))-n\ninit n=1");
  const SeasonalSurvey survey = survey_seasons(model, plan_run(model), 1, {3, 1.2345, 1}, true, 1);
  REQUIRE(survey.orbit_diagram);
  const Line line = survey.orbit_diagram.value_or(Figure{}).panels.at(0).lines.at(0);
  CHECK(line.x.size() == std::size_t{3} * 241);
  CHECK(std::ranges::count(line.x, 1.2345) == 3);
  for (std::size_t i = 0; i < line.x.size(); i += 3)
    CHECK((line.y[i] + line.y[i + 1]) / 2 == near(2.5 * line.x[i], 1e-4));
}

TEST_CASE("an orbit diagram shows the window of period 3 in few strokes", "[attractor]") {
  const Model model = model_from("par r=3\nx(t+1)=r*x*(1-x)\ninit x=0.2");
  const Line line = long_run_lines(model, plan_run(model), 1, 2.8, 4, 2)[0].at(0);
  std::map<double, int> strokes;
  for (std::size_t i = 0; i < line.x.size(); i += 3) ++strokes[line.x[i]];
  const auto in_window = std::ranges::count_if(strokes, [](const auto& entry) {
    return entry.first > 3.8284 && entry.first < 3.8415 && entry.second == 3;
  });
  CHECK(in_window >= 8);
  CHECK(line.x.size() <= 60'000);
}

TEST_CASE("analyse writes the attractor, and takes seasons and two parameters", "[attractor]") {
  const Sandbox box;
  box.write("m.ode", "par r=1,h=0.5\nn'=n*(r*(1-n)-h*(1+sin(2*pi*t)))\ninit n=0.5\n");
  box.ok("tercafs analyse m.ode --vary h=0.2,2 --vary r=1,3 --no-plots");
  CHECK_THAT(box.read("out/analyse/attractor.csv"), Contains("kind,period,lyapunov\ncycle,1,-0."));
  CHECK(box.read("out/analyse/regimes.csv") ==
        "h,r,regime,kind,period\n0.2,1,1-season cycle,cycle,1\n2,1,extinct,equilibrium,\n"
        "0.2,3,1-season cycle,cycle,1\n2,3,1-season cycle,cycle,1\n");
  box.ok("tercafs analyse m.ode --vary h=0:0.5");
  CHECK(box.has("out/analyse/bifurcation.svg"));

  CHECK_THAT(box.fails(2, "tercafs analyse m.ode --vary h=0:1 --vary h=1:2"), Contains("twice"));
  box.write("m.ode", "n'=t-n\n");
  CHECK_THAT(box.fails(2, "tercafs analyse m.ode"), Contains("do not repeat"));
}

TEST_CASE("a seasonal harvest is fatal once it outweighs a year's growth", "[attractor]") {
  // That is above h = r / season = 16.
  const Model model = model_with("seasonal-harvest");
  CHECK(survey_seasons(model, plan_run(model), model.index_of("h"), {20, 0, 0.1, 10, 15, 17}, false, 1)
            .stretches.rows ==
        std::vector<Strings>{{"0", "0", "steady"}, {"0.1", "15", "1-season cycle"}, {"17", "20", "extinct"}});
}

}  // namespace tercafs::test
