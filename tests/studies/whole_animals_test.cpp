#include <cmath>
#include <numbers>

#include "common/chance.hpp"
#include "studies/chance/deck_ensemble.hpp"
#include "studies/chance/discs.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("whole animals have the means and deviations of a separate implementation") {
  struct Expected {
    const char* cards;
    std::array<double, 6> mean, sd;  // of A, B, C, E, F and G, over 4,000 runs
  };
  constexpr double kRuns = 1000;
  for (const auto& [cards, mean, sd] :
       {Expected{
            "X=40\n", {20997, 21159, 401928, 438929, 416971, 556128}, {241, 257, 4060, 5364, 5369, 15124}},
        Expected{
            "X=0.4 U1=9E6\n", {210.6, 211.9, 4020, 4381, 4162, 5549}, {25.1, 25.9, 416, 531, 532, 1541}}}) {
    const DeckEnsemble runs = run_deck_ensemble(deck_from(cards), {.runs = 1000});
    for (std::size_t i = 0; i < 6; ++i) {
      const std::string name(1, "ABCEFG"[i]);
      INFO(cards << name);
      const Spread& last = runs.ensemble.at(29, *find_name(runs.columns, name));
      // Four standard errors of the difference between the two samples.
      const double error = 4 * std::sqrt(1 / kRuns + 1 / 4000.0);
      CHECK(last.mean == near(mean[i], 0, error * sd[i]));
      CHECK(last.sd == near(sd[i], error / std::numbers::sqrt2));
    }
  }
}

TEST_CASE("a species that only dies has the binomial's chance of dying out") {
  const Sandbox box;
  box.ok(
      "tercafs run --no-plots --set CHANCE=YES --set X=1 --set AN=0 --set BN=0 --set C=3 --set OC=0 --set "
      "OTRC=0 "
      "--set MC=0.05 --runs 4000; grep -E '^(cycle|1,30,C),' out/run/summary.csv > last.csv");
  CHECK(box.read("last.csv").starts_with("cycle,k,population,mean,sd,q05,q25,q50,q75,q95,extinct\n"));
  const double survival = std::pow(0.95, 29);
  CHECK(box.column("last.csv", "mean")[0] == near(3 * survival, 0, 0.05));
  CHECK(box.column("last.csv", "extinct")[0] == near(std::pow(1 - survival, 3), 0, 0.03));
}

TEST_CASE("draws keep their mean and variance at any number of animals") {
  for (const auto& [n, share] :
       {std::pair{7.0, 0.3}, {1e9, 0.5}, {1e13, 1e-12}, {1e13, 0.999}, {1e20, 0.25}}) {
    Chance chance({1, 0});
    constexpr int kDraws = 4000;
    const double sd = std::sqrt(n * share * (1 - share));
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < kDraws; ++i) {
      const double z = (chance.some_of(n, share) - n * share) / sd;
      sum += z / kDraws;
      squares += z * z / kDraws;
    }
    INFO(n << " " << share);
    CHECK(sum == near(0, 0, 0.07));
    CHECK(squares == near(1, 0.1));
  }
}

TEST_CASE("a random run of a deck depends only on the seed and its number") {
  const Sandbox box;
  const std::string deck = " data/decks/reserve.deck --set CYCLES=2 --no-plots --seed 5 ";
  box.ok("tercafs run" + deck + "--runs 70 --threads 1 --out a; tercafs run" + deck +
         "--runs 70 --threads 3 --out b;"
         "tercafs run" +
         deck + "--out first; tercafs run" + deck +
         "--stream 6 --out sixth;"
         "tercafs sweep" +
         deck + "--runs 8; grep '^2,30,[a-z]*,adult,C,' sixth/tape.csv | cut -d, -f6 > zones");
  CHECK(box.read("a/summary.csv") == box.read("b/summary.csv"));
  CHECK(box.read("a/tape.csv") == box.read("first/tape.csv"));
  CHECK(box.read("a/tape.csv") != box.read("sixth/tape.csv"));
  CHECK(box.column("out/sweep/sweep.csv", "C")[6] ==
        parse_number(trim(box.ok("awk '{ n += $1 } END { print n }' zones"), "\n")));
  CHECK_THAT(box.fails(2, "tercafs sweep data/decks/reserve.deck --set CYCLES=2 --runs 8 --seed 6 --resume"),
             Contains("another sweep"));
}

TEST_CASE("studies say whether they need chance, or a run without it") {
  const Sandbox box;
  for (const char* words :
       {"audit", "audit --together", "fit 1970 data/series/simulated-census.csv --free VA"})
    CHECK_THAT(box.fails(2, fmt::format("tercafs {} --set CHANCE=YES", words)),
               Contains("needs a deterministic run"));
  for (const char* words : {"run --runs 5", "sweep 1970 --runs 5", "sweep 1970 --vary CHANCE=NO,YES"})
    CHECK_THAT(box.fails(2, fmt::format("tercafs {}", words)), Contains("CHANCE=YES"));
  box.ok("tercafs audit --set CHANCE=NO --no-plots; ! grep CHANCE out/audit/audit.csv");

  const std::string said =
      box.ok("tercafs compare --set CHANCE=YES --no-plots --out a; tercafs compare --no-plots --quiet");
  CHECK_THAT(replace_all(said, "\n", " "),
             Contains("times as wide in Tercafs's model") && Contains("mothers") && Contains("CHANCE=NO"));
  CHECK(box.read("a/mechanisms.csv") == box.read("out/compare/mechanisms.csv"));
}

TEST_CASE("moving discs meet as often as TETA says, and feed 1 - exp(-f) of the hunters") {
  // The mean relative speed is V against still prey, 4V/pi at equal speeds, and 100.040004001601 for 100
  // and 4.
  for (const auto& [hunter, prey, relative] :
       {std::array{10.0, 0.0, 10.0}, {10, 10, 40 / std::numbers::pi}, {100, 4, 100.040004001601}}) {
    const double side = 12 * hunter;
    const DiscSettings settings{{30, 0.6 * hunter, hunter}, {120, 0.2 * hunter, prey}, side};
    const double f = 120 / (side * side) * 0.8 * hunter * relative;
    CHECK(settings.expected_meetings() == near(f, 1e-9));

    // Still prey keep their clumps, so each field is used briefly.
    DiscTally tally;
    for (std::uint64_t field = 0; field < 100; ++field) {
      const DiscTally own = count_meetings(settings, 8, {7, field});
      tally = {tally.meetings + own.meetings / 100, tally.fed + own.fed / 100};
    }
    CHECK(tally.meetings == near(f, 0.03));
    CHECK(tally.fed == near(1 - std::exp(-f), 0.03));
  }
  CHECK_THAT(refusal([] { count_meetings({{1, 1, 10}, {1, 1, 0}, 15}, 1, {}); }), Contains("wider"));
}

}  // namespace tercafs::test
