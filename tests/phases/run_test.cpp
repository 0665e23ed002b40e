#include "phases/run.hpp"

#include "common/deck/mechanisms.hpp"
#include "common/deck/parameters.hpp"
#include "common/deck/punch.hpp"
#include "common/deck/validation.hpp"
#include "common/tape_file.hpp"
#include "tests/phases/random_deck.hpp"
#include "tests/support/property.hpp"

namespace tercafs::test {
namespace {

Common finished(Deck deck) {
  Common common(std::move(deck));
  run_phases(common);
  return common;
}

void for_random_decks(const auto& property) {
  check_property([&] { property(random_deck()); });
}

bool close_to(double a, double b) { return std::abs(a - b) <= 1e-9 * std::max(a, b); }

bool same_counts(const Common& a, const Common& b) {
  return std::ranges::equal(a.bande.tape.counts, b.bande.tape.counts,
                            [](double x, double y) { return x == y || (std::isnan(x) && std::isnan(y)); });
}

/// Checks every step as the routines report it.
class Inspector : public Printer {
 public:
  void start_phase(const Common&, std::string_view, std::string_view) override {}
  void print(const Common& common, const Printout& printout) override {
    const Deck& deck = common.deck;
    const std::size_t k = common.clock.k;
    if (printout.routine == "DSTRIB" && printout.zone == 1) {
      for (std::size_t c = 0; c < deck.classes.size(); ++c) {
        const double placed =
            common.adults.count[static_cast<int>(k)][0][static_cast<int>(c)] + printout.values[c];
        RC_ASSERT(close_to(placed, common.adults.total[c]) || (placed == 0 && deck.lethal == Lethal::avoid));
        before_[c] = placed;
      }
    }
    if (printout.routine == "VARIAT")
      for (const std::size_t fed : {0U, 2U})
        RC_ASSERT(close_to(printout.values[fed] + printout.values[fed + 1],
                           (before_[fed] + before_[fed + 1]) * (1 - deck.mortality(fed))));
    if (printout.routine == "VARIAT" || printout.label == "YOUNG NOT EATEN")
      check_appetites(deck, printout.routine == "VARIAT" ? common.adults.hunt : common.young.hunt);
  }

 private:
  static void check_appetites(const Deck& deck, const Hunt& hunt) {
    for (std::size_t h = 0; h < hunt.hunters.size() && deck.satiety; ++h) {
      const Group& hunter = hunt.hunters[h];
      double eaten = 0;
      for (std::size_t p = 0; p < hunt.prey.size(); ++p)
        eaten += hunt.take[h * hunt.prey.size() + p] * hunter.gam / hunt.prey[p].gam;
      RC_ASSERT(eaten <= deck.classes[hunter.population].prgx * hunter.n * (1 + 1e-12));
    }
  }
  std::array<double, 8> before_{};
};

}  // namespace

TEST_CASE("the default run matches the reference tape") {
  const Tape expected = read_tape(source_file("tests/data/tape-1970.csv"));
  const Tape tape = finished(deck_1970()).bande.tape;
  REQUIRE(tape.classes == expected.classes);
  REQUIRE(tape.counts.size() == 1920);
  for (std::size_t i = 0; i < 1920; ++i) REQUIRE(tape.counts[i] == near(expected.counts.at(i), 1e-9, 1e-9));
}

TEST_CASE("each reading and mechanism gives the reference totals") {
  const auto [cards, totals] = GENERATE(table<std::string, std::vector<double>>(
      {{"X=40", {10989.104, 10002.195, 8308.6999, 12847.942, 401793.98, 438976.39, 416932.03, 555883.78}},
       {"REFEED=NO", {261.70823, 21159.975, 41.567669, 21891.992, 422463.3, 462546.49, 440242.44, 587629.02}},
       {"MATES=SPECIES",
        {11599.593, 10637.618, 8707.693, 13527.593, 400651.83, 437650.29, 415639.1, 554047.47}},
       {"EGGLOSS=BALANCED", {46296.601, 0, 44582.744, 0, 2344878.4, 2227358.3, 1671081, 1762108.2}},
       {"GAMMAH=PRODUCT",
        {10949.388, 10044.183, 8294.1713, 12858.18, 398550.3, 437897.54, 415790.3, 556057.58}},
       {"X=400", {199420.81, 0, 199420.79, 0.018314471, 1217374, 1124452.6, 1060005.5, 991850.64}},
       {"LETHAL=AVOID CCLOT=8",
        {11379.199, 9612.1981, 8429.1239, 12726.639, 404844.16, 438680.13, 416646.29, 555457.93}},
       {"SPLIT=EXTERIOR",
        {12224.657, 9035.6213, 9130.1549, 12456.816, 467214.78, 485688.9, 426150.11, 554628.61}},
       {"CHOICE=NO",
        {11921.317, 9125.1042, 8756.4523, 12474.905, 406619.34, 448530.42, 429520.59, 593426.48}},
       {"HUNGER=NO", {22922.8, 0, 22695.822, 0, 365631.65, 397764.42, 376398.08, 500381}},
       {"SATIETY=NO",
        {10987.057, 10004.242, 8307.5075, 12849.134, 401743.46, 438922.37, 416881.39, 555817.53}},
       {"COURTSHIP=NO", {117175.85, 0, 131673.89, 0, 19312709, 24278331, 26768815, 98860049}},
       {"EGGRAIDS=NO", {49912.062, 0, 47887.514, 0, 2620944.1, 2471897.3, 1838012.8, 1895632.4}},
       {"YOUNGHUNT=NO",
        {11286.064, 9770.1774, 8499.0065, 12742.671, 406377.7, 445419.72, 422522.75, 567963.4}}}));
  CAPTURE(cards);
  const Common common = finished(deck_from(cards));
  for (std::size_t c = 0; c < 8; ++c) CHECK(common.adults.total[c] == near(totals[c], 1e-7));
}

TEST_CASE("a cycle starts from the last one's totals, and G passes 1e8 in cycle 6") {
  const Tape tape = finished(deck_from("CYCLES=6")).bande.tape;
  CHECK(tape.adults(30, 4) == near(tape.adults(29, 4)));
  CHECK(tape.adults(149, 7) < 1e8);
  CHECK(tape.adults(179, 7) > 1e8);
}

TEST_CASE("a lethal climate stops the run, with only the stages reached on the tape") {
  const Common early = finished(deck_from("CCLTT=15.5 C=0"));  // the exterior is 16 degrees at K = 13
  CHECK(early.clock.stop.time == 13);
  CHECK(early.bande.tape.steps() == 12);
  CHECK(std::isnan(early.bande.tape.at(0, 0, Stage::young, 0)));
  const Common late = finished(deck_from("CCLOT=6.5"));
  CHECK(late.bande.tape.steps() == 29);
  CHECK(late.bande.tape.at(20, 0, Stage::young, 4) > 0);
  CHECK(finished(deck_from("CCLOT=12 LETHAL=AVOID")).bande.tape.adults(0, 4) == 0);
}

TEST_CASE("an overflow is a stop, never a wrong number") {
  const Common common = finished(
      deck_from(GENERATE("CYCLES=200", "X=1E300", "DA=1E308", "OC=1E308", "JJ=1E-308", "U1=1E-308")));
  CHECK(common.clock.stop.reason == StopReason::overflow);
  CHECK(std::ranges::none_of(common.bande.tape.counts, [](double count) { return std::isinf(count); }));
}

TEST_CASE("property: counts stay finite and not negative") {
  for_random_decks([](const Deck& deck) {
    const Common common = finished(deck);
    RC_ASSERT(common.clock.stop.reason != StopReason::overflow);
    for (const double count : common.bande.tape.counts)
      RC_ASSERT((std::isfinite(count) && count >= 0) || (std::isnan(count) && common.clock.stop));
  });
}

TEST_CASE("property: distribution and feeding conserve animals, and nobody eats past PRGX") {
  for_random_decks([](Deck deck) {
    for (const std::size_t fed : {0U, 2U}) deck.classes[fed + 1].m = deck.classes[fed].m;
    Common common(deck);
    Inspector inspector;
    common.printer = &inspector;
    run_phases(common);
  });
}

TEST_CASE("property: punch then run gives the same tape") {
  for_random_decks(
      [](const Deck& deck) { RC_ASSERT(same_counts(finished(deck_from(punch(deck))), finished(deck))); });
}

TEST_CASE("property: a reused Common gives what a new one does") {
  Common reused(deck_1970());
  for_random_decks([&](const Deck& deck) {
    reused.deck = deck;
    run_phases(reused);
    RC_ASSERT(same_counts(reused, finished(deck)));
  });
}

}  // namespace tercafs::test
