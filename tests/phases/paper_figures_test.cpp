#include <algorithm>
#include <cmath>

#include "common/deck/parameters.hpp"
#include "phases/paper_names.hpp"
#include "phases/pp7_benson/pp7.hpp"
#include "phases/pp7_benson/totals.hpp"
#include "phases/run.hpp"
#include "phases/run_report.hpp"
#include "plots/callouts.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

Tape tape_of_cards(const std::string& cards) {
  Common common(deck_from(cards));
  run_phases(common);
  return common.bande.tape;
}

}  // namespace

TEST_CASE("the pen draws one graph a zone, up to the largest count of the reference tape", "[paper]") {
  const auto counts = Sandbox().column(source_file("tests/data/tape-1970.csv"), "count");
  const auto figures = pp7(tape_of_cards("X=40"), "", true);
  REQUIRE(figures.size() == 2);
  for (const Figure& figure : figures) {
    REQUIRE(figure.panels.size() == 1);
    CHECK(figure.panels[0].lines.size() == 32);
    CHECK(!figure.panels[0].y.log);
    CHECK(figure.panels[0].y.high.value_or(0) == near(std::ranges::max(counts), 1e-9));
  }
}

TEST_CASE("names keep clear of every curve and of each other", "[paper]") {
  std::vector<NamedCurve> fan;
  for (int i = 0; i < 12; ++i) fan.push_back({{{0, 399}, {600, 399.0 - 12 * i}}, 60});
  const auto callouts = place_callouts(fan, 600, 400);
  std::vector<Point> centres;
  for (const auto& callout : callouts) {
    REQUIRE(callout);
    const auto [x, y] = callout.value_or(Callout{}).centre;
    // A line of the fan crosses a box if it is below the top at the left and above the bottom at the right.
    for (int i = 0; i < 12; ++i)
      CHECK((399 - 12 * i * (x - 30) / 600 < y - 7 || 399 - 12 * i * (x + 30) / 600 > y + 7));
    for (const Point& other : centres) CHECK((std::abs(other[0] - x) > 60 || std::abs(other[1] - y) > 14));
    centres.push_back({x, y});
  }
}

TEST_CASE("a report opens with the totals, in which no brood grows", "[paper]") {
  Report report;
  open_with_totals(report, tape_of_cards("X=40"));
  CHECK_THAT(report.opening, Contains("from 40,000 to 42,148") && Contains("from 1,600,000 to 1,813,586"));
  const auto& panels = report.figures.at(0).panels;
  REQUIRE(panels.size() == 4);
  CHECK(panels[1].lines.at(3).y.back() == near(555883.78, 1e-7));
  for (const Panel& brood : {panels[2], panels[3]})
    for (const Line& line : brood.lines)
      for (std::size_t k = 15; k < 24; ++k) CHECK(line.y[k] < line.y[k - 1]);
}

TEST_CASE("hunger kills no carnivore of the built-in deck, and the report says so", "[paper]") {
  Report report;
  open_with_totals(report, tape_of_cards("C=0 E=0 F=0 G=0"));
  CHECK_THAT(report.opening, Contains("from 40,000 to 43,464"));
  CHECK_THAT(hunger_note(deck_1970()), Contains("Hunger kills no"));
  CHECK(hunger_note(deck_from("MBS=0.01")).empty());
}

TEST_CASE("every name in the paper's glossary is an input or is explained", "[paper]") {
  const ParameterIndex index(deck_1970());
  const std::string glossary = contents(source_file("tests/data/glossary-1970.txt"));
  for (const std::string_view name : words(glossary, " \n")) {
    INFO(name);
    CHECK((!index.find(name).empty() ||
           std::ranges::any_of(paper_names(), [&](const PaperName& old) { return old.name == name; })));
  }
  for (const PaperName& old : paper_names()) REQUIRE((old.meaning + old.now).find('<') == std::string::npos);
  CHECK_THAT(Sandbox().ok("for name in zean ACCAN AMAX TMOY; do tercafs explain $name; done"),
             Contains("zone exterior, stage adult and population AN") && Contains("RPARTI"));
}

TEST_CASE("every figure of a run, and of a tape alone, says that it is a reconstruction", "[paper]") {
  const Sandbox box;
  box.ok(
      "tercafs run data/decks/tercafs-1970.deck --style benson --out a; cp a/tape.csv .; "
      "tercafs plot tape.csv --out b");
  CHECK(box.ok("grep -l 'A reconstruction, not a 1970 result' a/*.svg b/*.svg | wc -l") == "12\n");
  const std::string page = box.read("a/report.html");
  CHECK(page.find("This report follows") < page.find("All zones together"));
  CHECK(page.find("All zones together") < page.find("<table"));
}

}  // namespace tercafs::test
