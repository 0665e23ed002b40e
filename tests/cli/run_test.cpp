#include "phases/subprograms.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("run writes its files, and run.deck repeats the run") {
  const Sandbox box;
  CHECK_THAT(box.ok("tercafs run --set va=80 --out a"), Contains("20000") && Contains("a/report.html"));
  for (const char* name :
       {"figure1.svg", "figure2.svg", "climate.svg", "preferenda.svg", "gammas.svg", "shares.svg"})
    CHECK_THAT(box.read(std::string("a/") + name), Contains("</svg>"));
  box.ok("tercafs run a/run.deck --no-plots --out b; cmp a/tape.csv b/tape.csv");
  box.ok("tercafs plot a/tape.csv --out c; cmp a/figure2.svg c/figure2.svg");
  CHECK(box.ok("cut -d, -f1-5 a/tape.csv") ==
        box.ok("cut -d, -f1-5 '" + source_file("tests/data/tape-1970.csv") + "'"));
}

TEST_CASE("the listing is 132 columns wide, and gives origins and every printing routine") {
  const Sandbox box;
  box.ok("tercafs run data/decks/satiation.deck --set VA=90 --out a");
  const std::string listing = box.read("a/listing.txt");
  for (const auto line : words(listing, "\n")) REQUIRE(character_count(line) <= 132);
  for (const char* text :
       {"VA = 90 (COMMAND LINE)", "VB = 40 (TABLE 1)", "C = 100000 (DECK)", "ANLOT = 5 (ASSUMED)"})
    CHECK_THAT(listing, Contains(text));
  for (const char* routine :
       {"COSSIN", "CALCL", "PREF", "RRPA", "GAMT", "GAMH", "TEMP", "DISTR", "RPARTI", "GLOBAL", "RESULT",
        "SATURA", "CFF", "ACCOUP", "OEUFS", "JARIAT", "BANDE", "BENSON"})
    CHECK_THAT(listing, Contains(std::string("\n") + routine));
}

TEST_CASE("a lethal run exits 3 and is marked partial until a whole run replaces it") {
  const Sandbox box;
  CHECK_THAT(box.fails(3, "tercafs run data/decks/lethal.deck --format png --out a"),
             Contains("K = 27") && Contains("LETHAL=AVOID"));
  CHECK(box.column("a/tape.csv", "k").back() == 26);
  CHECK(box.has("a/tape.PARTIAL.txt"));
  box.ok("tercafs run data/decks/lethal.deck --set LETHAL=AVOID --no-plots --out a");
  CHECK(box.ok("ls -A a") == "flows.csv\nlisting.txt\nrun.deck\ntape.csv\n");
  CHECK_THAT(box.fails(3, "tercafs run --set ZET=-5 --out b"), Contains("K = 1 "));
}

TEST_CASE("gnuplot missing or failing is exit 1, with the tape kept and no old figure") {
  const Sandbox box;
  box.ok("tercafs run --out a; mkdir bin; ln -s \"$(command -v tercafs)\" bin");
  CHECK_THAT(box.fails(1, "PATH=$PWD/bin tercafs run --out a"),
             Contains("cannot run gnuplot") && Contains("tape.csv"));
  CHECK(box.ok("ls -A a") == "flows.csv\nlisting.txt\nrun.deck\ntape.csv\n");
  box.write("bin/gnuplot", "#!/bin/sh\necho half a figure; echo broken >&2; exit 1\n");
  CHECK_THAT(box.fails(1, "chmod +x bin/gnuplot; PATH=$PWD/bin tercafs run --out a"),
             Contains("gnuplot failed") && Contains("broken"));
  CHECK(box.ok("ls -A a") == "flows.csv\nlisting.txt\nrun.deck\ntape.csv\n");
}

TEST_CASE("a title or a folder is only ever text") {
  const Sandbox box;
  box.write("odd.deck", "TITLE it's \"a_b\" `touch ran` <b>\n");
  box.ok(R"(tercafs run odd.deck --out '|a'\''b "c" `touch ran` <b>'; mv \|* a)");
  CHECK(!box.has("ran"));
  CHECK_THAT(box.read("a/figure1.svg"), Contains("it's \"a_b\" `touch ran` &lt;b>"));
  CHECK_THAT(box.read("a/report.html"), !Contains("<b>"));
}

TEST_CASE("bad usage is exit 2 and writes nothing") {
  const auto [line, message] =
      GENERATE(table<std::string, std::string>({{"rnu", "unknown command"},
                                                {"run --sett X=1", "did you mean --set"},
                                                {"run --set X", "NAME=VALUE"},
                                                {"run --set VAA=1", "did you mean VA"},
                                                {"run --set K1=12", "must be below K2"},
                                                {"run --format jpg", "svg, png, pdf"},
                                                {"run none.deck", "cannot read this deck"},
                                                {"run data", "folder"},
                                                {"check", "DECK is missing"},
                                                {"run a b", "too many"},
                                                {"plot data/decks/lethal.deck", "not a tape"},
                                                {"explain TETAA", "TETA"},
                                                {"run --out", "out"}}));
  const Sandbox box;
  CHECK_THAT(box.fails(2, "tercafs " + line), Contains(message));
  CHECK(!box.has("out"));
}

TEST_CASE("the example decks show what they say") {
  const Sandbox box;
  const auto count = [&](const std::string& deck, const std::string& row) {
    return std::stod(box.ok(fmt::format(
        "tercafs run data/decks/{}.deck --no-plots --quiet; grep ^1,{}, out/run/tape.csv | cut -d, -f6", deck,
        row)));
  };
  CHECK(count("satiation", "30,deep,adult,AS") == 0);
  CHECK(count("gamma-conflict", "1,exterior,adult,C") > 200000);  // of 400,000
  CHECK(count("gamma-conflict", "1,exterior,adult,E") < 200000);
  CHECK(count("burrows", "20,deep,young,E") > 5 * count("burrows", "20,deep,young,C"));
}

TEST_CASE("explain knows parameters, readings and all 35 subprograms, and each is a function") {
  const Sandbox box;
  CHECK_THAT(box.ok("tercafs explain otrg"), Contains("OTRG=4000") && Contains("Table 1"));
  CHECK_THAT(box.ok("tercafs explain eggloss"), Contains("PRINTED or BALANCED"));
  for (const Subprogram& routine : subprograms()) {
    CHECK_THAT(box.ok(fmt::format("tercafs explain {}", routine.name)),
               Contains(std::string(routine.folder)));
    box.ok(fmt::format("grep -q ' {}(' '{}'/{}/*.hpp", lower(routine.name), source_file("phases"),
                       routine.folder));
  }
}

TEST_CASE("the generated pages of the manual are current") {
  const Sandbox box;
  for (const std::string page : {"parameters", "subprograms"})
    CHECK(box.ok("tercafs manual " + page) == contents(source_file("docs/" + page + ".md")));
}

}  // namespace tercafs::test
