#include "common/deck/reader.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("NAMELIST groups agree with gfortran", "[deck]") {
  if (!have_program("gfortran")) return;
  const Strings groups{"&DATA\n TITLE=\"Slow\", DA=4,\n/",
                       "&DATA DA=4, TITLE='it''s a/b=c! & $5', DB=3 /",
                       "&DATA TITLE=\"Slow hun\nters\" DA=4 /",
                       "&DATA TITLE=\n 'Late', DA=4 /",
                       "&DATA DB=\n 7 /",
                       "&DATA DA=4, ! soon\n DB=\n\n 7, C=8\n/",
                       "&DATA DB\n =7 /",
                       "&DATA\nC=\n8\n/",
                       "&DATA\nC\n= 8\n&END",
                       "&DATA DB=, DA=4 /",
                       "&DATA DB=\n DA=4, C=1* /",
                       "&data da=1*4, db=1.5+1 c=2Q2/",
                       "$DATA DA=4,DB=3 $END",
                       "&DATA DA=4 / the end"};
  const Sandbox box;
  box.write("peer.f90", R"(character(60) :: title = 'Tercafs'
real(8) :: da = 5, db = 10, c = 10000
namelist /data/ title, da, db, c
read(*, nml=data)
print '(A,3("|",F0.3))', trim(title), da, db, c
end
)");
  box.ok("gfortran peer.f90 -o peer");
  for (const auto& group : groups) {
    CAPTURE(group);
    box.write("cards", group + "\n");
    const Deck deck = deck_from(group);
    CHECK(fmt::format("{}|{:.3f}|{:.3f}|{:.3f}\n", deck.title.empty() ? "Tercafs" : deck.title,
                      deck.species[0].d, deck.species[1].d,
                      deck.classes[4].count) == box.ok("./peer < cards"));
  }
}

TEST_CASE("a NAMELIST group that could be misread is refused", "[deck]") {
  const auto [cards, message] = GENERATE(
      table<std::string, std::string>({{"&DATA ZET=6,9 /", "1:13: ZET takes one value but has 2"},
                                       {"&DATA\n ZET=6,9\n/", "2:8: ZET takes one value"},
                                       {"&DATA ZET=6,\n 9 /", "2:2: ZET takes one value"},
                                       {"&DATA ZET=2*6 /", "not a finite number"},
                                       {"&DATA DA=1/2 /", "1:12: a slash ends the NAMELIST group"},
                                       {"&DATA DA=4 / DB=3", "a slash ends the NAMELIST group"},
                                       {"&DATA TITLE='Slow, DA=4\n/", "1:13: this quote is never closed"},
                                       {"&DATA TITLE=Slow, DA=4 /", "TITLE takes one text in quotes"},
                                       {"&DATA QQQ=, /", "unknown name QQQ"},
                                       {"&DATA 4 /", "expected NAME=value"}}));
  CHECK_THAT(refusal([text = cards] { deck_from(text); }), Contains(message));
}

TEST_CASE("other cards keep their meaning in and after a NAMELIST group", "[deck]") {
  const Deck deck = deck_from(
      "&DATA\nTITLE Slow, it's said\nC     A COMMENT, DA=9\n* another\n MATES=\nCLASS, EGGLOSS='BALANCED',\n"
      "DA DB\n4 8\nK ZET\n1 6\n30 9\n VB=30\n/\nVA=80,5");
  CHECK(deck.title == "Slow, it's said");
  CHECK(deck.eggloss == EggLoss::balanced);
  CHECK(deck.species[0].d == 4);
  CHECK(deck.zones[0].temperature.value == std::vector{6.0, 9.0});
  CHECK(deck.species[1].v == 30);
  CHECK(deck.species[0].v == 80.5);

  CHECK(deck_from("TITLE=\"Slow\", DA=4").species[0].d == 4);
  CHECK(deck_from("TITLE \"Slow\" means VA=4").title == "\"Slow\" means VA=4");
  CHECK_THAT(parse_deck("&DATA\n TITLE=Slow, DA=4\n/", "x").warnings.at(0),
             Contains("whole card is the title"));
  CHECK_THAT(parse_deck("&DATA DB=, DA=4 /", "x").warnings.at(0), Contains("DB has no value"));
}

}  // namespace tercafs::test
