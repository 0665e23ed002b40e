#include "common/deck/parameters.hpp"
#include "common/deck/punch.hpp"
#include "common/deck/reader.hpp"
#include "phases/run.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

Tape tape_of(const std::string& cards) {
  Common common(deck_from(cards));
  run_phases(common);
  REQUIRE(common.clock.stop.message.empty());
  return common.bande.tape;
}

/// The shares of herbivore C at the first step.
std::vector<double> shares_of(const std::string& cards) {
  const Tape tape = tape_of(cards);
  std::vector<double> shares;
  for (std::size_t zone = 0; zone < tape.zones.size(); ++zone)
    shares.push_back(tape.at(0, zone, Stage::adult, 4) / 400000);
  return shares;
}

}  // namespace

TEST_CASE("the 1970 model, declared with the new cards, gives the 1970 tape") {
  const std::string cards =
      GENERATE("CARNIVORES A, B\nHERBIVORES C E\nHERBIVORES F G\nZONES EXTERIOR DEEP",
               "HASSELL(A)=0 HASSELL(B)=0 AREA(DEEP)=9E8 PLANTS=NO", "DIET A: A B C E F G",
               "CARNIVORES FOX LIKE A, OWL LIKE B\nHERBIVORES W LIKE C, X LIKE E, Y LIKE F, Z LIKE G\nZONES "
               "TOP LIKE EXTERIOR, LOW LIKE DEEP",
               "PLANTS=YES PCAP(DEEP)=1E12 PCAP(EXTERIOR)=1E12");
  CAPTURE(cards);
  CHECK(tape_of(cards).counts == tape_of("X=40").counts);
}

TEST_CASE("splitting a herbivore into two identical halves leaves predation before K1 unchanged") {
  const std::string factor = GENERATE("X=40", "X=400");  // the second satiates
  const Tape whole = tape_of(factor);
  const Tape split = tape_of("HERBIVORES C E F G C2 LIKE C\nC=5000 " + factor);
  for (std::size_t step = 0; step < 5; ++step) {
    CHECK(split.adults(step, 4) + split.adults(step, 8) == near(whole.adults(step, 4)));
    CHECK(split.adults(step, 0) == near(whole.adults(step, 0)));
  }
}

TEST_CASE("neighbouring zones share as two zones alone would") {
  CHECK(shares_of("ZONES P Q R S") == std::vector{0.25, 0.25, 0.25, 0.25});
  CHECK(shares_of("ZONES ONLY") == std::vector{1.0});
  const std::string p = " T(P)=8 RH(P)=85";
  const std::string q = " T(Q)=12 RH(Q)=70";
  const std::string r = " T(R)=16 RH(R)=90";
  const auto chain = shares_of("ZONES P Q R\n" + p + q + r);
  const auto ratio = [](const std::vector<double>& shares, std::size_t i) {
    return shares[i] / shares[i + 1];
  };
  CHECK(ratio(chain, 0) == near(ratio(shares_of("ZONES P Q\n" + p + q), 0)));
  CHECK(ratio(chain, 1) == near(ratio(shares_of("ZONES Q R\n" + q + r), 0)));
  CHECK(chain[0] + chain[1] + chain[2] == near(1));

  const auto passed_through = shares_of("ZONES P Q R\nLETHAL=AVOID T(Q)=-9" + p + r);
  CHECK(passed_through[1] == 0);
  CHECK(passed_through[0] == near(shares_of("ZONES P R\n" + p + r)[0]));
  // Q lies so near C's limits that it loses outright to both neighbours, which then share alike.
  CHECK(shares_of("ZONES P Q R\nLETHAL=AVOID T(P)=4.1 RH(P)=30.2 T(Q)=4 RH(Q)=30 T(R)=4.1 RH(R)=30.2") ==
        std::vector{0.5, 0.0, 0.5});
}

TEST_CASE("interference, area and diet change encounters as stated") {
  const std::string world =
      "CARNIVORES A\nHERBIVORES C\nZONES Z\nX=1 U1=1E6 Y=1E300 VC=0 AN=60 AS=40 C=1000 ";
  const auto eaten = [&](const std::string& cards) { return 1000 - tape_of(world + cards).adults(1, 2); };
  CHECK(eaten("") == near(48));  // (60 * 600 + 40 * 300) * 1000 / 1e6
  CHECK(eaten("HASSELL(A)=0.5") == near(4.8));
  CHECK(eaten("AREA(Z)=4E6") == near(12));
  CHECK(eaten("\nDIET A NONE") == 0);
  const Tape picky = tape_of("DIET A: C\nDIET B: C\nY=1E300");
  CHECK(picky.adults(23, 5) == near(400000));
  CHECK(picky.at(18, 0, Stage::egg_open, 5) == picky.at(14, 0, Stage::egg_open, 5));
}

TEST_CASE("plants grow logistically, and herbivores that go short die faster") {
  const std::string world =
      "CARNIVORES NONE\nHERBIVORES C\nZONES Z\nX=1 Y=1E300 PLANTS=YES PCAP(Z)=1000 PRATE(Z)=0.2 ";
  const Tape ungrazed = tape_of(world + "C=0 PSTART(Z)=0.01 CYCLES=2");
  CHECK(ungrazed.plants[29] == near(1000 / (1 + 99 * std::exp(-0.2 * 29))));
  CHECK(ungrazed.plants[30] == ungrazed.plants[29]);
  const Tape crowded = tape_of(world + "C=1200");  // 900 rations stand above the roots
  CHECK(crowded.adults(1, 0) == near(1200 * (1 - 0.2 * 0.25)));
  CHECK(crowded.plants[1] == near(1000 / (1 + 9 * std::exp(-0.2))));
}

TEST_CASE("LIKE hands on the deck's own values, and punch keeps every new card") {
  const Deck deck = deck_from(
      "CARNIVORES CUB LIKE FOX, FOX LIKE B\nDIET FOX: C\nD(FOX)=7 V(CUB)=3 O(FOX)=5 O(FOX_FED)=6 "
      "HASSELL(FOX)=0.1 GRAZE(C)=2\nZONES A, B LIKE A\nT(A)=11");
  const auto value = [&](const char* name) { return ParameterIndex(deck).require(name)[0]; };
  CHECK(value("D(CUB)").get(deck) == 7);
  CHECK(value("V(CUB)").get(deck) == 3);
  CHECK(value("O(CUB_FED)").get(deck) == 6);
  CHECK(value("O(CUB_UNDERFED)").get(deck) == 5);
  CHECK(value("SAL(CUB)").get(deck) == 0.7);
  CHECK(value("SAL(CUB)").origin(deck) == Origin::assumed);
  CHECK(value("T(B)").get(deck) == 11);
  CHECK(!deck.eats(0, 5));
  CHECK(punch(deck_from(punch(deck))) == punch(deck));
  CHECK(tape_of(punch(deck)).counts == tape_of(punch(deck_from(punch(deck)))).counts);
}

TEST_CASE("faults in the new cards are named") {
  const auto [cards, message] = GENERATE(
      table<std::string, std::string>({{"HERBIVORES X X", "1:14: X is declared twice"},
                                       {"CARNIVORES C", "herbivore of 1970"},
                                       {"HERBIVORES X LIKE Y, Y LIKE X", "LIKE itself"},
                                       {"HERBIVORES X LIKE A", "none of that name and kind"},
                                       {"ZONES", "one or more names"},
                                       {"ZONES 1ST", "a name is a letter"},
                                       {"HERBIVORES X LIKE", "LIKE stands between"},
                                       {"DIET C: A", "expected a carnivore"},
                                       {"DIET A: CC", "unknown species CC"},
                                       {"CARNIVORES FOX\nDA=1", "unknown name DA"},
                                       {"HASSELL(A)=2", "from 0 to 1"},
                                       {"HERBIVORES X, Y LIKE X\nLOT(X)=20 LTT(Y)=10", "must be below"}}));
  CHECK_THAT(refusal([source = cards] { deck_from(source); }), Contains(message));
}

TEST_CASE("the long run keeps all four species alive and bounded for 200 cycles") {
  const Tape tape = tape_of(contents(source_file("data/decks/long-run.deck")));
  REQUIRE(tape.steps() == 6000);
  for (std::size_t step = 0; step < 6000; step += 7)
    for (const double count : {tape.adults(step, 0) + tape.adults(step, 1), tape.adults(step, 2),
                               tape.adults(step, 3), tape.adults(step, 4)})
      REQUIRE((count > 5e3 && count < 5e7));
}

TEST_CASE("every command works with the new cards, and the listing says it goes beyond 1970") {
  const Sandbox box;
  box.ok(R"(deck="data/decks/long-run.deck --set CYCLES=2"
            tercafs run $deck --out a; tercafs punch $deck > p.deck; tercafs run p.deck --no-plots --out b; cmp a/tape.csv b/tape.csv
            tercafs plot a/tape.csv --out c; cmp a/figure3.svg c/figure3.svg; tercafs audit $deck --out d
            tercafs sweep $deck --vary 'HASSELL(FOX)=0.04,0.1' --vary 'PCAP(WOOD)=5E6,1E7' --out e
            (echo step,hare; awk -F, '$1==1 && $4=="adult" && $5=="HARE" {n[$2]+=$6} END {for (k in n) printf "%d,%.17g\n", k, n[k]}' a/tape.csv) > hares.csv
            tercafs fit $deck hares.csv --set 'HASSELL(FOX)=0.2' --free 'HASSELL(FOX)' --out f)");
  CHECK_THAT(box.read("a/listing.txt"),
             Contains("GOES BEYOND 1970, WITH NAMED SPECIES, A CHAIN OF ZONES, INTERFERENCE, PLANTS"));
  const std::string listing = box.read("a/listing.txt");
  for (const auto line : words(listing, "\n")) REQUIRE(character_count(line) <= 132);
  CHECK_THAT(box.read("d/audit.csv"), Contains("PRATE(MARSH),assumed") && Contains("D(FOX),assumed"));
  CHECK(box.column("f/fit.csv", "value")[0] == near(0.04, 1e-6));
  box.ok("tercafs run --out a");
  CHECK(!box.has("a/figure3.svg"));
  CHECK_THAT(box.read("a/listing.txt"), !Contains("BEYOND"));
  box.fails(3, "tercafs run --climate data/climates/five-years.csv --set CYCLES=5 --no-plots");
  box.ok(
      "tercafs run --climate data/climates/five-years.csv --set CYCLES=5 --set LETHAL=AVOID --no-plots; grep "
      "-q '^3,30,exterior,adult,G,0$' out/run/tape.csv");
}

}  // namespace tercafs::test
