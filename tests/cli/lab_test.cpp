#define BOOST_BIND_GLOBAL_PLACEHOLDERS  // or Boost 1.74 warns of its own JSON reader
#include <boost/property_tree/json_parser.hpp>
#include <sstream>

#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

const std::string kOpeningTag = R"(<script id="opening" type="application/json">)";
const std::string kStandInPage = "<p>before</p>" + kOpeningTag + "null</script><p>after</p>";

/// A copy of the program in bin/, with a stand-in for the page in `folder`.
void lay_out_lab(const Sandbox& box, const std::string& folder = "bin/lab") {
  box.ok(R"sh(mkdir bin; cp "$(command -v tercafs)" bin)sh");
  box.write(folder + "/tercafs-lab.html", kStandInPage);
}

/// What a browser would take for the element's text, read as JSON.
boost::property_tree::ptree opening_for(const Sandbox& box, const std::string& operand) {
  box.ok("bin/tercafs lab " + operand);
  const std::string page = box.read("out/lab/tercafs-lab.html");
  const std::size_t start = page.find(kOpeningTag) + kOpeningTag.size();
  const std::size_t end = page.find('<', start);
  REQUIRE(page.substr(end) == "</script><p>after</p>");
  std::istringstream json(page.substr(start, end - start));
  boost::property_tree::ptree opening;
  read_json(json, opening);
  return opening;
}

/// Writes the opening's model and its files in the folder `handed`, as the page would.
void unpack_opening(const Sandbox& box, const boost::property_tree::ptree& opening) {
  box.write("handed/" + opening.get<std::string>("name"), opening.get<std::string>("text"));
  for (const auto& [name, text] : opening.get_child("files")) {
    CHECK(name.find('/') == std::string::npos);
    box.write("handed/" + name, text.data());
  }
}

}  // namespace

TEST_CASE("lab copies the page from a build folder or an install prefix", "[lab]") {
  const Sandbox box;
  lay_out_lab(box, GENERATE("bin/lab", "share/tercafs"));
  box.write("handout/report.html", "of a run");
  CHECK_THAT(box.ok("ln -s bin/tercafs linked; ./linked lab --out handout"),
             Contains("handout/tercafs-lab.html"));
  CHECK(box.read("handout/tercafs-lab.html") == kStandInPage);
  CHECK(box.read("handout/report.html") == "of a run");
  CHECK(box.ok("bin/tercafs lab 1970 --quiet").empty());
  CHECK(box.read("out/lab/tercafs-lab.html") == kStandInPage);
}

TEST_CASE("lab says how to build a page that is absent or damaged, and never writes over it", "[lab]") {
  const Sandbox box;
  lay_out_lab(box);
  CHECK_THAT(box.fails(2, "bin/tercafs lab lv --out bin/lab"), Contains("the lab's own page"));
  box.write("bin/lab/tercafs-lab.html", "<p>cut sh");
  CHECK_THAT(box.fails(1, "bin/tercafs lab"), Contains("damaged") && Contains("./quickstart lab"));
  CHECK_THAT(box.fails(1, "rm -r bin/lab; bin/tercafs lab"), Contains("./quickstart lab"));
  CHECK_FALSE(box.has("out"));
}

TEST_CASE("lab refuses what run and model refuse", "[lab]") {
  const Sandbox box;
  lay_out_lab(box);
  box.write("bad.deck", "VA=-1\n");
  box.write("bad.ode", "x'=a*x\n");
  CHECK(box.fails(2, "bin/tercafs lab bad.deck") == box.fails(2, "bin/tercafs run bad.deck"));
  CHECK(box.fails(2, "bin/tercafs lab bad.ode") == box.fails(2, "bin/tercafs model bad.ode"));
  CHECK_THAT(box.fails(2, "bin/tercafs lab verhulsd"), Contains("did you mean verhulst"));
  CHECK_THAT(box.fails(2, "bin/tercafs lab <(echo VA=1)"), Contains("ordinary file"));
  CHECK_FALSE(box.has("out"));
}

TEST_CASE("lab opens on a built-in model, or on a deck whose text cannot end the element", "[lab]") {
  const Sandbox box;
  lay_out_lab(box);
  const auto model = opening_for(box, "LV");
  CHECK(model.get<std::string>("kind") == "model");
  CHECK(model.get<std::string>("name") == "lv");
  CHECK(model.count("text") == 0);

  box.write("class/mine.deck", "TITLE Caf\xE9 </script><!-- \"\\\r\nVA=80\r\n");
  const auto deck = opening_for(box, "class/mine.deck");
  CHECK(deck.get<std::string>("kind") == "deck");
  CHECK(deck.get<std::string>("name") == "mine.deck");
  CHECK(deck.get<std::string>("text") == "TITLE Café </script><!-- \"\\\nVA=80\n");
}

TEST_CASE("lab takes a model's tables with it, from any folder", "[lab]") {
  const Sandbox box;
  lay_out_lab(box);
  box.write("wet/rain.csv", "t,rain\n0,2\n10,2\n");
  box.write("class/rain.csv", "t,rain\n0,5\n10,5\n");
  box.write("class/lv",
            "table a ../wet/rain.csv\ntable b \"rain.csv\" # here\nx'=a(t)\ny'=b(t)\n@ total=10\n");
  const auto opening = opening_for(box, "class/lv");
  CHECK(opening.get<std::string>("name") == "lv.ode");
  unpack_opening(box, opening);
  box.ok("rm -r wet class; tercafs model handed/lv.ode --no-plots");
  CHECK(box.column("out/model/series.csv", "x").back() == near(20, 1e-9));
  CHECK(box.column("out/model/series.csv", "y").back() == near(50, 1e-9));
}

TEST_CASE("lab takes a workbook's sheet as text", "[lab]") {
  const Sandbox box;
  lay_out_lab(box);
  box.write("m.ode", fmt::format("table a \"{}\" x=date y=cases\nx'=a(t)\n",
                                 source_file("tests/data/tables/from-1904.xlsx")));
  unpack_opening(box, opening_for(box, "m.ode"));
  box.ok("tercafs model m.ode --no-plots --out direct; tercafs model handed/m.ode --no-plots");
  CHECK(box.read("out/model/series.csv") == box.read("direct/series.csv"));
}

TEST_CASE("The help, the man page and the completion list lab", "[lab]") {
  const Sandbox box;
  CHECK_THAT(box.ok("tercafs --help"), Contains("lab [DECK|MODEL]"));
  CHECK_THAT(box.ok("tercafs manual man"), Contains(".SS \"lab [DECK|MODEL]\""));
  CHECK(box.ok(R"sh(source <(tercafs manual bash); COMP_WORDS=(tercafs la); COMP_CWORD=1; _tercafs
    echo "${COMPREPLY[*]}")sh") == "lab\n");
}

}  // namespace tercafs::test
