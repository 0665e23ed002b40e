#include <cmath>
#include <functional>

#include "comparison/language/model_file.hpp"
#include "studies/fit/fit.hpp"
#include "studies/fit/model/model_curve.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

/// Fits a model file to a closed form, sampled at `count` even times.
Fit fit_to_formula(const std::string& text, double first, double spacing, int count,
                   const std::function<double(double)>& formula, const FitOptions& options = {}) {
  std::string table = "t,n\n";
  for (int i = 0; i < count; ++i)
    table += fmt::format("{},{}\n", first + i * spacing, formula(first + i * spacing));
  Model model = parse_model(text, "m.ode");
  return fit_model(model, observe(parse_table(table, "d.csv"), model.columns(), model.variables, {}),
                   options);
}

double value_of(const Fit& fit, const std::string& name) {
  return std::ranges::find(fit.estimates, name, &Estimate::name)->value;
}

}  // namespace

TEST_CASE("fit finds the time of a switch, in the data's own times", "[fit-switches]") {
  const double first = GENERATE(0.0, 1990.0);
  const Fit fit = fit_to_formula(
      "par r=0.2,m=0.1,ts=10\nn'=if(t<ts)then(r*n)else(-m*n)\ninit n=10\n", first, 1, 21, [&](double t) {
        return 10 * std::exp(0.3 * std::min(t - first, 12.4) - 0.2 * std::max(t - first - 12.4, 0.0));
      });
  CHECK(value_of(fit, "ts") - first == near(12.4, 1e-6));
  CHECK(value_of(fit, "r") == near(0.3, 1e-6));
  CHECK(value_of(fit, "m") == near(0.2, 1e-6));
  CHECK(fit.warnings.empty());
}

TEST_CASE("fit finds the size of an event, and says that its time is open", "[fit-switches]") {
  const Fit fit =
      fit_to_formula("par r=0.1,keep=0.9,when=2\ninit n=5\nn'=r*n\nglobal 1 t-when {n=keep*n}\n", 0, 1, 15,
                     [](double t) { return 10 * std::exp(0.2 * t) * (t > 8.5 ? 0.4 : 1); });
  CHECK(value_of(fit, "keep") == near(0.4, 1e-6));
  CHECK(value_of(fit, "when") == near(8.5, 0, 0.5));
  CHECK_THAT(join(fit.warnings), Contains("cannot determine when"));
}

TEST_CASE("the open time of an event does not narrow the intervals of the others", "[fit-switches]") {
  // Any time from 6 to 7, with the share kept to match, gives the same curve at the counts. So the intervals
  // are those with the time held, but for one degree of freedom: F(1, 10) in place of F(1, 11).
  const auto counts = [](double t) {
    const auto grown = [](double start, double time) {
      return 500 / (1 + (500 / start - 1) * std::exp(-0.6 * time));
    };
    return (t < 6.5 ? grown(20, t) : grown(0.3 * grown(20, 6.5), t - 6.5)) + 15 * std::sin(t * t + 5);
  };
  const auto fitted = [&](const std::string& when) {
    return fit_to_formula(
        when + "\npar r=0.6,keep=0.3\ninit n=20\nn'=r*n*(1-n/500)\nglobal 1 t-when {n=keep*n}\n", 0, 1, 14,
        counts);
  };
  const Fit free = fitted("par when=6.5");
  const Fit held = fitted("number when=6.5");
  const double widening = std::sqrt((4.9646 / 10) / (4.8443 / 11));
  for (const char* name : {"r", "n"}) {
    CAPTURE(name);
    const auto width = [&](const Fit& fit) {
      const auto estimate = std::ranges::find(fit.estimates, name, &Estimate::name);
      return estimate->high - estimate->low;
    };
    CHECK(width(free) == near(widening * width(held), 0.01));
  }
}

TEST_CASE("fit finds a threshold in the state", "[fit-switches]") {
  const Fit fit = fit_to_formula("par a=1,b=1,level=5\nn'=if(n<level)then(a)else(b)\n", 0, 1, 12,
                                 [](double t) { return t < 4.5 ? 2 + 4 * t : 20 + 0.5 * (t - 4.5); });
  CHECK(value_of(fit, "level") == near(20, 1e-6));
}

TEST_CASE("fit gets past the jumps of an event at a threshold", "[fit-switches]") {
  // Growth from 10 to 80 takes three doublings, and each halving is made up in one more.
  const auto halved = [](double t) {
    const double doublings = 0.5 * t / std::log(2);
    return 10 * std::exp2(doublings < 3 ? doublings : 2 + std::fmod(doublings, 1));
  };
  const Fit fit = fit_to_formula("par r=0.4,top=70,keep=0.4\ninit n=10\nn'=r*n\nglobal 1 n-top {n=keep*n}\n",
                                 0, 0.25, 60, halved);
  CHECK(value_of(fit, "r") == near(0.5, 1e-6));
  CHECK(value_of(fit, "keep") == near(0.5, 1e-6));
  CHECK(value_of(fit, "top") == near(80, 0.03));
  CHECK_THAT(join(fit.warnings), Contains("comes 8 times at a threshold"));
}

TEST_CASE("fit finds a repeated threshold far from the file's guess", "[fit-switches]") {
  const auto cut_back = [](double t) {
    const double past = std::log(10.0 / 145) + 0.61 * t;
    return 145 * std::exp(past < 0 ? past : std::log(0.35) + std::fmod(past, -std::log(0.35)));
  };
  const Fit fit = fit_to_formula("par r=0.4,top=70,keep=0.4\ninit n=10\nn'=r*n\nglobal 1 n-top {n=keep*n}\n",
                                 0, 0.5, 16, cut_back, {.profiles = false});
  CHECK(value_of(fit, "r") == near(0.61, 1e-6));
  CHECK(value_of(fit, "keep") == near(0.35, 1e-6));
}

TEST_CASE("fit finds a lag", "[fit-switches]") {
  // By the method of steps.
  const auto lagged = [](double t) {
    double sum = 0;
    for (int k = 0; t - (k - 1) * 1.3 > 0; ++k)
      sum += std::pow(-0.9 * (t - (k - 1) * 1.3), k) / std::tgamma(k + 1);
    return 5 * sum;
  };
  const Fit fit = fit_to_formula("par a=0.5,tau=0.7\nn(0)=1\nn'=-a*delay(n,tau)\n", 0, 0.5, 20, lagged);
  CHECK(value_of(fit, "tau") == near(1.3, 1e-6));
  CHECK(value_of(fit, "a") == near(0.9, 1e-6));
}

TEST_CASE("a seasonal curve may swing between yearly counts", "[fit-switches]") {
  const Fit fit = fit_to_formula("par r=0.4\ninit n=1\nn'=r*n-5*n*(mod(t,1)<0.1)\n", 0, 1, 12,
                                 [](double t) { return 30 * std::exp(0.02 * t); });
  CHECK(value_of(fit, "r") == near(0.52, 1e-7));
}

TEST_CASE("a fitted curve may pass thousands of switches between two counts", "[fit-switches]") {
  const Model model = parse_model("par w=0.1\nn'=mod(t,1)<w\n", "m.ode");
  const Observations data = observe(parse_table("t,n\n0,0\n3000,0\n", "d.csv"), model.columns(), 1, {});
  const Unknowns unknowns{{.name = "w", .input = 1}};
  ModelCurve curve(model, data, unknowns, false, 1e-6);
  std::vector<double> residuals(2);
  Matrix slopes(2, 1);
  REQUIRE(curve.evaluate({0.2}, residuals, &slopes));
  CHECK(residuals[1] == near(600, 1e-8));
  CHECK(slopes(1, 0) == near(3000, 1e-5));
}

TEST_CASE("fit refuses an event that tests an equality in t, as a run does", "[fit-switches]") {
  CHECK_THROWS_WITH(
      fit_to_formula("par a=1\nn'=0\nglobal 1 (t==2)&(n>=0) {n=n+a}\n", 0, 1, 6, [](double t) { return t; }),
      Contains("line 3 tests an equality"));
}

TEST_CASE("fit follows a stiff model", "[fit-switches]") {
  const Fit fit = fit_to_formula("par a=1\ninit n=1\nn'=-1e7*(n-a*exp(-t))\n", 0, 0.5, 8,
                                 [](double t) { return 3 * std::exp(-t); });
  CHECK(value_of(fit, "a") == near(3, 1e-6));
}

}  // namespace tercafs::test
