#include "common/range.hpp"
#include "plots/gnuplot.hpp"
#include "plots/report.hpp"
#include "plots/scale.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("any text is drawn as text") {
  const auto [text, drawn] = GENERATE(table<std::string, std::string>({{"a_b^c {x}", "a_b^c {x}"},
                                                                       {"`echo hi`", "`echo hi`"},
                                                                       {"<b>&", "&lt;b>&amp;"},
                                                                       {"it's \"so\"", "it's \"so\""},
                                                                       {"'start", "'start"},
                                                                       {"a\nb", "a b"},
                                                                       {"\xE9t\xE9", "été"},
                                                                       {"100%s @x; end\\", "100%s @x; end\\"},
                                                                       {"&#xZ;", "#xZ;"}}));
  const Panel panel{.title = text, .x = {.categories = {text}}, .lines = {{text, {0, 0.2}, {0, 1}}}};
  const std::string svg = render({.name = "f", .title = text, .panels = {panel}}, ImageFormat::svg);
  CHECK(svg.size() - replace_all(svg, drawn, "").size() == 4 * drawn.size());
  CHECK_THAT(svg, !Contains("&#xZ"));
}

TEST_CASE("a figure is drawn whatever its numbers") {
  const auto y = GENERATE(values<std::vector<double>>(
      {{0, 0}, {5, 5}, {1e-320, 2e-320}, {-1e308, 1e308}, {kMissing, kMissing}, {1, kInfinity}}));
  const bool log = GENERATE(false, true);
  CHECK_THAT(
      render({.name = "f", .panels = {{.y = {.log = log}, .lines = {{"n", {1, 2}, y}}}}}, ImageFormat::svg),
      Contains("</svg>"));
}

TEST_CASE("thinning a long line keeps its spikes") {
  Line line;
  for (int i = 0; i < 200'000; ++i) {
    line.x.push_back(i);
    line.y.push_back(i == 123'457 ? 10 : i % 2);
  }
  const auto points =
      place_line(line, Scale({}, {&line.x}, 800, 60, false), Scale({}, {&line.y}, 300, 30, false));
  CHECK(points.size() <= 4004);
  CHECK(std::ranges::max(points, {}, [](const Point& point) { return point[1]; })[1] == 1);
}

TEST_CASE("a page does not repeat its opening in the notes", "[report]") {
  Report report{.title = "T", .notes = {"First.", "Second.", "Third."}};
  report.opening = "First. Second.";
  const std::string page = report_page(report, {}, "");
  CHECK(page.find("Second.") == page.rfind("Second."));
  CHECK_THAT(page, Contains("<p>Third.</p>"));
}

}  // namespace tercafs::test
