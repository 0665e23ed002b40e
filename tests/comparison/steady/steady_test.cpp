#include <numbers>

#include "common/io/frame_file.hpp"
#include "comparison/analysis/continuation/branch_report.hpp"
#include "comparison/analysis/continuation/branches.hpp"
#include "comparison/analysis/equilibria/equilibria_report.hpp"
#include "comparison/analysis/equilibria/phase_plane.hpp"
#include "tests/comparison/models.hpp"
#include "tests/support/property.hpp"

namespace tercafs::test {
namespace {

using KnownChanges = std::vector<std::pair<std::string, double>>;

/// What is wrong with the changes found in a range, given all that the model has. Empty if nothing is.
std::string wrong_changes(const std::string& text, const char* name, double low, double high,
                          KnownChanges known) {
  const Model model = model_from(text);
  const auto found = steady::follow_equilibria(model, model.index_of(name), {low, high});
  std::erase_if(known, [&](const auto& change) { return change.second < low || change.second > high; });
  const auto agrees = [](const steady::Change& change, const auto& right) {
    return steady::name_of(change.kind) == right.first &&
           std::abs(change.value() - right.second) <= 1e-8 * std::abs(right.second);
  };
  if (std::ranges::equal(found.changes, known, agrees) && found.warnings.empty()) return "";
  std::string message = fmt::format("{}\n{}={}:{} gave {}", text, name, low, high, join(found.warnings));
  for (const auto& change : found.changes)
    message += fmt::format(" {} {};", steady::name_of(change.kind), change.value());
  return message;
}

/// The budworm's folds lie on k = 2n^3/(n^2-1), r = 2n^3/(1+n^2)^2, either side of the cusp at n^2 = 3.
KnownChanges budworm_folds(double k, double time_unit = 1) {
  KnownChanges folds;
  for (double far : {k, 1.0}) {
    double n = std::numbers::sqrt3;
    for (int i = 0; i < 60; ++i) {
      const double middle = (n + far) / 2;
      (2 * std::pow(middle, 3) / (middle * middle - 1) < k ? n : far) = middle;
    }
    folds.emplace_back("fold", time_unit * 2 * std::pow(n, 3) / std::pow(1 + n * n, 2));
  }
  return folds;
}

std::string budworm(double k) {
  return fmt::format("par r=0.5,k={}\nn'=r*n*(1-n/k)-n^2/(1+n^2)\ninit n=1", k);
}

std::vector<Equilibrium> steady_states(const std::string& text, Report& report) {
  return steady::report_equilibria(model_from(text), report);
}

double any_unit() { return std::pow(10, 18 * any_share() - 9); }

/// A range around a value, or beside it, from a millionth to a thousand times as wide.
std::pair<double, double> any_range(double value) {
  const double width = value * std::pow(10, 9 * any_share() - 6);
  const double low = std::max(1e-3 * value, value - width * (1.3 * any_share() - 0.1501));
  return {low, low + width};
}

const std::string kSelection =
    "par s=0.1,h=0.5\ninit p=0.1\nq=1-p\np(t+1)=(p^2*(1+s)+p*q*(1+h*s))/(p^2*(1+s)+2*p*q*(1+h*s)+q^2)";
const std::string kClosedSis = "par beta=0.003,g=1\ninit s=995,i=5\ns + i -> 2 i ; beta*s*i\ni -> s ; g*i";

}  // namespace

TEST_CASE("the greatest yield is a fold, even at the end of a range", "[steady]") {
  const std::string harvest = "par h=10\nn'=n*(1-n/100)-h\ninit n=80";
  CHECK(wrong_changes(harvest, "h", 0, 40, {{"fold", 25}}).empty());
  CHECK(wrong_changes(harvest, "h", 25, 40, {{"fold", 25}}).empty());
  CHECK(budworm_folds(10)[0].second == near(0.38397073, 2e-8));
  CHECK(budworm_folds(10)[1].second == near(0.55952501, 2e-8));
}

TEST_CASE("rounding makes no copies of an equilibrium without parasitoids", "[steady]") {
  for (const double unit : {1e-6, 1.0, 1e6}) {
    Report report;
    const auto found = steady_states(
        fmt::format("par a={},k={}\ninit h=8,p=2\nh(t+1)=h*exp(0.5*(1-h/k)-a*p)\np(t+1)=h*(1-exp(-a*p))",
                    0.2 / unit, 15 * unit),
        report);
    const auto is_hosts_alone = [&](const Equilibrium& one) {
      return std::abs(one.state[0] / unit - 15) < 1e-6;
    };
    REQUIRE(std::ranges::count_if(found, is_hosts_alone) == 1);
    CHECK(std::ranges::find_if(found, is_hosts_alone)->state[1] == 0);
  }
}

TEST_CASE("a parasitoid invades where a*k = 1, whatever the range", "[steady]") {
  const std::string text =
      "par k=15\ninit h=8,p=2\nh(t+1)=h*exp(0.5*(1-h/k)-0.2*p)\np(t+1)=h*(1-exp(-0.2*p))";
  for (const double low : {0.5, 1.0, 2.0, 4.0}) {
    const Model model = model_from(text);
    Report report;
    const std::string csv = csv_of(steady::report_branches(model, 2, {low, 10}, report).changes);
    const auto rows = words(csv, "\n");
    REQUIRE(rows.size() == 2);
    CHECK(require_number(split(rows[1], ',')[0], "k") == near(5, 1e-10));
    CHECK(rows[1].ends_with(",0"));
  }
}

TEST_CASE("rates that fade into rounding far out give no equilibria there", "[steady]") {
  Report report;
  CHECK(steady_states("x'=1-x/(1+x)\ninit x=1", report).empty());
  CHECK(steady_states("n(t+1)=n+n/(1+n)\ninit n=1", report).size() == 1);
  CHECK(steady_states(kSelection, report).size() == 2);
  CHECK(steady_states("n'=n*(1-n/1e15)\ninit n=1", report).at(1).state[0] == near(1e15));
}

TEST_CASE("a parameter that is lost in rounding near 0 gives one change there", "[steady]") {
  const auto [text, name, low, high, known] =
      GENERATE(table<std::string, const char*, double, double, KnownChanges>({
          // Without selection, every frequency of a gene is an equilibrium.
          {kSelection, "s", -0.5, 0.5, {{"degenerate", 0}, {"degenerate", 0}}},
          {"par s=0.1\ninit p=0.5\np(t+1)=p*(1+s)/(1+s*p)",
           "s",
           -0.5,
           0.5,
           {{"degenerate", 0}, {"degenerate", 0}}},
          {"par s=0.001\ninit p=0.1\np(t+1)=p*(1+s)/(1+s*p)",
           "s",
           -0.005,
           0.005,
           {{"degenerate", 0}, {"degenerate", 0}}},
          {kSelection, "s", -0.01, 0.01, {{"degenerate", 0}, {"degenerate", 0}}},
          // A fully recessive gene has an eigenvalue of 1 while it is rare, so only its fixed state changes.
          {replace_all(kSelection, "h=0.5", "h=0"), "s", -0.5, 0.9, {{"degenerate", 0}}},
          {replace_all(kSelection, "h=0.5", "h=0"), "s", -0.2, 0.2, {{"degenerate", 0}}},
          {replace_all(kSelection, "h=0.5", "h=1"), "s", -0.2, 0.2, {{"degenerate", 0}}},
          {"par s=0.3\ninit p=0.1\nq=1-p\np(t+1)=(p^2+p*q*(1-0.5*s))/(p^2+2*p*q*(1-0.5*s)+q^2*(1-s))",
           "s",
           -0.5,
           0.9,
           {{"degenerate", 0}, {"degenerate", 0}}},
          {"par s=0.3\ninit p=0.9\nq=1-p\np(t+1)=(p^2+p*q*(1-0.5*s))/(p^2+2*p*q*(1-0.5*s)+q^2*(1-s))",
           "s",
           -0.2,
           0.1,
           {{"degenerate", 0}, {"degenerate", 0}}},
          // A capacity far above the start is no rounding.
          {"par r=1\ninit n=1\nn(t+1)=n*exp(r*(1-n/1e9))",
           "r",
           -1,
           3,
           {{"degenerate", 0}, {"degenerate", 0}, {"period doubling", 2}}},
          // The mixed state, 0.3 / (s + 0.3), passes 1.
          {"par s=0.1\ninit p=0.1\nq=1-p\np(t+1)=(p^2*(1-s)+p*q)/(p^2*(1-s)+2*p*q+0.7*q^2)",
           "s",
           -0.1,
           0.9,
           {{"transcritical", 0}}},
          {"par r=1\ninit h=20,p=5\nh(t+1)=h*exp(r*(1-h/50)-0.1*p)\np(t+1)=h*(1-exp(-0.1*p))",
           "r",
           0,
           2.5,
           {{"period doubling", 2}}},
          // Nicholson and Bailey's equilibrium is never stable. It crosses a line of hosts alone.
          {"par r=2\ninit h=25,p=10\nh(t+1)=r*h*exp(-0.068*p)\np(t+1)=h*(1-exp(-0.068*p))",
           "r",
           0.5,
           3,
           {{"degenerate", 1}, {"degenerate", 1}}},
      }));
  CHECK_THAT(wrong_changes(text, name, low, high, known), Catch::Equals(""));
}

TEST_CASE("a phase plane holds a distant stable equilibrium, and draws no pole", "[steady]") {
  // The culture settles at s = 0.12 and x = 5e8 (10 - s). Its growth has a pole at s = -0.2.
  const std::string text = "init s=10,x=1e5\ng=0.8*s/(0.2+s)\ns'=0.3*(10-s)-g*x/5e8\nx'=(g-0.3)*x";
  const Model model = model_from(text);
  Report report;
  const Panel panel = phase_plane(model, plan_run(model), steady_states(text, report), {}).panels.at(0);
  CHECK(panel.y.high > 4.94e9);
  const Line& starts = *std::ranges::find(panel.lines, "starts", &Line::label);
  CHECK(std::min(std::ranges::min(starts.x), std::ranges::min(starts.y)) >= 0);
  for (const double pole : {0.3011, 0.3031, 0.3051, 0.3071})
    CHECK(zero_contour([&](double x, double) { return 1 / (x - pole); }, {"", 0, 0, 1, 1}).x.empty());
}

TEST_CASE("a diagram's axes carry the model's labels", "[steady]") {
  const Model model = model_from("# Labels: n=fish, h=catch\npar h=10\nn'=n*(1-n/100)-h\ninit n=80");
  Report report;
  const Panel panel = steady::report_branches(model, 1, {0, 40}, report).figure.panels.at(0);
  CHECK(panel.x.label == "catch (h)");
  CHECK(panel.y.label == "fish (n)");
}

TEST_CASE("each kind of change is found where its closed form puts it", "[steady]") {
  const auto [text, name, low, high,
              known] = GENERATE(table<std::string, const char*, double, double, KnownChanges>({
      {budworm(10), "r", 0.1, 0.77, budworm_folds(10)},
      {budworm(10), "r", 1e-3, 1e9, budworm_folds(10)},
      {budworm(5.1962), "r", 0.1, 2, budworm_folds(5.1962)},  // folds 2e-8 apart
      {kClosedSis, "beta", 0.0005, 0.003, {{"transcritical", 0.001}}},
      {kClosedSis, "s", 10, 2000, {{"transcritical", 1 / 0.003 - 5}}},
      {"par p=0\nx'=1e-6-(x-3)^2-(p-7.3)^2", "p", 0, 100, {{"fold", 7.299}, {"fold", 7.301}}},
      {"par r=1\nx'=r*x-x^3", "r", -1, 1, {{"pitchfork", 0}}},
      {"par r=1\nx'=(r-2)*(x-1)-(x-1)^3", "r", 0, 5, {{"pitchfork", 2}}},
      {"par r=1\nx'=(x-r)*(x-r^2+2)", "r", 0, 5, {{"transcritical", 2}}},
      {"par v=2\ninit p=0.1\np'=p*(1-p)*(v-5*p)/2", "v", 1, 10, {{"transcritical", 5}}},
      {"par r=1\nx'=r*x+x^3-x^5", "r", -1, 1, {{"fold", -0.25}, {"fold", -0.25}, {"pitchfork", 0}}},
      {"par r=28\nx'=10*(y-x)\ny'=x*(r-z)-y\nz'=x*y-8*z/3",
       "r",
       0,
       30,
       {{"pitchfork", 1}, {"Hopf", 470.0 / 19}, {"Hopf", 470.0 / 19}}},
      {"par b=1\ninit x=1,y=1\nx'=2-(b+1)*x+x^2*y\ny'=b*x-x^2*y", "b", 0, 9, {{"Hopf", 5}}},
      {"par r=3\ninit x=0.2\nx(t+1)=r*x*(1-x)", "r", 0.5, 4, {{"transcritical", 1}, {"period doubling", 3}}},
      {"par r=2\ninit x=0.2,y=0.2\nx(t+1)=r*x*(1-y)\ny(t+1)=x", "r", 1.5, 2.5, {{"Neimark-Sacker", 2}}},
      // An SEIR epidemic with births, whose threshold is (sigma + mu)(gamma + mu)/sigma.
      {"par b=1\ninit "
       "s=0.9,i=0.1\ns'=0.02*(e+i+r)-b*s*i\ne'=b*s*i-0.52*e\ni'=0.5*e-0.22*i\nr'=0.2*i-0.02*r\n@ positive=1",
       "b",
       0.01,
       2,
       {{"transcritical", 0.52 * 0.22 / 0.5}}},
      // A closed culture, whose total s + x/y has the varied yield in it.
      {"par y=1\ninit s=1,x=1\ns'=(2*x-s*x)/y\nx'=s*x-2*x", "y", 0.2, 3, {{"transcritical", 1}}},
      {"par p=0\nx'=p-abs(x-1)-2", "p", 0, 5, {{"fold", 2}}},
      {"par h=10\ninit n=80\nn'=n*(1-n/100)-min(h,0.8*n)", "h", 1, 40, {{"fold", 16}, {"fold", 25}}},
      {"par h=10\ninit n=80\nn'=n*(1-n/100)-h*heav(n-70)", "h", 1, 40, {{"border", 21}}},
      // A neutral saddle, centres, and a near miss are no changes.
      {"par p=0\nx'=p*x+y\ny'=x", "p", -1, 1, {}},
      {"par a=2\ninit x=1,y=1\nx'=a*x-x*y\ny'=x*y-y", "a", 0.1, 5, {}},
      {"par r=1\ninit x=1\nx'=1e-8+x*(r-1-x)", "r", 0.1, 5, {}},
  }));
  CHECK_THAT(wrong_changes(text, name, low, high, known), Catch::Equals(""));
}

TEST_CASE("folds depend on neither the range nor the units", "[steady]") {
  check_property(
      [] {
        const double size = any_unit();
        const double time = any_unit();
        const double k = 5.2 + 40 * std::pow(any_share(), 3);
        const auto folds = budworm_folds(k, time);
        const auto [low, high] = any_range(folds[any_share() < 0.5 ? 0 : 1].second);
        const auto text = fmt::format(
            "par r={0},u={1},k={2}\ninit n={1}\nn'=r*n*(1-n/k/u)-{0}*u*n^2/(u^2+n^2)", time, size, k);
        RC_ASSERT(wrong_changes(text, "r", low, high, folds) == "");
      },
      25);
}

TEST_CASE("invasion and Hopf points depend on neither the range nor the units", "[steady]") {
  check_property(
      [] {
        // Rosenzweig and MacArthur's predator needs m/(1-m) prey, and cycles begin at k = 1 + twice that.
        const double prey = any_unit();
        const double m = 0.1 + 0.8 * any_share();
        const double need = m / (1 - m);
        const KnownChanges known{{"transcritical", prey * need}, {"Hopf", prey * (1 + 2 * need)}};
        const auto [low, high] = any_range(known[any_share() < 0.5 ? 0 : 1].second);
        const auto text = fmt::format(
            "par k={0},u={0},v={1},w={2}\ninit "
            "x={0},y={1}\nx'=w*(x*(1-x/k)-u*x/(u+x)*y/v)\ny'=w*y*(x/(u+x)-{3})",
            prey, any_unit(), any_unit(), m);
        RC_ASSERT(wrong_changes(text, "k", low, high, known) == "");
      },
      15);
}

TEST_CASE("a closed model is analysed on its own total", "[steady]") {
  Report report;
  const auto sis = steady_states(kClosedSis, report);
  REQUIRE(sis.size() == 2);
  CHECK(sis[0].state[0] == near(1000.0 / 3));
  CHECK(sis[0].state[1] == near(2000.0 / 3));
  CHECK(sis[0].type == "stable");
  CHECK(sis[0].eigenvalues.at(0).real() == near(-2));
  CHECK(report.results[0].rows == std::vector<Strings>{{"s + i = 1000"}});

  report = {};
  steady_states("init a=4,b=1\na'=2*b-2*a^2\nb'=a^2-b", report);
  CHECK(report.results[0].rows == std::vector<Strings>{{"a + 2*b = 6"}});

  report = {};
  steady_states("init a=4,b=1\na'=b-a-1e-9*max(0,a-1e6)\nb'=a-b", report);
  CHECK(report.results[0].heading == "Equilibria");
}

TEST_CASE("lines of equilibria and repeated roots are told apart", "[steady]") {
  Report report;
  const auto sir = steady_states("init s=990,i=10,r=0\ns + i -> 2 i ; 0.001*s*i\ni -> r ; 0.2*i", report);
  REQUIRE(sir.size() == 1);
  CHECK(sir[0].type == "line of equilibria");
  CHECK_THAT(join(report.notes), Contains("line on which i = 0, with other values of s, r"));

  const auto yield = steady_states("n'=n*(1-n/100)-25\ninit n=80", report);
  REQUIRE(yield.size() == 1);
  CHECK(yield[0].state[0] == 50);
  CHECK(yield[0].type == "degenerate");
  CHECK(steady_states("n'=n*(1-n/100)-24.99999999\ninit n=80", report).size() == 2);
  CHECK(steady_states("n'=n*(1-n/100)-25.00000001\ninit n=80", report).empty());
}

TEST_CASE("each combination of weak competitors has its equilibrium", "[steady]") {
  const auto community = [](int species) {
    std::string text = "@ positive=1\n";
    for (int i = 0; i < species; ++i) {
      text += fmt::format("init n{0}=10\nn{0}'=n{0}*(100-n{0}", i);
      for (int j = 0; j < species; ++j)
        text += j == i ? "" : fmt::format("-{}*n{}", 0.01 * (1 + (3 * i + j) % 5), j);
      text += ")\n";
    }
    return text;
  };
  Report report;
  const auto six = steady_states(community(6), report);
  CHECK(six.size() == 64);
  CHECK(std::ranges::count_if(six, [](const Equilibrium& one) { return one.growth < 0; }) == 1);

  CHECK(steady_states(community(11), report).size() >= 24);
  CHECK_THAT(join(report.notes), Contains("more than 10 species"));
}

TEST_CASE("analyse writes the changes, and sets negative populations apart", "[steady]") {
  const Sandbox box;
  box.write("fish.ode", "par h=10\nn'=n*(1-n/100)-h\ninit n=80\n");
  box.ok("tercafs analyse fish.ode --vary h=0:40");
  CHECK_THAT(box.read("out/analyse/changes.csv"), Contains("h,kind,n\n"));
  CHECK(box.column("out/analyse/changes.csv", "n").at(0) == near(50, 1e-8));

  // The fold is at n = (10 - 30)/2.
  box.write("grazed.ode", "par c=1\nn'=n*(1-n/10)-c*n/(30+n)\ninit n=5\n");
  const auto printed = box.ok("tercafs analyse grazed.ode --vary c=1:50");
  CHECK_THAT(printed, Contains("Equilibria with a negative population"));
  CHECK_THAT(printed, Contains("negative there: fold at c = 40"));
  CHECK(box.column("out/analyse/changes.csv", "c").size() == 1);
}

}  // namespace tercafs::test
