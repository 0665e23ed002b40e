#include <boost/math/quadrature/tanh_sinh.hpp>
#include <numbers>

#include "common/deck/glossary.hpp"
#include "phases/pp1_preferenda/pp1.hpp"
#include "phases/pp2_adults/distribution.hpp"
#include "phases/pp2_adults/encounters.hpp"
#include "phases/pp2_adults/pp2.hpp"
#include "phases/pp3_reproduction/pp3.hpp"
#include "phases/pp4_young/pp4.hpp"
#include "phases/pp5_adults/pp5.hpp"
#include "phases/pp6_tape/pp6.hpp"
#include "phases/pp7_benson/pp7.hpp"
#include "phases/run.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

using std::numbers::pi;
constexpr std::size_t AN = 0, AS = 1, BN = 2, C = 4, E = 5;

/// Two zones of one climate, so each holds half of a class; still prey, so vrel is the hunter's speed; no
/// deaths.
Common plain_world(const std::string& cards) {
  Common common(deck_from("ZET=10 ZPT=10 ZERH=80 ZPRH=80 X=2 U1=1E6 Y=1E300 BN=0 F=0 G=0 VE=0\n" + cards));
  pp1(common);
  return common;
}

}  // namespace

TEST_CASE("PP1: the curves have their closed forms") {
  Common common(deck_from("ANVLMT=7"));
  pp1(common);
  const ClassCurves& an = common.curves.of_class[AN];
  const double sum = 1 / std::tan(pi / 200);  // of sin(i pi/100)
  CHECK(an.thermal.value[50] == near(7));
  CHECK(an.thermal.weight[25] == near(std::sqrt(0.5) / sum));
  CHECK(an.thermal.below[50] == near(0.5 + 0.5 / sum));
  CHECK(an.gamma_t[50] == near(40));
  CHECK(an.gamma_t[100] == near(80));
  CHECK(an.gamma_h[60] == 80);
  CHECK(an.gamma_h[62] == near(20 + std::sqrt(60)));
  common.deck.gammah = GammaH::product;
  pp1(common);
  CHECK(an.gamma_h[62] == 50);
}

TEST_CASE("equation 3.3 gives the paper's worked example") {
  CHECK(global({50, 50}, {25, 25}, {80, 80}, {20, 20})[0] == near(0.5));
  CHECK(global({25, 50}, {25, 25}, {80, 80}, {20, 20})[0] == near(0.357, 0, 5e-4));
  CHECK(global({25, 50}, {25, 25}, {80, 80}, {20, 20})[1] == near(0.643, 0, 5e-4));
  // The paper's own humidity classes would have given this.
  CHECK(global({25, 50}, {50, 25}, {80, 80}, {20, 20})[0] == near(0.4));
}

TEST_CASE("RPARTI gives the lower zone what lies below the mean") {
  Common common(deck_1970());
  pp1(common);
  const Preferendum& curve = common.curves.of_class[AN].thermal;
  const double below = std::sin(20 * pi / 200) * std::sin(21 * pi / 200) / std::cos(pi / 200);
  CHECK(rparti(curve, 5, 20, {6, 10})[0] == near(below));
  CHECK(rparti(curve, 5, 20, {10, 6})[1] == near(below));
  CHECK(rparti(curve, 5, 20, {6, 6}) == Pair{0.5, 0.5});
}

TEST_CASE("TETA matches quadrature of the printed integral") {
  const auto [v1, v2] =
      GENERATE(table<double, double>({{100, 4}, {40, 3.2}, {5, 5}, {5, 4.999}, {7, 0}, {0, 0}, {1e-3, 1e4}}));
  const auto integrand = [a = v1, b = v2](double angle) {
    return std::sqrt(std::max(0.0, a * a + b * b - 2 * a * b * std::cos(angle)));
  };
  const double mean_speed = boost::math::quadrature::tanh_sinh<double>().integrate(integrand, 0.0, pi) / pi;
  Common common(deck_1970());
  CHECK(teta(30, 200 / 1e4, swept_area(common, 5, v1, 1, v2)) ==
        near(30 * 200 / 1e4 * 6 * mean_speed, 1e-10));
  CHECK(relative_speed(100, 4) == near(100.040004001601));
}

TEST_CASE("PP2: one hunt") {
  // A fed hunter sweeps (5 + 1) * 100 = 600 of 1e6 a step, and an underfed one 300.
  const auto after_one_step = [](const std::string& cards) {
    Common common = plain_world("VC=0 E=0 " + cards);
    pp2(common);
    const auto counts = row(common.adults.count, 2, 0);
    return std::vector(counts.begin(), counts.end());
  };
  auto counts = after_one_step("AN=100 AS=200 C=1000");
  CHECK(counts[C] == near(1000 - 60 - 60));
  CHECK(counts[AN] == near(120));
  CHECK(counts[AS] == near(180));
  counts = after_one_step("AN=100 AS=200 C=1000 REFEED=NO MC=0.5");
  CHECK(counts[AN] == near(60));
  CHECK(counts[C] == near(440));
  counts = after_one_step("AN=100 C=10000 PRGXAN=2");  // would take 600
  CHECK(counts[C] == near(9800));
  CHECK(counts[AN] == near(100));
  counts = after_one_step("AN=10000 C=50");  // would take 300
  CHECK(counts[C] == 0);
  CHECK(counts[AN] == near(50));
}

TEST_CASE("PP3: mating and laying") {
  Common common = plain_world("AN=0 C=1000 E=0");
  pp2(common);
  pp3(common);
  const double mothers = 500 * (1 - std::pow(1 - 500 / 1e6 * 2 * (16 / pi), 5));
  CHECK(row(common.eggs.open, 15, 0)[C] == near(mothers * 0.8 * 3000));
  CHECK(row(common.eggs.burrow, 15, 1)[C] == near(mothers * 0.2 * 1000));
  CHECK(common.young.total[C] == near(2 * mothers * 2600));
}

TEST_CASE("PP3: egg loss and its credit, under both readings") {
  const bool printed = GENERATE(true, false);
  Common common = plain_world(printed ? "" : "EGGLOSS=BALANCED");
  row(common.adults.count, 16, 0)[AS] = 10;
  row(common.eggs.open, 15, 0)[C] = row(common.eggs.burrow, 15, 0)[C] = 1000;
  oeufs(common, 0);
  const double rate = 10 * (5 + 10) * 100 / 1e6;
  CHECK(row(common.eggs.open, 16, 0)[C] == near(1000 * (1 - rate * (printed ? 20 : 1))));
  CHECK(row(common.eggs.burrow, 16, 0)[C] == near(1000 * (1 - rate / 2 * (printed ? 20 : 1))));
  CHECK(row(common.adults.count, 16, 0)[AN] == near(1000 * 1.5 * rate / (printed ? 50 * 20 : 20)));
}

TEST_CASE("PP4: the young are hunted, feed their hunters and join the adults") {
  Common common = plain_world("AN=0 C=0 E=0 K5=21");
  pp2(common);
  pp3(common);
  row(common.adults.count, 20, 0)[AN] = row(common.adults.count, 21, 0)[AS] = 100;
  common.young.total[E] = 2000;
  common.young.total[BN] = 0;
  pp4(common);
  const double taken = 100 * 1000 / 1e6 * (5 + 0.15) * 100;
  CHECK(row(common.young.count, 20, 1)[E] == 1000);
  CHECK(row(common.adults.count, 21, 0)[AN] == near(taken / 10));
  CHECK(common.adults.total[E] == near(2000 - taken));
  CHECK(cff(10, 1, 0.4) == near(6.4));
}

TEST_CASE("PP5: the adults go on from K5") {
  Common common = plain_world("MC=0.1 AN=0");
  pp2(common);
  common.adults.total[C] = 1000;
  pp5(common);
  CHECK(common.adults.total[C] == near(1000 * std::pow(0.9, 5)));
}

TEST_CASE("PP6: eggs are 0 from K4 on, and the largest count is found") {
  Common common = plain_world("");
  common.clock.stages_known = 4;
  row(common.eggs.open, 19, 1)[C] = 70;
  row(common.eggs.open, 20, 1)[C] = 90;
  pp6(common);
  CHECK(common.bande.tape.at(18, 1, Stage::egg_open, C) == 70);
  CHECK(common.bande.tape.at(19, 1, Stage::egg_open, C) == 0);
  CHECK(common.bande.largest == 70);
}

TEST_CASE("PP7: one figure a zone, on common scales that hold every curve") {
  Common common(deck_1970());
  run_phases(common);
  const auto figures = pp7(common.bande.tape, "", false);
  REQUIRE(figures.size() == 2);
  REQUIRE(figures[0].panels.size() == 8);
  for (std::size_t i = 0; i < 8; ++i) {
    CHECK(figures[0].panels[i].y.high == figures[1].panels[i].y.high);
    CHECK(figures[1].panels[i].spans.size() == 3);
    for (const Line& line : figures[1].panels[i].lines)
      CHECK(std::ranges::none_of(line.y, [&](double y) { return y > figures[1].panels[i].y.high; }));
  }
}

}  // namespace tercafs::test
