#include <algorithm>
#include <cmath>

#include "common/deck/reader.hpp"
#include "comparison/language/labels.hpp"
#include "comparison/language/model_file.hpp"
#include "comparison/report/model_report.hpp"
#include "studies/compare/birth_pulse.hpp"
#include "studies/compare/deck_comparison.hpp"
#include "studies/compare/mechanism_runs.hpp"
#include "studies/compare/soundness.hpp"
#include "studies/sweep/sweep.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

/// One carnivore and one herbivore, with only hunger left, and only the fed breeding.
const std::string kHungerOnly =
    "BN=0 E=0 F=0 G=0 X=1 SALA=1 TRA=0 TRC=0 OAS=0 OAN=0.5 MC=0 OC=0.2 MAN=0.003 MAS=0.003\n"
    "AN=10000 C=1500000 CHOICE=NO SATIETY=NO COURTSHIP=NO EGGRAIDS=NO YOUNGHUNT=NO";

TEST_CASE("on Table 1, finding a mate and raids on eggs outweigh the other mechanisms", "[compare]") {
  const MechanismStudy study = study_mechanisms(deck_from("CYCLES=1"), 2);
  REQUIRE(study.runs.size() == 6);
  CHECK(study.runs[0].mechanism.card == "COURTSHIP");
  CHECK(study.runs[1].mechanism.card == "EGGRAIDS");
  CHECK(study.ratio(study.runs[0], "G") == near(98860049 / 555883.78, 1e-6));
  CHECK(study.ratio(study.runs[1], "carnivores") ==
        near((49912.062 + 47887.514) / (10989.104 + 10002.195 + 8308.6999 + 12847.942), 1e-6));
  CHECK_THAT(mechanisms_finding(study), Contains("are finding a mate and raids on eggs."));
}

TEST_CASE("runs of different lengths are compared over the steps that both reached", "[compare]") {
  const MechanismStudy study = study_mechanisms(read_deck(source_file("data/decks/lethal.deck")).deck, 1);
  const auto choice =
      std::ranges::find(study.runs, "CHOICE", [](const auto& run) { return run.mechanism.card; });
  CHECK(choice->status == StopReason::none);
  CHECK(choice->herbivores.size() == 30);
  CHECK(choice->steps == 26);  // from 14 degrees at K = 22, 2 fewer a step: below 5 at K = 27
  CHECK(study.ratio(*choice, "herbivores") == near(choice->herbivores[25] / study.herbivores[25]));
}

TEST_CASE("the birth pulse has the rates of the Lotka-Volterra limit", "[compare]") {
  const BirthPulse pulse = birth_pulse_of(deck_from(kHungerOnly));
  const double e = 6 * 100.040004001601 / 1.8e9;
  CHECK(pulse.a == near(0.1));
  CHECK(pulse.b == near(e));
  CHECK(pulse.c == near(-std::log(0.997)));
  CHECK(pulse.d == near(0.25 * e * std::pow(0.997, 5)));
  CHECK(pulse.m == 0);
}

TEST_CASE("the birth pulse's curve is the solution of its model file", "[compare]") {
  const BirthPulse pulse = birth_pulse_of(deck_from(kHungerOnly));
  const PulseRun run = run_birth_pulse(pulse, 300, 1);
  const Trajectory solved = run_of(parse_model(birth_pulse_file(pulse, 10), "pulse.ode"), {});
  CHECK(run.herbivores.curve.back() == near(solved.last()[0], 1e-7));
  CHECK(run.carnivores.curve.back() == near(solved.last()[1], 1e-7));
}

TEST_CASE("the birth pulse's band has the width of binomial deaths and Poisson births", "[compare]") {
  const PulseRun run = run_birth_pulse({.x = 1e8, .a = 3, .m = 0.1, .k5 = 11, .i1 = 30}, 11, 1);
  const double p = std::exp(-1);
  const double variance = 16 * 1e8 * p * (1 - p) + 3 * 1e8 * p;
  CHECK(run.herbivores.curve.back() == near(4e8 * p));
  CHECK(run.herbivores.high.back() - run.herbivores.low.back() == near(2 * 1.645 * std::sqrt(variance), 0.2));
}

TEST_CASE("a fit with absurd rates has no rank and no band, and does not win", "[compare]") {
  const Deck deck = deck_from("CYCLES=1");
  const Table table = deck_table(deck, false);
  Standing standing{"lv", "both", model_with("lv", {{"a", 1786}, {"b", 1786 / 4e4}})};
  standing.data = observe(table, standing.model.columns(), 2, {{"x", "herbivores"}, {"y", "carnivores"}});
  standing.fit.curves = {standing.data.markers(0), standing.data.markers(1)};
  standing.fit.residuals.resize(60);
  judge_fit(standing);

  CHECK(standing.soundness == Soundness::absurd);
  const std::vector<Figure> figures = compare_figures({{standing}}, "Tercafs", 1, 1);
  CHECK(figures.at(0).panels.at(0).bands.empty());
  CHECK_THAT(compare_report("", {{standing}}).opening, Contains("no model wins"));
}

TEST_CASE("a capacity that the data never feel is undetermined", "[compare]") {
  const Sandbox box;
  box.write("d.csv", "t,n\n0,10.4\n1,19\n2,41\n3,77\n4,163\n5,318\n6,650\n7,1290\n");
  CHECK_THAT(box.ok("tercafs compare d.csv --no-plots --residuals log"), Contains("UNDETERMINED"));
  const std::string csv = box.read("out/compare/compare.csv");
  CHECK_THAT(csv, Contains("aicc,delta_aicc,rank,values,explained,rates,doubt\nmalthus,"));
  CHECK_THAT(csv, Contains("undetermined,the counts do not determine b"));
  CHECK(std::isnan(box.column("out/compare/compare.csv", "rank")[1]));
}

TEST_CASE("a herbivore that is absent competes with none", "[compare]") {
  const auto rivals_in = [](const std::string& cards) {
    const Deck deck = deck_from(cards);
    for (const Contender& contender : deck_contenders(deck, deck_table(deck, false), {}))
      if (contender.label == "competition") return contender.map[1].second + contender.map[2].second;
    return std::string();
  };
  CHECK(rivals_in("E=0") == "CF");
  CHECK(rivals_in("E=0 F=0 G=0").empty());
}

TEST_CASE("labels name a model's axes and nothing else", "[compare]") {
  const Model model = parse_model("# Mine\n# labels: U = wild hares, w=nothing, odd\nu'=-u\nv'=u\n", "m.ode");
  CHECK(labels_of(model, model.columns()) == Strings{"wild hares (u)", "v"});
  CHECK(without_labels(model.text).starts_with("# Mine\nu'=-u\n"));

  const Model lv = load_model("lv");
  const RunOptions options = plan_run(lv);
  const Panel portrait = run_figures(lv, {{options, simulate(lv, options)}}, false).at(1).panels.at(0);
  CHECK(portrait.x.label == "prey (x)");
  CHECK(portrait.y.label == "predators (y)");
}

TEST_CASE("a sweep's portraits share their scales", "[compare]") {
  const Model lv = load_model("lv");
  const auto subject = model_subject(lv, plan_run(lv));
  const Figure portraits = trajectory_figures(*subject, {*subject, {{"x", "1.1,5"}}, 1, 0, 1}, 1).at(1);
  const Panel& small = portraits.panels.at(0);
  CHECK(small.x.label == "prey (x)");
  CHECK(small.x.high.value_or(0) >= 5);
  CHECK(small.x.high == portraits.panels.at(1).x.high);
  CHECK(small.y.low == portraits.panels.at(1).y.low);
}

}  // namespace
TEST_CASE("no model wins or is ranked while a sound rival has no AICc", "[compare]") {
  // Verhulst has 3 unknowns and a variance, so AICc divides by n - 5.
  const Sandbox box;
  const std::string five = "t,n\n0,100\n1,180\n2,280\n3,350\n4,380\n";
  box.write("five.csv", five);
  CHECK_THAT(box.ok("tercafs compare five.csv --no-plots"),
             Contains("no model wins: 5 counts are too few to give verhulst an AICc") && !Contains("best"));
  CHECK(box.ok("cut -d, -f9 out/compare/compare.csv") == "rank\n\n\n");

  box.write("eight.csv", five + "5,397\n6,402\n7,406\n");
  CHECK_THAT(box.ok("tercafs compare eight.csv --no-plots"), Contains("verhulst is the best sound fit"));
}

TEST_CASE("a poor fit is not called sound, and rates by cycle say so", "[compare]") {
  const Sandbox box;
  box.write("zigzag.csv", "cycle,n\n0,10\n1,30\n2,10\n3,30\n4,10\n5,30\n6,10\n");
  CHECK_THAT(box.ok("tercafs compare zigzag.csv --map t=cycle --no-plots"),
             Contains("poor") && !Contains("best sound fit") && Contains("with rates per cycle"));
}

TEST_CASE("the mechanisms tell of an explosion, an extinction and a stop in words", "[compare]") {
  MechanismStudy study{.series = {"herbivores", "carnivores"},
                       .herbivores = {8, 8},
                       .carnivores = {1, 1},
                       .steps_a_cycle = 1,
                       .by_means = true};
  const auto means = [](double without) { return Contrast{.mean_full = 1, .mean_without = without}; };
  study.runs = {{kMechanisms[0], true, StopReason::none, 2, {means(0.5), means(1e142)}, {8, 0}, {1, 2e142}},
                {kMechanisms[1], true, StopReason::lethal, 1, {means(1.999), means(1234)}, {16}, {1234}}};
  CHECK_THAT(mechanisms_table(study).plain(), Contains("over a million times") &&
                                                  Contains("the herbivores die out") && Contains("+100%") &&
                                                  Contains("1234 times") && !Contains("e+"));
  CHECK_THAT(mechanism_figures(study, false).at(0).panels[0].y.categories[0], Contains("stops after step 1"));
}

}  // namespace tercafs::test
