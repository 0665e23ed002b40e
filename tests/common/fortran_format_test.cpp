#include "common/deck/fortran_format.hpp"

#include "common/deck/reader.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

std::vector<double> read_record(const std::string& format, const Strings& cards, std::size_t count) {
  std::vector<double> values;
  for (const FixedField& field : FortranFormat(format).layout(count)) {
    const std::string& card = cards.at(field.card);
    values.push_back(
        read_fixed_field(card.substr(std::min(card.size(), field.column), field.width), field).value());
  }
  return values;
}

}  // namespace

TEST_CASE("fixed fields follow FORTRAN IV") {
  CHECK(read_record("(4F7.2)", {"  12 45  2.3+2    500"}, 4) == std::vector{120.45, 230.0, 5.0, 0.0});
  CHECK(read_record("(BN,F7.2)", {"  12 45"}, 1) == std::vector{12.45});
  CHECK_THAT(parse_deck("FORMAT (F7.2)\nVA\n  12 45", "x").warnings.at(0),
             Contains("blanks after a digit are zeros"));
}

TEST_CASE("fixed fields agree with gfortran") {
  if (!have_program("gfortran")) return;
  struct Case {
    std::string format;
    Strings cards;
    std::size_t count;
  };
  const std::vector<Case> cases{{"4F7.2", {"  12 45  2.3+2    500"}, 4},
                                {"BN,3F7.2", {"  12 4512     1 E 2  "}, 3},
                                {"3F7.2", {"12     -  1.5 +.5    "}, 3},
                                {"2E10.3,D10.1", {"    125E-2    1.5D+3     15-02"}, 3},
                                {"F5.1,2(2X,F4.0)", {"  123xx  45xx 6 7", "xx   8xx9.25"}, 5},
                                {"2G8.2/F3.0", {"     314   2.5E1", "7"}, 3},
                                {"2(F3.1,2(1X,F2.0))", {"123 45 67890 12 34"}, 6},
                                {"2F6.3", {"1", "     1  1E+1"}, 4}};
  const Sandbox box;
  std::string program = "real(8) v(9)\ninteger n(3)\n";
  std::string input;
  std::vector<double> ours;
  // gfortran pads a short card with blanks that BZ leaves alone, so the cards are given their 80 columns.
  const auto add = [&](const Case& test, const char* array) {
    program += fmt::format("read(*,'(BZ,{0})') {1}(1:{2})\nprint '(ES26.17)', real({1}(1:{2}),8)\n",
                           test.format, array, test.count);
    for (const auto& card : test.cards) input += fmt::format("{:<80}\n", card);
    for (const double value : read_record("(" + test.format + ")", test.cards, test.count))
      ours.push_back(value);
  };
  for (const Case& test : cases) add(test, "v");
  add({"3I4", {"  1212   -3 "}, 3}, "n");
  box.write("peer.f90", program + "end\n");
  box.write("cards", input);
  const std::string printed = box.ok("gfortran peer.f90 -o peer && ./peer < cards");
  std::vector<double> theirs;
  for (const auto word : words(printed, " \n")) theirs.push_back(parse_number(word).value());
  CHECK(ours == theirs);
}

TEST_CASE("a blank card within a row is zeros, as in gfortran", "[deck]") {
  if (!have_program("gfortran")) return;
  const auto [format, names, cards] = GENERATE(table<std::string, std::string, std::string>(
      {{"(2F3.0/F3.0)", "K ZET ZPT", "  1  7\n\n 15  8\n 11\n 30  9\n 12\n"},
       {"(2F3.0)", "K ZET ZPT", "  1  7\n\n 15  8\n\n 30  9\n\n"},
       {"(2F3.0)", "ZET ZPT K", "  7 10\n  1\n\n 15\n  9 12\n 30\n"},
       {"(2F3.0//F3.0)", "K ZET ZPT", "  1  7\n\n 10\n 15  8\n\n 11\n 30  9\n\n 12\n"}}));
  CAPTURE(format, cards);
  const Sandbox box;
  box.write("cards", cards);
  box.write("peer.f90", fmt::format("real k, zet, zpt\ndo i = 1, 3\nread(*,'{}') {}\n"
                                    "print '(3(I0,1X))', nint(k), nint(zet), nint(zpt)\nend do\nend\n",
                                    format, replace_all(names, " ", ",")));
  const Deck deck = deck_from(fmt::format("FORMAT {}\n{}\n{}END", format, names, cards));
  const ClimateSeries& zet = deck.zones[0].temperature;
  std::string ours;
  for (std::size_t row = 0; row < zet.k.size(); ++row)
    ours += fmt::format("{} {} {}\n", zet.k[row], zet.value[row], deck.zones[1].temperature.value[row]);
  CHECK(ours == box.ok("gfortran peer.f90 -o peer && ./peer < cards"));
}

TEST_CASE("blank cards between rows are spacing, and any other is named", "[deck]") {
  const std::string head = "FORMAT (2F3.0/F3.0)\nK ZET ZPT\n";
  const LoadedDeck spaced = parse_deck(head + "\n  1  7\n 10\n\n 30  9\n 12\n\n\nVA=1", "x");
  CHECK(spaced.deck.zones[1].temperature.value == std::vector{10.0, 12.0});
  CHECK(spaced.warnings.empty());
  CHECK_THAT(parse_deck(head + "  1  7\n\n 30  9\n 12", "x").warnings.at(0),
             Contains("x:4:1: warning: under a FORMAT, this blank card is read as zeros"));
  CHECK_THAT(parse_deck("FORMAT (F3.0//F3.0)\nDA DB\n  1\n  2\n  3", "x").warnings.at(0),
             Contains("x:4:1: warning: a slash in the FORMAT skips this card"));
  CHECK(deck_from("FORMAT (F3.0)\nDA\n\nDB=1").species[0].d == 0);
  CHECK_THAT(refusal([] { deck_from("FORMAT (F3.0)\nDA DB\n\n\n  3"); }),
             Contains("one value card too many"));
}

}  // namespace tercafs::test
