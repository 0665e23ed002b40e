#include "studies/compare/compare.hpp"
#include "studies/fit/fit.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

Fit fit_of_text(Model model, const std::string& table, const FitOptions& options = {}) {
  return fit_model(model, observe(parse_table(table, "d"), model.columns(), model.variables, {}), options);
}

Estimate row_of(const Fit& fit, const std::string& name) {
  return *std::ranges::find(fit.estimates, name, &Estimate::name);
}

const std::string kLinePoints = "t,x\n0,1\n1,3\n2,2\n3,4\n";
const std::string kClumpedCounts =
    "t,n\n0,0\n1,3\n2,1\n3,12\n4,6\n5,41\n6,19\n7,88\n8,35\n9,120\n10,61\n11,97\n12,44\n";

}  // namespace

TEST_CASE("a constant mean of Poisson counts has the closed-form estimate and interval", "[fit-estimates]") {
  const Model level = model_from("n'=0\ninit n=1\n@ positive=1");
  const Fit fit = fit_of_text(level, "t,n\n0,0\n1,3\n2,1\n3,0\n4,6\n", {.counts = Counts::poisson});
  const Estimate mean = row_of(fit, "n");
  CHECK(mean.value == near(2, 1e-6));
  CHECK(mean.std_error == near(std::sqrt(2.0 / 5), 1e-6));
  for (const double end : {mean.low, mean.high})
    CHECK(2 * (10 * std::log(2 / end) + 5 * end - 10) == near(3.841459, 1e-3));
  CHECK(fit.log_likelihood == near(10 * std::log(2) - 10 - std::log(6 * 720), 1e-9));
  CHECK(fit.aicc() == near(-2 * fit.log_likelihood + 2 + 4.0 / 3));
  CHECK(fit.sse == near(26, 1e-6));

  const Fit none = fit_of_text(level, "t,n\n0,0\n1,0\n2,0\n3,0\n", {.counts = Counts::poisson});
  CHECK(row_of(none, "n").open_low);
  CHECK(row_of(none, "n").high == near(3.841459 / 8, 5e-3));
}

TEST_CASE("counts reach SciPy's greatest likelihood and profile intervals", "[fit-estimates]") {
  const Fit poisson = fit_of_text(load_model("verhulst"), kClumpedCounts, {.counts = Counts::poisson});
  CHECK(poisson.log_likelihood == near(-89.9160867, 1e-7));
  CHECK(row_of(poisson, "a").low == near(0.699457308, 1e-3));
  CHECK_THAT(join(poisson.warnings), Contains("try --residuals negbin"));

  const Fit negbin = fit_of_text(load_model("verhulst"), kClumpedCounts, {.counts = Counts::negbin});
  CHECK(negbin.log_likelihood == near(-48.9098402, 1e-7));
  CHECK(negbin.negbin_size == near(4.2482137, 1e-4));
  CHECK(row_of(negbin, "a").low == near(0.461288939, 1e-3));
  CHECK(row_of(negbin, "a").high == near(1.56980456, 1e-3));

  const Table table = parse_table(kClumpedCounts, "d");
  const Comparison comparison = compare(table, contenders_for(table, {}), {.counts = Counts::negbin}, 1);
  CHECK(comparison.standings[0].label == "verhulst");
  CHECK(comparison.standings[0].fit.aicc() == near(-2 * -48.9098402 + 8 + 40.0 / 8, 1e-7));
}

TEST_CASE("a straight line has the band of linear regression, into its forecast", "[fit-estimates]") {
  const Fit fit = fit_of_text(model_from("par k=1\nx'=k"), kLinePoints, {.until = 6});
  const double half_width = 4.302653 * std::sqrt(0.9 * (0.25 + 4.5 * 4.5 / 5));
  CHECK(fit.bands.at(0).x.back() == 6);
  CHECK(fit.bands[0].low.back() == near(6.1 - half_width, 1e-5));
  CHECK(fit.bands[0].high.back() == near(6.1 + half_width, 1e-5));
}

TEST_CASE("growth that has not slowed sets no upper limit to the capacity", "[fit-estimates]") {
  const Fit fit = fit_of_text(model_from("par r=1, K=100\ninit n=1\nn'=r*n*(1-n/K)\n@ positive=1"),
                              "t,n\n0,2.1\n1,3.1\n2,5.9\n3,8.4\n4,15.6\n5,23\n6,40\n",
                              {.log_residuals = true, .until = 15});
  const Estimate capacity = row_of(fit, "K");
  CHECK((capacity.open_high && !capacity.open_low && std::isinf(capacity.high)));
  CHECK(capacity.low == near(71.7479489, 2e-3));
  CHECK_THAT(join(fit.warnings), Contains("no upper limit to K"));
  CHECK_THAT(fit_csv(fit), Contains(",,high\n"));
  CHECK(fit.bands.at(0).high.back() > 2 * std::exp(0.49 * 15));
}

TEST_CASE("the time of an event is known to the gap between two counts", "[fit-estimates]") {
  const Fit fit =
      fit_of_text(model_from("par when=2.2, keep=0.5\ninit n=10\nn'=0\nglobal 1 t-when {n=keep*n}"),
                  "t,n\n0,10.1\n1,9.8\n2,10.2\n3,9.9\n4,4.1\n5,3.9\n6,4\n");
  CHECK(row_of(fit, "when").low == near(3, 2e-3));
  CHECK(row_of(fit, "when").high == near(4, 2e-3));
}

TEST_CASE("a bound holds, and the other unknowns adapt to it", "[fit-estimates]") {
  const Model line = model_from("par k=1\nx'=k");
  const Fit held = fit_of_text(line, kLinePoints, {.bounds = {{"k", {.high = 0.5}}}});
  CHECK(row_of(held, "k").value == 0.5);
  CHECK((row_of(held, "k").high == 0.5 && row_of(held, "k").open_high));
  CHECK(row_of(held, "x").value == near(2.5 - 0.5 * 1.5, 1e-6));
  CHECK_THAT(join(held.warnings), Contains("k lies on its bound"));
  CHECK(row_of(fit_of_text(line, kLinePoints, {.bounds = {{"k", {.low = 0.7, .high = 0.9}}}}), "k").value ==
        near(0.8, 1e-6));

  const Fit decline = fit_of_text(model_from("par r=1\ninit n=1\nn'=r*n\n@ positive=1"),
                                  "t,n\n0,8\n1,4\n2,2\n3,1\n", {.bounds = {{"r", {.low = -2, .high = 2}}}});
  CHECK(row_of(decline, "r").value == near(-std::log(2), 1e-6));
}

TEST_CASE("fit warns of residuals that run together", "[fit-estimates]") {
  std::string bent = "t,x\n";
  for (int t = 0; t < 30; ++t) bent += fmt::format("{},{}\n", t, t + 3 * std::sin(t / 3.0));
  CHECK_THAT(join(fit_of_text(model_from("par k=1\nx'=k"), bent).warnings), Contains("x are correlated"));
}

TEST_CASE("fit finds the period of fifty noisy cycles", "[fit-estimates]") {
  const std::string path = outside_file("tables/chemostat-C1.csv");
  if (path.empty()) return;
  Model model = load_model("lv");
  const Observations data = observe(read_table(path), model.columns(), 2, {{"x", "2"}, {"y", "3"}});
  CHECK(fit_model(model, data, {.profiles = false}).sse <= 115'286);
}

TEST_CASE("the fitted model file runs along the fitted curve", "[fit-estimates]") {
  const std::string text = GENERATE(
      "par r=0.3, \\\n  K=50 # a head\nn(0)=4\nn'=r*n*(1-n/K)\n@ meth=euler, dt=1, trans=3000\ndone\nnotes",
      "par r=0.3, K=50\nn(t+1)=n+r*n*(1-n/K)\ninit n=4", "par r=0.3, K=50\nn(0)=4\nn'=r*n*(1-delay(n,1)/K)",
      "par r=0.3, K=50\nn(0)=2\ninit n=4\nn'=r*n*(1-delay(n,1)/K)",
      "par r=0.3, K=50\nn(0)=K/10\ninit n=4\nn'=r*n*(1-delay(n,1)/K)",
      "%[1..2]\npar r[j]=0.3\ninit x[j]=2\nx[j]'=r[j]*x[j]*(1-x[j]/(10*[j]))\n%\naux n=x1+x2",
      "table rain ../rain.csv y=mm\npar r=0.3\ninit n=4\nn'=r*rain(t)");
  CAPTURE(text);
  const Sandbox box;
  box.ok("mkdir 'my models'");
  box.write("my models/m.ode", text);
  box.write("rain.csv", "year,mm\n1990,1\n1994,9\n2010,0\n");
  box.write("d.csv", "year,n\n1990,3\n1991,5\n1992,9\n1993,13\n1994,19\n1995,22\n1996,27\n1997,28\n");
  box.ok("tercafs fit 'my models/m.ode' d.csv --until 2000 --no-plots --out a/b");
  box.ok("tercafs model a/b/fitted.ode --no-plots --out run");
  CHECK(box.column("run/series.csv", "t").front() == 1990);
  CHECK(box.column("run/series.csv", "t").back() == 2000);
  CHECK(box.column("run/series.csv", "n").back() == near(box.column("a/b/curve.csv", "n").back(), 1e-7));
}

TEST_CASE("fit refuses what its new options cannot mean", "[fit-estimates]") {
  const auto [options, message] = GENERATE(
      table<std::string, std::string>({{"verhulst d.csv --residuals poisson", "d.csv:3: n is 2.5"},
                                       {"verhulst d.csv --bound a=2:1", "must be below"},
                                       {"verhulst d.csv --bound a=2", "write a=LOW:HIGH"},
                                       {"verhulst d.csv --bound n=-1:5", "cannot start below 0"},
                                       {"verhulst d.csv --bound a=0:1 --fix a", "a is not fitted"},
                                       {"verhulst d.csv --until 2", "before the data's last time, 4"}}));
  const Sandbox box;
  box.write("d.csv", "t,n\n0,1\n1,2.5\n2,4\n3,6\n4,7\n");
  CHECK_THAT(box.fails(2, "tercafs fit " + options), Contains(message));
}

}  // namespace tercafs::test
