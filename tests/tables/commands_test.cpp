#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

std::string table_case(const std::string& name) {
  return " '" + source_file("tests/data/tables/" + name) + "' ";
}

/// A parameter's value in each group of fit.csv.
std::vector<double> fitted_values_of(const Sandbox& box, const std::string& name) {
  const auto lines = box.read("out/fit/fit.csv");
  std::vector<double> values;
  for (const auto line : words(lines, "\n")) {
    const auto cells = split(line, ',');
    if (const auto at = std::ranges::find(cells, name); at != cells.end())
      values.push_back(parse_number(at[1]).value());
  }
  return values;
}

}  // namespace

TEST_CASE("fit and compare read untidy tables", "[tables]") {
  const Sandbox box;
  const std::string fit = "tercafs fit --no-plots ";
  CHECK_THAT(box.ok("tercafs compare --no-plots" + table_case("tidy.csv")), Contains("predator + prey"));
  CHECK_THAT(box.ok(fit + "verhulst" + table_case("dates.csv")), Contains("days from 2024-02-27"));

  CHECK_THAT(box.fails(2, fit + "verhulst" + table_case("dot-thousands.csv")),
             Contains("'1.350' is ambiguous"));
  CHECK(read_table(source_file("tests/data/tables/dot-thousands.csv"), DecimalMark::comma).numbers(1)[4] ==
        1350);

  box.ok(fit + "verhulst --map n=A1" + table_case("plate-reader.csv"));
  CHECK(fitted_values_of(box, "a").at(0) == near(0.4, 1e-3));
  CHECK(fitted_values_of(box, "b").at(0) == near(0.4, 1e-3));

  box.ok("tercafs compare --no-plots --map x=hare" + table_case("quoted-breaks.csv"));
  CHECK_THAT(box.read("out/compare/compare.csv"), Contains("hare (thousands),7,"));
}

TEST_CASE("each group is fitted as it would be alone, and one that fails loses no other", "[tables]") {
  const Sandbox box;
  box.write("t.csv",
            "pond,t,n\na,0,1\na,1,2\na,2,4\na,3,8\nb,0,5\n\"c, =1\",0,1\n\"c, =1\",1,3\n\"c, =1\",2,9.5\n");
  const std::string fit = "tercafs fit malthus t.csv --no-plots ";
  CHECK_THAT(box.fails(3, fit + "--by pond --threads 3"), Contains("pond=b is left out"));
  CHECK(fitted_values_of(box, "lambda").at(0) == near(std::log(2.0), 1e-6));
  const std::string together = box.read("out/fit/fit.csv");

  box.ok(fit + "--where 'pond=c, =1'");
  const std::string alone = box.read("out/fit/fit.csv");
  for (const auto line : words(alone, "\n"))
    CHECK_THAT(together,
               Contains((line.starts_with("name,") ? "pond," : "\"c, =1\",") + std::string(line) + "\n"));

  box.ok("tercafs compare t.csv --no-plots --by pond --where pond!=b");
  CHECK(box.read("out/compare/compare.csv").starts_with("pond,model,"));
}

TEST_CASE("each group gets its curve, and a model file that runs", "[tables]") {
  const Sandbox box;
  box.write("t.csv", "pond,t,n\na/1,0,1\na/1,1,2\na/1,2,4\nA 1,1,1\nA 1,2,3\nA 1,3,9\n");
  const std::string fit = "tercafs fit malthus t.csv --no-plots ";
  box.ok(fit + "--by pond --until 5");
  CHECK(box.read("out/fit/curve.csv").starts_with("pond,t,n,n_low,n_high\na/1,0,"));
  CHECK(box.column("out/fit/curve.csv", "n").back() == near(81, 1e-6));
  for (const auto& [file, last] : {std::pair{"a_1", 32}, {"A_1-2", 81}}) {
    box.ok(fmt::format("tercafs model out/fit/fitted-{}.ode --no-plots", file));
    CHECK(box.column("out/model/series.csv", "n").back() == near(last, 1e-6));
  }

  // A later fit removes these results, and spares the user's copy.
  box.ok("cp out/fit/fitted-a_1.ode out/fit/fitted-mine.ode; " + fit + "--where pond=a/1");
  CHECK(box.ok("cd out/fit; echo *.ode") == "fitted-mine.ode fitted.ode\n");
}

TEST_CASE("a forecast may end at a date or a clock time", "[tables]") {
  const auto [times, options, end] = GENERATE(table<std::string, std::string, double>(
      {{"2024-02-27|2024-02-28|2024-02-29", "2024-03-05", 7},
       {"27/02/2024|28/02/2024|29/02/2024", "05/03/2024 --dates dmy --time-unit weeks", 1},
       {"2024-02-27|2024-02-28|2024-02-29", "'2024-03-01 12:00' --time-origin 2024-02-25", 5.5},
       {"2023-01|2023-02|2023-03", "2023-06 --time-unit months", 5},
       {"2020-06-01|2021-06-01|2022-06-01", "2025-06-01 --time-unit years", 5},
       {"1:00|2:00|3:00", "6:30", 6.5}}));
  CAPTURE(times, options);
  const auto cells = split(times, '|');
  const Sandbox box;
  box.write("t.csv", fmt::format("time,n\n{},1\n{},2\n{},4\n", cells[0], cells[1], cells[2]));
  box.ok("tercafs fit malthus t.csv --no-plots --until " + options);
  CHECK(box.column("out/fit/curve.csv", "t").back() == near(end));
}

TEST_CASE("a forecast's end is refused if it is in doubt or does not suit the times", "[tables]") {
  const auto [times, until, message] = GENERATE(table<std::string, std::string, std::string>(
      {{"date|2024-02-2", "05/03/2024", "write 2024-03-05 or 2024-05-03"},
       {"date|2024-02-2", "2024-04-31", "no such date"},
       {"date|2024-02-2", "15/03/24", "give a date like"},
       {"date|2024-02-2", "9:30", "give a date like"},
       {"time|0:1", "2024-03-05", "give a clock time like"},
       {"month,day|5,", "2024-05-09", "have no year"},
       {"day|", "2024-03-05", "plain numbers"}}));
  const auto cells = split(times, '|');
  const Sandbox box;
  box.write("t.csv", fmt::format("{0},n\n{1}1,1\n{1}2,2\n{1}3,4\n", cells[0], cells[1]));
  CHECK_THAT(box.fails(2, "tercafs fit malthus t.csv --until " + until), Contains(message));
}

TEST_CASE("the wells of a plate are fitted and drawn together", "[tables]") {
  const Sandbox box;
  box.ok("tercafs fit verhulst --by well" + table_case("plate-reader.csv"));
  CHECK(fitted_values_of(box, "a").size() == 2);
  CHECK(fitted_values_of(box, "a").back() == near(0.3, 1e-3));
  CHECK_THAT(box.read("out/fit/fit.svg"), Contains("Time (hours)"));
}

TEST_CASE("a forcing table may have dates", "[tables]") {
  const Sandbox box;
  box.write("rain.csv", "date,rain\n02/01/2024,0\n12/01/2024,6\n");
  box.write("m.ode", "table rain rain.csv dates=dmy origin=2024-01-01\nwater'=rain(t)\n@ total=11\n");
  box.ok("tercafs model m.ode --no-plots");
  CHECK(box.column("out/model/series.csv", "water").back() == near(30, 1e-8));
}

TEST_CASE("public tables are read as their owners saved them", "[tables]") {
  const auto [file, command, expected] = GENERATE(table<std::string, std::string, std::string>(
      {{"blowflies.csv", "compare", "--by set"},
       {"bactgrowth.txt", "fit verhulst --where conc=0 --by strain,replicate", "the 186 of 2232"},
       {"lakeWAplankton.csv", "fit malthus --map n=Daphnia --time-unit years", "years from 1962-01-01"},
       {"plate-by-rows.asc", "fit verhulst --map n=H12 --time-step 10", " 130 "},
       {"chemostat-C1.csv", "fit malthus --map n=algae", "t = time (days), n = algae (10^6 cells/ml)"}}));
  const std::string path = outside_file("tables/" + file);
  if (path.empty()) return;
  CHECK_THAT(Sandbox().ok(fmt::format("tercafs {} '{}' --no-plots 2>&1", command, path)), Contains(expected));
}

}  // namespace tercafs::test
