#include "studies/fit/deck/fit_deck.hpp"

#include "common/deck/glossary.hpp"
#include "common/deck/reader.hpp"
#include "common/numerics/random.hpp"
#include "phases/run.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

/// The adult curves of a deck, with errors in proportion to the counts.
Traces adult_traces(const std::string& cards, double noise) {
  Common common(deck_from(cards));
  run_phases(common);
  const Tape& tape = common.bande.tape;
  RandomStream random(7, 0);
  std::string table = "k,zone,population,count\n";
  for (std::size_t step = 0; step < tape.steps(); ++step)
    for (std::size_t zone = 0; zone < tape.zones.size(); ++zone)
      for (std::size_t c = 0; c < tape.classes.size(); ++c)
        table += fmt::format("{},{},{},{}\n", step + 1, tape.zones[zone], tape.classes[c],
                             tape.at(step, zone, Stage::adult, c) * (1 + noise * random.normal()));
  return parse_traces(table, "t.csv", deck_1970());
}

}  // namespace

TEST_CASE("noisy adult curves give back the starting counts and the climate", "[fit_deck]") {
  // The truth crosses the deep zone's temperature three times, and the first guess twice.
  const Traces traces = adult_traces(
      "AN=1200 BN=150 C=30000 E=4000 F=15000 G=7000\nK ZET\n1 15\n8 6.5\n15 13\n22 17\n30 9", 0.01);
  const DeckFit result = fit_deck(deck_1970(), traces, {.free = {"COUNT", "zet"}, .threads = 2});
  const std::vector<double> counts{1200, 0, 150, 0, 30000, 4000, 15000, 7000};
  for (std::size_t c = 0; c < counts.size(); ++c)
    CHECK(result.deck.classes[c].count == near(counts[c], 0.05));
  const std::vector<double> zet{15, 6.5, 13, 17, 9};
  for (std::size_t row = 0; row < zet.size(); ++row)
    CHECK(result.deck.zones[0].temperature.value[row] == near(zet[row], 0, 0.3));
  CHECK(result.fit.rmse() == near(0.01, 0.15));
  CHECK(result.fit.warnings.empty());
}

TEST_CASE("a fit finds a climate that ties with the other zone's", "[fit_deck]") {
  // The deep zone has 10 degrees at step 3, between two rows, and 11 at step 22, on a row. So has this one.
  const Traces traces = adult_traces("K ZET\n1 8\n8 15\n15 6\n22 11\n30 18", 0.01);
  const DeckFit result = fit_deck(deck_1970(), traces, {.free = {"ZET"}, .threads = 2});
  const ClimateSeries& found = result.deck.zones[0].temperature;
  CHECK(found.at(1, 3, 30) == near(10, 0, 1e-9));
  CHECK(found.at(1, 22, 30) == near(11, 0, 1e-9));
  CHECK(found.value[0] == near(8, 0, 0.1));
  CHECK(result.fit.rmse() == near(0.01, 0.15));
}

TEST_CASE("a fit names the inputs that the curves cannot determine", "[fit_deck]") {
  // X only multiplies the counts, and VLMT changes no count.
  const DeckFit result = fit_deck(deck_1970(), adult_traces("VA=80", 0.01),
                                  {.free = {"COUNT", "X", "ANVLMT", "VA"}, .threads = 2});
  CHECK_THAT(result.fit.warnings.at(0), Contains("cannot determine AN, BN, C, E, F, G, X, ANVLMT:"));
  CHECK(result.deck.classes[0].curves.vlmt == 1);
  CHECK(result.deck.x == 40);
  CHECK(result.deck.species[0].v == near(80, 0.02));
}

TEST_CASE("a fit stays within the range searched, and says when that holds it back", "[fit_deck]") {
  const auto fit_from = [](const std::string& first_guess) {
    const Deck deck = deck_from(first_guess);
    std::string table = "k,population,count\n";
    for (int i = 0; i < 15; ++i) table += "1,C,399000\n1,C,401000\n";
    return fit_deck(deck, parse_traces(table, "t.csv", deck), {.free = {"C"}});
  };
  CHECK(fit_from("C=1").deck.classes[4].count == near(10000, 1e-3));

  const DeckFit held = fit_from("C=0.05");
  CHECK(held.deck.classes[4].count == near(5000));
  CHECK(std::isnan(held.fit.estimates[0].std_error));
  CHECK_THAT(held.fit.warnings.at(0), Contains("C ended at the edge of its range"));
}

TEST_CASE("curves that fix only the mean of two zones' temperatures determine neither", "[fit_deck]") {
  // With flat thermal gammas, temperature acts only through the midpoint and the order of the zones.
  const std::string flat = "ANRLMI=0 ASRLMI=0 BNRLMI=0 BSRLMI=0 CCRLMI=0 EERLMI=0 FFRLMI=0 GGRLMI=0\n";
  const DeckFit result =
      fit_deck(deck_from(flat + "ZET=12 ZPT=11"), adult_traces(flat + "ZET=16 ZPT=8", 0.01),
               {.free = {"ZPT", "ZET"}, .threads = 2});
  const auto& found = result.fit.estimates;
  CHECK(found[0].value + found[1].value == near(24, 0, 0.3));
  CHECK_THAT(result.fit.warnings.at(0), Contains("cannot determine ZPT, ZET"));
  CHECK_THAT(result.fit.warnings.back(), Contains("trust the mean"));
}

TEST_CASE("a traced point lies on the straight line between two steps", "[fit_deck]") {
  const Deck deck = deck_from("CYCLES=2");
  Common common(deck);
  run_phases(common);
  const Tape& tape = common.bande.tape;
  const auto value_of = [&](const std::string& table) {
    const Traces traces = parse_traces(table, "t.csv", deck);
    return traces.curves.at(0).on(tape, traces.points.at(0).time);
  };
  const double between = 0.75 * tape.at(50, 1, Stage::young, 4) + 0.25 * tape.at(51, 1, Stage::young, 4);
  CHECK(value_of("cycle,k,zone,stage,population,count\n2,21.25,deep,young,C,1") == near(between));
  CHECK(value_of("Population;Stage;Zone;Count;K\r\n\"c\";Young;DEEP;1;51,25\r\n") == near(between));
  CHECK(value_of("k,population,count\n0.9,A,1") == near(40 * 500));
}

TEST_CASE("a row or a name that the deck lacks is refused", "[fit_deck]") {
  const auto of_row = [](const std::string& row) {
    return refusal([&] {
      parse_traces("cycle,k,zone,stage,population,count\n1,1,deep,adult,C,5\n" + row, "t.csv", deck_1970());
    });
  };
  CHECK_THAT(of_row("1,2,cave,adult,C,5"), Contains("t.csv:3:5: the deck has no zone 'cave'"));
  CHECK_THAT(of_row("1,2,deep,adult,,5"), Contains("no population ''"));
  CHECK_THAT(of_row("2,2,deep,adult,C,5"), Contains("t.csv:3: this row is at step 32"));
  CHECK_THAT(of_row("1,0,deep,adult,C,5"), Contains("outside the steps"));

  const Traces traces = adult_traces("VA=80", 0);
  const auto of_names = [&](const Strings& free) {
    return refusal([&] { fit_deck(deck_1970(), traces, {.free = free}); });
  };
  CHECK_THAT(of_names({}), Contains("--free COUNT,ZET"));
  CHECK_THAT(of_names({"ZET(9)"}), Contains("it has ZET(1), ZET(8)"));
  CHECK_THAT(of_names({"ZET", "ZET(8)"}), Contains("given twice"));
  CHECK_THAT(of_names({"K1"}), Contains("cannot be fitted"));
}

TEST_CASE("fitted.deck runs the fitted curves, on any number of threads", "[fit_deck]") {
  const Sandbox box;
  box.ok(R"(tercafs run --set C=25000 --set AS=100 --no-plots --out truth
    awk 'NR % 7 == 1' truth/tape.csv > some.csv
    tercafs fit 1970 some.csv --free COUNT,AS --threads 1 --out one
    tercafs fit 1970 <(cat some.csv) --free COUNT,AS --threads 2 --no-plots --out two
    cmp one/fitted.deck two/fitted.deck
    tercafs fit 1970 data/series/simulated-census.csv --free VA,OG --no-plots --out totals)");
  const Deck fitted = read_deck(box.path / "one/fitted.deck").deck;
  CHECK(fitted.classes[4].count == near(25000, 1e-5));
  CHECK(fitted.classes[1].count == near(100, 1e-5));
  CHECK(fitted.classes[3].count == 0);
  CHECK_THAT(box.read("one/fit.svg"), Contains("reconstruction"));
  CHECK(read_deck(box.path / "totals/fitted.deck").deck.species[0].v ==
        box.column("totals/fit.csv", "value")[0]);
}

TEST_CASE("a deck's input that the totals barely determine gets the interval of its likelihood",
          "[fit_deck]") {
  // Three Poisson counts with the sum 2. The ends are 2/3 times the roots of 4 (r - 1 - ln r) = 3.841.
  const Sandbox box;
  box.write("few.csv", "step,C\n2,1\n3,0\n4,1\n");
  box.ok(
      "tercafs fit 1970 few.csv --set X=1 --set AN=0 --set BN=0 --set MC=0 --set C=1 --free C --residuals "
      "poisson --no-plots");
  CHECK(box.column("out/fit/fit.csv", "low")[0] == near(0.16628 * 2 / 3, 0.01));
  CHECK(box.column("out/fit/fit.csv", "high")[0] == near(3.0877 * 2 / 3, 0.01));
}

}  // namespace tercafs::test
