#include <sstream>

#include "common/deck/climate_table.hpp"
#include "common/deck/glossary.hpp"
#include "common/io/csv.hpp"
#include "common/tape_file.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("a table reads the same however it was saved") {
  const std::string text = GENERATE(
      as<std::string>{}, "t,hare,lynx\n1,30.5,4\n2,1200,\n3,70.25,9.5\n",
      "T;Hare;Lynx\r\n1;30,5;4\r\n2;1200;\r\n3;70,25;9,5\r\n",
      "\xEF\xBB\xBF\"t\",\"hare\",\"lynx\"\n\"1\",\"30,5\",\"4\"\n\"2\",\"1200\",\"NA\"\n\"3\",\"70,25\",\"9,"
      "5\"",
      "t\thare\tlynx\n1\t30.5\t4\n2\t1.2e3\t\n3\t70.25\t9.5",
      "  t   hare  lynx\n  1   30,5     4\n  2   1200    NA\n  3  70,25   9,5\n",
      "# pelts\n# t hare lynx\n1 30.5 4\n# a gap\n2 1200 nan\n3 70.25 9.5",
      "Pelts, 1 to 3,,\n,,\nt,hare,lynx\n(year),(n),(n)\n1,30.5,4\n2,\"1,200\",\n3,70.25,9.5\n,,\nSource: a "
      "book,,",
      "sep=;\nt;hare;lynx;\n1;30,5;4;\n2;1 200;#N/A;\n3;70,25;9,5;",
      "\"\",\"t\",\"hare\",\"lynx\"\n\"1\",1,30.5,4\n\"2\",2,1200,NA\n\"3\",3,70.25,9.5",
      "t,hare,lynx\n1,30.5,4\n2,1200\n3,70.25,9.5",
      "Comptage d'\xE9t\xE9\rt, hare, lynx\r1, 30.5, 4\r2, 1200, -\r3, 70.25, 9.5\r");
  CAPTURE(text);
  const Table table = parse_table(text, "t.csv");
  REQUIRE(upper(join(table.column_names())) == "T, HARE, LYNX");
  CHECK(table.numbers(0) == std::vector{1.0, 2.0, 3.0});
  CHECK(table.numbers(1) == std::vector{30.5, 1200.0, 70.25});
  CHECK(std::isnan(table.numbers(2)[1]));
  CHECK(table.numbers(2)[2] == 9.5);
}

TEST_CASE("a label that starts with a comment's mark does not lose its rows in silence") {
  const auto counts = [](const std::string& rows, std::size_t warnings) {
    const Table table = parse_table("tank,day,n\n" + rows, "t.csv");
    CHECK(table.warnings.size() == warnings);
    return table.numbers(2);
  };
  CHECK(counts("#1,0,5\n#1,1,6\n#2,0,7", 0) == std::vector{5.0, 6.0, 7.0});
  CHECK(counts("\"#2\",0,5\ncontrol,0,6\n#3 (new),0,7\n#4 was lost", 0) == std::vector{5.0, 6.0, 7.0});
  CHECK(counts("a,0,5\na,1,6\n*b,0,7", 1) == std::vector{5.0, 6.0});

  // These rows were struck out.
  CHECK(counts("1,0,5\n#1,1,60\n#2,0,70\n1,2,7", 0) == std::vector{5.0, 7.0});
  CHECK(counts("2a,0,5\n#2a,1,60\n# 2a,1,60\n2a,2,7", 0) == std::vector{5.0, 7.0});
}

TEST_CASE("a doubtful or damaged table is refused with its line") {
  const auto [text, message] = GENERATE(table<std::string, std::string>(
      {{"t\tn\n1\t1,200\n2\t3,400", "t.csv:2:3: '1,200' is ambiguous"},
       {"t,n\n1,5\n2,abc\n3,7", "t.csv:3:3: 'abc' in column n is not a finite number"},
       {"n,t\n#DIV/0!,1\n6,2\n#REF!,3\n7,4", "t.csv:2:1: '#DIV/0!'"},
       {"t,n\n1,5x\n2,6\n3,7", "t.csv:2:3: '5x'"},
       {"t,n\n1,5\n2,6\n3,oops", "t.csv:4:3: 'oops'"},
       {"t,n\n1,5,5\n2,6,5", "header has 2 names but the rows have 3"},
       {"t,n\n1,5\n2,6,5\n3,7", "t.csv:3:1: this row has 3 cells"},
       {"t a b\n1 2 3\n2 3\n3 4 5", "write NA"},
       {"words only", "no rows of numbers"},
       {"day,n\nD0,10\nD7,20", "t.csv:2:1: found no rows of numbers, since 'D0'"},
       {"day;cover\n0;10%\n7;20%", "t.csv:2:3: found no rows of numbers, since '10%'"},
       {"t;n\n1;1,5\n2;2,5\n3;3.5", "decimal mark"},
       {"PK\3\4....", "workbook"}}));
  CHECK_THAT(refusal([source = text] {
               const Table read = parse_table(source, "t.csv");
               return read.numbers(0).size() + read.numbers(1).size();
             }),
             Contains(message));
}

TEST_CASE("a climate table replaces the columns it has, in order of K") {
  Deck deck = deck_1970();
  const Strings warnings = apply_climate(deck, parse_table("zet;k\n9,5;21\n7,5;1\n", "c.csv"));
  CHECK(deck.zones[0].temperature.at(2, 11, 30) == 8.5);
  CHECK(deck.zones[1].has_climate_of(deck_1970().zones[1]));
  CHECK_THAT(warnings.at(0), Contains("ZERH"));
  const auto errors = [&](const char* text) {
    return refusal([&] { apply_climate(deck, parse_table(text, "c.csv")); });
  };
  CHECK_THAT(errors("k,zerh\n1,50\n2,101"), Contains("c.csv:3: ZERH must be from 0 to 100"));
  CHECK_THAT(errors("k,zet,zerhh\n1,5,50"), Contains("did you mean ZERH"));
  CHECK_THAT(errors("k,zet\n1,5\n1,6"), Contains("given twice"));
}

TEST_CASE("a climate longer than a cycle runs on across cycles") {
  const ClimateSeries series{{1, 61}, {0, 60}};
  CHECK(series.at(2, 5, 30) == 34);
  CHECK(series.at(4, 1, 30) == 60);
}

TEST_CASE("CSV text cannot become a formula, and numbers read back exactly") {
  CHECK(Csv({"=1+1", "@x", " -2", "a,\"b\""}).str() == "'=1+1,'@x,' -2,\"a,\"\"b\"\"\"\n");
  CHECK(Csv().number(0.1 + 0.2).number(-0.0).str() == "0.30000000000000004,0,");
}

TEST_CASE("a damaged tape is refused with its line") {
  const auto errors = [](const std::string& rows) {
    std::istringstream text("cycle,k,zone,stage,population,count\n" + rows);
    return refusal([&] { parse_tape(text, "tape"); });
  };
  CHECK(errors("1,1,deep,adult,C,5\n") == "no error");
  CHECK_THAT(errors("1,1,deep,adult,C,-5\n"), Contains("tape:2: count must be"));
  CHECK_THAT(errors("1,1,deep,adult,C,5\n1,1,deep,adult,C,5\n"),
             Contains("tape:3: this count is given twice"));
  CHECK_THAT(errors("1,2,deep,adult,C,5\n"), Contains("k 1 is missing"));
  CHECK_THAT(errors("9999,99999,deep,adult,C,5\n"), Contains("50 million"));
}

}  // namespace tercafs::test
