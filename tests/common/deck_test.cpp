#include "common/deck/parameters.hpp"
#include "common/deck/punch.hpp"
#include "common/deck/reader.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

double value_in(const std::string& cards, const std::string& name) {
  const Deck deck = deck_from(cards);
  return ParameterIndex(deck).require(name)[0].get(deck);
}

std::string errors_in(const std::string& cards) {
  return refusal([&] { deck_from(cards); });
}

std::string untitled(Deck deck) {
  deck.title.clear();
  return punch(deck);
}

}  // namespace

TEST_CASE("every way of giving a value reads the same") {
  const std::string cards = GENERATE(
      as<std::string>{}, "VA VB\n80.5 40", "va,vb\n80.5,40", "VA;VB\n80,5;40", "VA\tVB\n8.05E1\t4.D1",
      "VA=80.5", "VA = 80,5, VB=40", "&DATA VA=80.5 /", "&DATA\n VA=80.5,\n&END", "VB VA\n2*80.5",
      "V(A)=80.5 ! fast", "DONNEES\n****\n\nVA\n80.5\nEND\nVA=1", "C     A COMMENT\nVA\nC ANOTHER\n80.5",
      "FORMAT (F7.2)\nVA\n   8050", "FORMAT (F4.0)\nVB VA\n  40\n80.5\nFORMAT *\nDA\n5",
      "\xEF\xBB\xBFVA VB\r\n80.5 40\r\n", "* \xE9t\xE9\rVA=80.5\r",
      std::string("\xFF\xFEV\0A\0=\0008\0000\0.\0005\0", 16));
  CAPTURE(cards);
  CHECK(value_in(cards, "VA") == 80.5);
  CHECK(value_in(cards, "VC") == 4);
}

TEST_CASE("C in column 1 is a herbivore or a comment, as the card shows") {
  CHECK(value_in("C E F G\n1 2 3 4", "C") == 1);
  CHECK(value_in("C = 5000", "C") == 5000);
  CHECK(value_in("C\n7", "C") == 7);
  CHECK(value_in("CYCLES=3", "CYCLES") == 3);
  CHECK(value_in("C E IS SLOWER HERE\nVE=1", "C") == 10000);
  CHECK_THAT(errors_in("C E F GG\n1 2 3 4"), Contains("test.deck:1:7: unknown name GG (did you mean G"));
}

TEST_CASE("each fault of a deck is named with its card and column") {
  const auto [cards, message] = GENERATE(
      table<std::string, std::string>({{"SALR=1", "1:1: unknown name SALR (did you mean SALA or SALB"},
                                       {"VA=1\nVA=2", "2:1: VA is given twice, first on card 1"},
                                       {"VA=1 V(A)=2", "given twice"},
                                       {"VA VB\n1", "has 2 names but this card has 1 value"},
                                       {"NA=1.5", "1:4: NA must be from 0 to 1"},
                                       {"VA=1E999", "not a finite number"},
                                       {"VA=nan", "not a finite number"},
                                       {"K1=2.5", "whole number"},
                                       {"ANRHO=60.5", "whole number"},
                                       {"U1=0", "above 0"},
                                       {"K2=4", "K1 = 5 must be below K2 = 4"},
                                       {"ANLOT=20", "must be below ANLTT"},
                                       {"CCRLMI=81", "at most CCRLMX"},
                                       {"CCREMI=81", "at most CCRELM"},
                                       {"CCREMI=0", "above 0"},
                                       {"", "empty"},
                                       {"* only this", "empty"},
                                       {std::string("VA=1\0\1\2", 7), "binary"},
                                       {"U1=900,000", "ambiguous"},
                                       {"VA VB\n1,5,2", "ambiguous"},
                                       {"K ZET\n5 7\n5 8", "K must increase"},
                                       {"VA\n1\n2", "one value card too many"},
                                       {"LETHAL=MAYBE", "STOP or AVOID"},
                                       {"FORMAT (3A4)\nVA\n1", "bad FORMAT"},
                                       {"CYCLES=30000", "50 million"}}));
  CHECK_THAT(errors_in(cards), Contains(message));
}

TEST_CASE("all errors come in one pass, each with a caret") {
  CHECK_THAT(errors_in("VA=-1\nDA DB\n5 x\nQQQ=1"), Contains("test.deck:1:4:") &&
                                                        Contains("    5 x\n      ^") &&
                                                        Contains("test.deck:4:1:") && Contains("3 errors"));
}

TEST_CASE("sequence numbers are not data, and must be in order") {
  const auto card = [](const char* text, int number) {
    return fmt::format("{:<72}DECK{:04}\n", text, number);
  };
  CHECK(value_in(card("VA", 10) + card("80", 20), "VA") == 80);
  CHECK_THAT(errors_in(card("VA=1", 10) + card("VB=1", 30) + card("VC=1", 20)),
             Contains("cards 2 and 3 are out of order"));
}

TEST_CASE("the shipped 1970 deck is the built-in one") {
  CHECK(punch(read_deck(source_file("data/decks/tercafs-1970.deck")).deck) == punch(deck_1970()));
}

TEST_CASE("punched cards are 80 columns wide and keep a long title") {
  Deck deck = deck_1970();
  deck.title = "Un été très long, " + std::string(90, 'x') + " and its end";
  const std::string cards = punch(deck);
  for (const auto line : words(cards, "\n")) CHECK(character_count(line) == 80);
  CHECK(deck_from(cards).title == deck.title);
}

TEST_CASE("Table 1 with the faults of its scan is refused, and runs once mended") {
  const std::string scanned = R"(DONNEES
SALA SALR DA DB DC DE DF DG VA VB VC
0.50 0.70 5.00 10.00 1.00 1.50 2.00 2.50 100.00 40.00 4.00
VE VF VG NA NB NC NE NF NG TRA TRB
3.20 2.00 1.00 0.50 0.50 0.50 0.50 0.50 0.10 0.20
TRC TRE TRF TRG OTRAM OTRAS OTRBN OTRBS OTRC OTRE
0.20 0.40 0.50 0.60 100.00 100.00 100.00 100.00 1000.00 1000.00 1000.00
OTRG OAN OAS OBN OBS OC OE OF OG OZA OZB
4000.00 300.00 300.00 300.00 300.00 3000.00 3000.00 3000.00 3000.00 10.00 10.00
DZC DZF DZE DZG POAN POAS POBN POBS POC POF POF
10.00 10.00 10.00 10.00 50.00 50.00 50.00 50.00 50.00 50.00 75.00
POG RE PP GAMJA GAMJB GAMJC GAMJE GAMJF GAMJG JJ EPSJA
150.00 20.00 0.50 10.00 10.00 10.00 10.00 10.00 10.00 10.00 0.20
EPSJB
0.20
I1 K1 K2 K3 K4 K5
30 5 10 15 20 25
      Y      X      UI
      10000.000      40.000  900000000.000
PRGXAN PRGXAS PRGXBN PRGXBS
1.00 1.00 1.00 1.00
*****
)";
  const std::string errors = errors_in(scanned);
  for (const char* hint : {"SALR (did you mean SALB?", "OTRAM (did you mean OTRAN?", "OZA (did you mean DZA?",
                           "OZB (did you mean DZB?", "RE (did you mean BE?", "UI (did you mean U1?",
                           "POF is given twice, first on card 10 (did you mean POE?", "is OTRF missing?",
                           "11 names but this card has 10 values"})
    CHECK_THAT(errors, Contains(hint));
  std::string mended = scanned;
  for (const auto& [from, to] : std::vector<std::array<const char*, 2>>{{"SALR", "SALB"},
                                                                        {"OTRAM", "OTRAN"},
                                                                        {"OZ", "DZ"},
                                                                        {" RE ", " BE "},
                                                                        {"UI", "U1"},
                                                                        {"POF POF", "POE POF"},
                                                                        {"OTRE", "OTRE OTRF"},
                                                                        {"0.50 0.10", "0.50 0.50 0.10"}})
    mended = replace_all(mended, from, to);
  CHECK(untitled(deck_from(mended)) == untitled(deck_1970()));
}

TEST_CASE("a value that a deck only repeats keeps its origin") {
  const auto origin_in = [](const std::string& cards, const char* name) {
    const Deck deck = deck_from(cards);
    return ParameterIndex(deck).require(name)[0].origin(deck);
  };
  CHECK(origin_in("VB=40", "VB") == Origin::table1);
  CHECK(origin_in("VB=40.0000001", "VB") == Origin::deck);
  CHECK(origin_in("ANLOT=5", "ANLOT") == Origin::assumed);
  CHECK(origin_in("ZET=7", "ZET") == Origin::deck);
  CHECK(origin_in("CARNIVORES FOX LIKE B\nV(FOX)=40", "V(FOX)") == Origin::assumed);
  CHECK(origin_in("CARNIVORES A LIKE B", "VA") == Origin::deck);
  CHECK(deck_from("VB=40").origins.contains("VB"));

  const Deck punched = deck_from(punch(deck_1970()));
  for (const Parameter& parameter : all_parameters(punched))
    CHECK(parameter.origin(punched) == parameter.origin(deck_1970()));
}

}  // namespace tercafs::test
