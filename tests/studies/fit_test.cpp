#include "studies/fit/fit.hpp"

#include "common/deck/glossary.hpp"
#include "studies/audit/audit.hpp"
#include "studies/compare/deck_comparison.hpp"
#include "studies/fit/model/model_curve.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

Fit fitted(const std::string& name, const Table& table, const ColumnMap& map = {},
           const FitOptions& options = {}) {
  Model model = load_model(name);
  return fit_model(model, observe(table, model.columns(), model.variables, map), options);
}

const Estimate& estimate(const Fit& fit, const std::string& name) {
  return *std::ranges::find(fit.estimates, name, &Estimate::name);
}

const Settings kTruth{{"a", 0.9}, {"b", 0.05}, {"c", 0.6}, {"d", 0.015}, {"x", 60}, {"y", 12}};

/// Five cycles of lv, with 10% lognormal noise.
Table noisy_cycles(std::uint64_t seed) {
  const Trajectory run = run_of(model_with("lv", kTruth), {.until = 44, .every = 1});
  RandomStream random(seed, 0);
  std::string text = "t,x,y\n";
  for (std::size_t t = 0; t <= 44; ++t) {
    const double x = run.row(t)[0] * std::exp(0.1 * random.normal());
    text += fmt::format("{},{},{}\n", t, x, run.row(t)[1] * std::exp(0.1 * random.normal()));
  }
  return parse_table(text, "noisy");
}

}  // namespace

TEST_CASE("with no starting values, fit reaches the best fits known") {
  const ColumnMap pelts{{"x", "hare"}, {"y", "lynx"}};
  const auto [file, model, map, log, sse] = GENERATE_COPY(table<std::string, std::string, ColumnMap, bool,
                                                                double>(
      {{"hudson-bay-lynx-hare.csv", "lv", pelts, false, 594.745},
       {"Lynx_Hare.csv", "lv", pelts, false, 594.745},
       {"populations.txt", "lv", pelts, false, 594.745e6},
       {"hudson-bay-lynx-hare.csv", "lv", pelts, true, 2.01866},
       {"didinium_f32.csv", "lv", {{"x", "paramecium"}, {"y", "didinium"}}, false, 772.952},
       {"gause_t03_monoculture.csv", "verhulst", {{"n", "aurelia"}}, false, 27694.9},
       {"gause_t03_monoculture.csv", "verhulst", {{"n", "caudatum"}}, false, 3581.21},
       {"gause_science_mixture.csv", "competition", {{"n1", "aurelia"}, {"n2", "caudatum"}}, false, 3874.24},
       {"Rat42.dat", "verhulst", {{"t", "x"}}, false, 8.0565229338}}));
  const std::string path = outside_file("series/" + file);
  if (path.empty()) return;
  CAPTURE(file);
  const Fit fit = fitted(model, read_table(path), map, {.log_residuals = log});
  CHECK(fit.sse == near(sse, 1e-5));
  if (sse == 594.745 || file == "populations.txt") CHECK(estimate(fit, "a").value == near(0.481199, 1e-5));
  if (file == "Rat42.dat")
    CHECK(estimate(fit, "a").std_error == near(3.4465663377e-3, 1e-5));  // NIST's certified value
}

TEST_CASE("five noisy cycles are fitted where a single start fails, and the intervals cover the truth") {
  const Model lv = load_model("lv");
  const Observations data = observe(noisy_cycles(0), lv.columns(), 2, {});
  Unknowns unknowns;
  Coordinates start;
  for (const auto& [name, value] : kTruth) {
    unknowns.push_back({name, lv.index_of(name), Unknown::Scale::log});
    start.push_back(
        std::log(name == "x" || name == "y" ? value : 1.6 * value));  // the right shape, at the wrong speed
  }
  ModelCurve curve(lv, data, unknowns, true, 1e-8);
  CHECK(minimise(curve.function(), 90, unknowns, start, 1e-8, 200).sse > 3 * 90 * 0.01);

  constexpr int kTrials = 20;
  double covered = 0;
  for (std::uint64_t seed = 0; seed < kTrials; ++seed) {
    const Fit fit = fitted("lv", noisy_cycles(seed), {}, {.log_residuals = true, .profiles = false});
    REQUIRE(fit.sse < 1.6 * 90 * 0.01);
    for (const auto& [name, value] : kTruth)
      covered += estimate(fit, name).low < value && value < estimate(fit, name).high ? 1 : 0;
  }
  CHECK(covered / (6 * kTrials) == near(0.95, 0, 0.06));

  // So many points make the likelihood nearly quadratic, so that its profiles have Student's width.
  for (const Estimate& row : fitted("lv", noisy_cycles(0), {}, {.log_residuals = true}).estimates)
    CHECK(row.high - row.low == near(2 * 1.98861 * row.std_error, 0.05));
}

TEST_CASE("a straight line has the standard errors of linear regression") {
  Model model = model_from("par k=1\nx'=k");
  const Fit fit = fit_model(
      model, observe(parse_table("day,size\n3,4\n0,1\n2,2\n1,3\n", "line"), model.columns(), 1, {}), {});
  CHECK(fit.sse == near(1.8, 1e-9));
  CHECK(estimate(fit, "k").value == near(0.8, 1e-7));
  CHECK(estimate(fit, "k").std_error == near(std::sqrt(0.9 / 5), 1e-7));
  CHECK(estimate(fit, "x").high - 1.3 == near(4.302653 * std::sqrt(0.9 * 0.7), 1e-6));
  CHECK(std::isnan(fit.aicc()));
}

TEST_CASE("fit warns of what the data cannot determine, and holds what is fixed") {
  Table prey_only = noisy_cycles(1);
  prey_only.columns.pop_back();
  const Fit loose = fitted("lv", prey_only);
  CHECK_THAT(loose.warnings.at(0), Contains("cannot determine b, y"));
  CHECK(std::isnan(estimate(loose, "b").std_error));
  const Fit held = fitted("lv", prey_only, {}, {.fixed = {"B"}});
  CHECK(estimate(held, "b").value == 1);
  CHECK(held.sse == near(loose.sse, 1e-6));
}

TEST_CASE("a curve that swings between the data's times is no fit") {
  const Model model = model_from("par w=1\ninit x=1\nx'=w*v\nv'=-w*x");
  const Observations data = observe(noisy_cycles(2), {"x"}, 1, {});
  const Unknowns unknowns{{"w", 2}};
  ModelCurve curve(model, data, unknowns, false, 1e-6);
  CHECK(!curve.outruns_data({2.5}));
  CHECK(curve.outruns_data({2.5 + 6.2832}));  // the same value at every whole time
}

TEST_CASE("columns are never guessed") {
  const auto errors = [](const char* text, const ColumnMap& map) {
    return refusal([&] { observe(parse_table(text, "d"), {"x", "y"}, 2, map); });
  };
  CHECK_THAT(errors("year,lynx,hare\n1,2,3", {}), Contains("--map x=COLUMN --map y=COLUMN"));
  CHECK_THAT(errors("when,x,y\n1,2,3", {}), Contains("--map t=COLUMN"));
  CHECK_THAT(errors("t,lynx,hare\n1,2,3", {{"x", "hair"}}), Contains("no column hair"));
  CHECK_THAT(errors("t,lynx,hare\n1,2,3", {{"x", "hare"}, {"y", "hare"}}), Contains("already matched"));
  CHECK_THAT(errors("t,x,x\n1,2,3", {}), Contains("two columns"));
  CHECK_THAT(refusal([] {
               fitted("malthus", parse_table("t,n\n1,1\n2,0\n3,4\n4,5", "d"), {}, {.log_residuals = true});
             }),
             Contains("d:3: n is 0"));
}

TEST_CASE("a deck's parameters are recovered from its counts") {
  const Table table = deck_table(deck_from("VA=80 TRG=0.3 CCLTT=23"), false);
  const auto subject = deck_subject(deck_1970());
  const Fit fit =
      calibrate(*subject, observe(table, subject->series(), 8, {}), {.free = {"VA", "TRG", "CCLTT"}});
  CHECK(estimate(fit, "VA").value == near(80, 1e-3));
  CHECK(estimate(fit, "TRG").value == near(0.3, 1e-2));
}

TEST_CASE("compare ranks only within a series, and the true model first") {
  const Table table = noisy_cycles(3);
  const Comparison comparison = compare(table, contenders_for(table, {}), {}, 2);
  REQUIRE(comparison.standings.size() == 4);
  CHECK(comparison.standings[0].rank == 1);
  const Standing& best = comparison.standings[2];
  CHECK((best.label == "lv" && best.rank == 1 && best.group == "x + y"));
  CHECK(best.fit.aicc() == near(90 * std::log(best.fit.sse / 90) + 14 + 112.0 / 82));
  CHECK(encounter_rate(deck_from("BN=0 E=0 F=0 G=0")) == near(6 * 100.040004001601 / 1.8e9));
}

TEST_CASE("with huge counts the stochastic band lies on the fitted curve, even over many cycles") {
  Standing standing{"lv", "", model_with("lv", {{"b", 1e-9}, {"d", 1e-9}, {"x", 1.5e9}, {"y", 2e9}})};
  standing.model.total = 40;
  standing.data = observe(noisy_cycles(0), standing.model.columns(), 2, {});
  const auto prey = run_of(standing.model, {.until = 40, .every = 0.2}).column(0);
  standing.fit.curves.assign(2, {"", prey, prey});
  const Band band = compare_figures({{standing}}, "data", 1, 2).at(0).panels.at(0).bands.at(0);
  CHECK(std::ranges::max(band.high) == near(1.5e9, 0.07));
}

TEST_CASE("the audit finds the reference effects of the readings") {
  const Audit result = audit(deck_1970(), 2);
  const auto finding = [&](const char* name) {
    return *std::ranges::find(result.findings, name, &Finding::name);
  };
  CHECK(result.findings[0].name == "EGGLOSS");
  CHECK(result.findings[0].stronger().effect == near(2344878.4 / 401793.98 - 1, 1e-6));
  CHECK(finding("REFEED").stronger().effect == near((21159.975 - 10002.195) / (10989.104 + 10002.195), 1e-6));
  CHECK((finding("ANVLMT").is_assumed && finding("ANVLMT").stronger().effect == 0));
  CHECK(!finding("VA").is_assumed);
  CHECK(finding("ANLTH").trials[0].status == StopReason::lethal);
  CHECK(finding("ANLTH").trials[1].value.empty());  // already 100%
}

}  // namespace tercafs::test
