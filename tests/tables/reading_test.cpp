#include "common/deck/dated_climate.hpp"
#include "common/deck/glossary.hpp"
#include "common/tables/data_set.hpp"
#include "common/tables/table_options.hpp"
#include "plots/date_ticks.hpp"
#include "studies/fit/observations.hpp"
#include "studies/groups/groups.hpp"
#include "tests/fuzz/table_targets.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

using Numbers = std::vector<double>;

DataSet prepared(const std::string& text, const DataRequest& request = {}, const TableOptions& options = {}) {
  return prepare_data(parse_table_with(text, "t.csv", options), request, {{"x", "y"}, true});
}

Numbers numbers_in(const DataSet& data, const std::string& column) {
  Numbers values = data.table.numbers(require_column(data.table, column));
  std::erase_if(values, [](double value) { return std::isnan(value); });
  return values;
}

Numbers times_in(const std::string& text, const TimeOptions& time = {}) {
  const DataSet data = prepared(text, {.time = time});
  return numbers_in(data, data.time_column);
}

}  // namespace

TEST_CASE("dates count in days from the first, however they are spelt", "[tables]") {
  const auto dates =
      GENERATE(as<std::string>{}, "2024-02-28|2024-03-01", "2024/2/28|2024/3/1", "28/02/2024|01/03/2024",
               "2/28/24|3/1/24", "28.02.2024|1.3.2024", "28-Feb-24|1-Mar-24",
               "Feb 28, 2024|Friday, March 1st 2024", "20240228|20240301", "28 février 2024|1er mars 2024",
               "2024-02-28T00:00:00Z|2024-03-01T01:00:00+01:00", "2/28/2024 12:00 AM|3/1/2024 12:00:00 AM");
  CAPTURE(dates);
  const auto cells = split(dates, '|');
  const DataSet data = prepared(fmt::format("date;x\n{};5\n{};7\n", cells[0], cells[1]));
  CHECK(numbers_in(data, "date") == Numbers{0, 2});
  CHECK(data.notes == Strings{"Time counts in days from 2024-02-28."});
}

TEST_CASE("clock times and split dates become one time", "[tables]") {
  CHECK(times_in("Time,x\n0:15:00,1\n26:30,2\n2.01:00:00,3") == Numbers{0.25, 26.5, 49});
  CHECK(times_in("Date,Time,x\n2024-01-31,18:00,1\n2024-02-01,6:00 AM,2") == Numbers{0, 0.5});
  CHECK(times_in("Year,Month,Day,x\n1900,2,28,1\n1900,Mar,1,2") == Numbers{0, 1});
  CHECK(times_in("year,doy,x\n2023,365,1\n2024,2,2") == Numbers{0, 2});
  CHECK(times_in("Year,Month,x\n1962,12,1\n1963,3,2", {.unit = "months"}) == Numbers{0, 3});
  CHECK(times_in("date,x\n01/02/2024,1\n01/03/2024,2", {.order = "mdy", .origin = "2024-01-01"}) ==
        Numbers{1, 2});
  CHECK(times_in("2024-02-28 5\n2024-03-01 7") == Numbers{0, 2});
  // Plain times stand, as they did before dates were read.
  CHECK(times_in("date,day,x\n2024-05-01,3,1\n2024-05-02,4,2") == Numbers{3, 4});
  CHECK(times_in("year,date,x\n2023,2023-05-01,1\n2024,2024-05-09,2") == Numbers{2023, 2024});
  CHECK(times_in("day,effort,x\n1,1:30,1\n2,0:45,2") == Numbers{1, 2});
}

TEST_CASE("a doubtful or impossible time or number is refused with its line", "[tables]") {
  const auto [text, message] = GENERATE(table<std::string, std::string>(
      {{"date,x\n01/02/2024,1\n01/03/2024,2",
        "t.csv:2: '01/02/2024' is ambiguous: give --dates dmy for 2024-02-01"},
       {"date,x\n24/02/27,1\n24/02/28,2", "--dates ymd for 2024-02-27"},
       {"date,x\n2023-02-28,1\n2023-02-29,2", "t.csv:3: there is no such date"},
       {"date,x\n13/01/2024,1\n01/14/2024,2", "t.csv:3: there is no such date"},
       {"date,x\n2024-01-01,1\nsoon,2\n2024-01-03,2", "t.csv:3: 'soon' in column date is not a date"},
       {"Year,Month,x\n1962,12,1\n1962,13,2", "t.csv:3: there is no such date"},
       {"year,x\n2001-02,1\n2002-03,2", "looks like a season"},
       {"time,x\n22:00,1\n23:00,2\n0:00,3", "t.csv:4: the clock goes back"},
       {"t,x\n1,510\n2,890\n3,1.350", "t.csv:4:3: '1.350' is ambiguous"},
       {"t,species,count\n1,x,5\n1,,6\n2,y,7", "t.csv:3: this row has no species"}}));
  CHECK_THAT(refusal([source = text] { prepared(source); }), Contains(message));
}

TEST_CASE("a piece of the calendar is joined to the rest, or gives way to the dates", "[tables]") {
  CHECK(times_in("Date,Week,x\n2023-12-18,51,1\n2023-12-25,52,2\n2024-01-01,1,3") == Numbers{0, 7, 14});
  CHECK(times_in("Date,Month,x\n2023-11-30,11,1\n2023-12-01,12,2\n2024-01-01,1,3") == Numbers{0, 1, 32});
  CHECK(times_in("Date,Day,x\n2024-03-30,30,1\n2024-04-03,3,2") == Numbers{0, 4});
  CHECK(times_in("Date,Time,x\n2024-03-05,0600,1\n2024-03-05,1200,2") == Numbers{0, 0.25});
  CHECK(times_in("Date,Time,x\n2024-03-05,1800,1\n2024-03-06,600,2") == Numbers{0, 0.5});
  CHECK(times_in("Year,Week,x\n2020,52,1\n2020,53,2\n2021,1,3") == Numbers{0, 7, 14});
  CHECK(times_in("Month,Day,x\n5,30,1\n6,3,2") == Numbers{0, 4});
  CHECK(times_in("Day,Hour,x\n0,18,1\n1,6,2") == Numbers{18, 30});
  CHECK(times_in("month,x\n202312,1\n202401,2") == Numbers{0, 31});
  CHECK(prepared("Date,Year,x\n2023-06-20,2023,1\n2023-08-09,2023,2\n2024-01-06,2024,3")
            .table.columns[1]
            .is_label);

  // Times since the start stand, also where each group has its own start.
  CHECK(times_in("Date,Time,x\n2024-03-05,0,1\n2024-03-05,30,2\n2024-03-05,120,3") == Numbers{0, 30, 120});
  CHECK(times_in("site,date,day,x\na,2024-05-01,0,1\na,2024-05-02,1,2\na,2024-05-03,2,3\n"
                 "b,2024-06-01,0,1\nb,2024-06-02,1,2\nb,2024-06-03,2,3") == Numbers{0, 1, 2, 0, 1, 2});
}

TEST_CASE("a time that may be only a piece draws a warning or is refused", "[tables]") {
  CHECK_THAT(prepared("Year,Week,x\n2022,52,1\n2023,1,2\n2023,2,3", {.map = {{"t", "Week"}}}).warnings.at(0),
             Contains("line 3: the time Week falls back as Year rises"));
  CHECK_THAT(prepared("t,x\n202312,1\n202401,2").warnings.at(0), Contains("look like dates"));
  CHECK_THAT(prepared("time,x\n0930,1\n1000,2").warnings.at(0), Contains("look like clock times"));
  CHECK_THAT(refusal([] { prepared("Month,Day,x\n12,30,1\n1,3,2"); }), Contains("add a column Year"));
  CHECK_THAT(refusal([] { prepared("Month,Day,x\n2,27,1\n3,3,2"); }), Contains("end of February"));
  CHECK_THAT(refusal([] { prepared("Year,Week,x\n2022,52,1\n2022,53,2"); }), Contains("no ISO week 53"));
  CHECK_THAT(refusal([] { prepared("Month,x\nSep-23,1\nOct-23,2"); }),
             Contains("'Sep-23' is not a whole date"));
}

TEST_CASE("labels are filled down their blocks, and totals are no data", "[tables]") {
  const DataSet south =
      prepared("site,t,x\nN,0,1\n,1,2\n,2,3\nS,0,4\n,1,5\n,2,6", {.where = {{"site!", "N"}}});
  CHECK(numbers_in(south, "x") == Numbers{4, 5, 6});
  CHECK_THAT(south.warnings.at(0), Contains("each takes the label above it"));
  CHECK(numbers_in(prepared("t,x,note\n0,1,bad\n1,2,\n2,3,odd\n3,4,", {.where = {{"note!", "bad"}}}), "x") ==
        Numbers{2, 3, 4});

  CHECK(numbers_in(prepared("site,t,x\nN,0,1\nN,1,2\nN,Total,3\nS,0,4\nS,1,5", {.by = {"site"}}), "x") ==
        Numbers{1, 2, 4, 5});
  CHECK(prepared("Species,1,2,3\na,1,2,3\nb,1,2,3\nTotal,2,4,6", {.by = {"series"}}).groups.size() == 2);
}

TEST_CASE("ordinary decimals are not taken for thousands", "[tables]") {
  const auto text = GENERATE(as<std::string>{}, "t;x\n1;1.350\n2;0.125\n3;890", "t;x\n1;1.350\n2;12.5\n3;890",
                             "t,x\n1,1.350\n2,60.653\n3,100", "t,x\n1,1.350\n2,2.718");
  const Table table = parse_table(text, "t.csv");
  CHECK(table.numbers(1)[0] == 1.35);
  CHECK(table.warnings.empty());
}

TEST_CASE("a series reads the same in every layout", "[tables]") {
  const auto text = GENERATE(
      as<std::string>{}, "t,x\n1,5\n2,6\n4,8\nTotal,19", "t,\"x\n(n)\",note\n1,5,\"a,\n\nb\"\n2,6,\n4,8,",
      "t,x,note\n1,5,\"\n2,6,\"\n4,8,", "time,1,2,4\nx,5,6,8\ny,1,1,1", ",1,2,4,Total\nx,5,6,8,19\ny,1,1,1,3",
      "Mode,OD\n\nTime [h],1,2,4,5,6\nx,5,6,8,,\ny,1,1,1,1,1", "Cycle,1,2,3\nTime [h],1,2,4\nx,5,6,8",
      "t,taxon,n\n1,X,5\n1,y,1\n2,x,6\n4,y,1\n4,x,8\n,Total,21",
      "Reader,3.1,\n,,\n600,,\n,,\n,t,x\n,1,5\n,2,6\n,4,8\n,,\nResults,,\nA,0.1,max");
  CAPTURE(text);
  const DataSet data = prepared(text);
  const Observations seen = observe(data.table, {"x", "y"}, 2, data.map);
  CHECK(seen.markers(0).x == Numbers{1, 2, 4});
  CHECK(seen.markers(0).y == Numbers{5, 6, 8});
}

TEST_CASE("rows are picked and grouped by their labels", "[tables]") {
  const std::string text = "t,site,dose,x\n1,a,0.5,1\n2,a,0.5,2\n1,b,0.5,3\n2,b,0.5,lost\n1,a,2,5\n2,a,2,6\n";
  CHECK(numbers_in(prepared(text, {.where = {{"site", "A"}, {"dose", "0.50"}}}), "x") == Numbers{1, 2});
  CHECK(numbers_in(prepared(text, {.where = {{"site!", "b"}}}), "x") == Numbers{1, 2, 5, 6});
  CHECK_THAT(refusal([&] { prepared(text, {.where = {{"site", "c"}}}); }), Contains("the values are a, b"));
  CHECK_THAT(prepared(text).warnings.at(0), Contains("--by site,dose"));

  const DataSet grouped = prepared(text, {.by = {"site", "dose"}});
  CHECK(grouped.warnings.empty());
  REQUIRE(grouped.groups.size() == 3);
  CHECK(grouped.groups[2].key == Strings{"a", "2"});
}

TEST_CASE("populations counted on different days are not pooled in silence", "[tables]") {
  const auto warnings = [](const std::string& label, const std::string& days) {
    std::string text = label + ",t,x\n";
    for (std::size_t row = 0; row < 6; ++row)
      text += fmt::format("{},{},1\n", row < 3 ? "a" : "b", days[row]);
    return join(prepared(text).warnings);
  };
  CHECK_THAT(warnings("site", "123456"), Contains("--by site"));
  CHECK_THAT(warnings("meadow", "135246"), Contains("--by meadow"));
  CHECK(warnings("observer", "123456").empty());
  CHECK(warnings("observer", "654321").empty());
}

TEST_CASE("columns of one name are told apart by the row above, or draw a warning", "[tables]") {
  const std::string rows = "day,A,B,A,B\n0,1,2,3,4\n1,5,6,7,8";
  const DataSet apart = prepared("Growth,Control,,Treated,\n" + rows, {.by = {"series"}});
  CHECK(levels_of(apart.table, *apart.table.find("series")).names ==
        Strings{"Control A", "Control B", "Treated A", "Treated B"});
  CHECK(apart.warnings.empty());
  CHECK_THAT(prepared("Growth,,,,\n" + rows, {.by = {"series"}}).warnings.at(0),
             Contains("same name (A, B)"));
}

TEST_CASE("a column that is easily mistaken or lost draws a warning", "[tables]") {
  CHECK_THAT(parse_table("day,Control,,Treated,\n0,1,2,3,4\n1,5,6,7,8", "t.csv").warnings.at(0),
             Contains("columns 3, 5 have no name"));
  CHECK(parse_table(",day,x,\n1,0,1,\n2,1,5,\n3,2,6,4", "t.csv").warnings.empty());

  const std::string two_times = "day,x,day2,y\n0,1,0,4\n1,5,2,8";
  CHECK_THAT(prepared(two_times).warnings.at(0), Contains("if day2 holds the times"));
  CHECK(prepared(two_times, {.map = {{"t", "day2"}}}).warnings.empty());

  const std::string potassium = "elapsed,K,x\n0,4,10\n7,3,20\n14,11,40";
  CHECK_THAT(prepared(potassium).warnings.at(0), Contains("if the time is elapsed"));
  CHECK(prepared(potassium, {.map = {{"t", "elapsed"}}}).warnings.empty());
  CHECK_THAT(prepared("date,T,x\n2024-03-01,4,1\n2024-03-08,6,2\n2024-03-15,8,4").warnings.at(0),
             Contains("if the time is date"));
  CHECK(prepared("T,x\n0,1\n1,2\n2,4").warnings.empty());

  const auto warnings = [](const std::string& header, const ColumnMap& map = {}) {
    return join(
        prepare_data(parse_table(header + "\n0,5,1,3\n1,9,2,4", "t.csv"), {.map = map}, {{"n"}}).warnings);
  };
  CHECK_THAT(warnings("day,density,SE,n"), Contains("size of a sample"));
  CHECK_THAT(warnings("day,n,mean,sd"), Contains("size of a sample"));
  CHECK(warnings("day,n,mean,sd", {{"n", "mean"}}).empty());
  CHECK(warnings("year,N,SE,traps").empty());

  CHECK_THAT(refusal([] { prepared("site,2001,2002,2003\na,1,2,3\nb,4,5,6", {.by = {"site"}}); }),
             Contains("give --by series"));
}

TEST_CASE("rows are not merged or left out in silence for the way a label or a time is written", "[tables]") {
  std::string plots = "plot,t,x\n";
  for (int plot = 1; plot <= 10; ++plot) plots += fmt::format("2.{0},0,1\n2.{0},1,{0}\n", plot);
  CHECK(prepared(plots, {.by = {"plot"}}).groups.size() == 10);
  CHECK(numbers_in(prepared(plots, {.where = {{"plot", "2.10"}}}), "x") == Numbers{1, 10});
  CHECK_THAT(refusal([&] { numbers_in(prepared(plots), "plot"); }), Contains("from 2.9 to 2.10"));
  CHECK(numbers_in(prepared("t,x\n0,2.1\n1,2.9\n2,2.10"), "x") == Numbers{2.1, 2.9, 2.1});

  const std::string sites = "site,t,x\nNorth,0,1\nnorth,1,2\nNorth,2,3\nSouth,0,1";
  CHECK_THAT(prepared(sites, {.where = {{"site", "North"}}}).warnings.at(0), Contains("give North,north"));
  CHECK(prepared(sites, {.where = {{"site", "North,north"}}}).warnings.empty());

  CHECK_THAT(
      prepared("date,week,x\n2023-05-01,1,1\n2023-05-04,1,2\n2023-05-08,2,3\n2023-05-15,3,4").warnings.at(0),
      Contains("their dates differ"));
}

TEST_CASE("a slip in the name of a species draws a warning", "[tables]") {
  CHECK_THAT(prepared("t,species,n\n1,x,1\n2,x.,2\n3,x,3\n4,x,4").warnings.at(0), Contains("line 3: 'x.'"));
}

TEST_CASE("a workbook gives its dates, durations and numbers", "[tables]") {
  const std::string book = contents(source_file("tests/data/tables/three-sheets.xlsx"));
  const DataSet counts = prepared(book);
  CHECK(numbers_in(counts, "date") == Numbers{0, 1, 2, 3, 4, 5, 6});
  CHECK(numbers_in(counts, "cases")[2] == 12.125);
  CHECK_THAT(counts.table.warnings.at(0), Contains("only the sheet Counts is read"));
  CHECK(numbers_in(prepared(book, {}, {.sheet = "plate"}), "Time").back() == 26.25);
  CHECK_THAT(refusal([&] { prepared(book, {}, {.sheet = "4"}); }), Contains("Notes, Counts, Plate"));
  CHECK(prepared(contents(source_file("tests/data/tables/from-1904.xlsx"))).scale.value().zero ==
        "2024-02-27");
}

TEST_CASE("a workbook keeps the blanks between words in different styles", "[tables]") {
  const std::string book = workbook_of(
      R"(<worksheet><sheetData><row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>)"
      "<row><c><v>1</v></c><c><v>5</v></c></row><row><c><v>2</v></c><c><v>7</v></c></row>"
      "</sheetData></worksheet>",
      R"(<sst><si><t>t</t></si><si><r><t>Lynx</t></r><r><t xml:space="preserve"> </t></r><r><t>r</t></r>)"
      "<r><t/> </r><r><t>ufus</t></r><r><t> </t></r><r><t>seen</t></r></si></sst>");
  const Table table = parse_table(book, "t.xlsx");
  CHECK(table.numbers(require_column(table, "Lynx rufus seen")) == Numbers{5, 7});
}

TEST_CASE("a damaged or oversized workbook is refused", "[tables]") {
  const auto errors = [](const std::string& bytes) { return refusal([&] { parse_table(bytes, "t.xlsx"); }); };
  std::string book = workbook_of("<worksheet/>");
  CHECK_THAT(errors(book), Contains("no visible sheet has rows of numbers"));
  CHECK_THAT(errors(book.substr(0, book.size() / 2)), Contains("t.xlsx: the workbook is damaged"));
  CHECK_THAT(errors(replace_all(book, "<worksheet/>", "<worksheeT/>")), Contains("damaged"));
  CHECK_THAT(errors(workbook_of(join(Strings(100'000, "<a>"), ""))), Contains("XML is damaged"));
  book[book.find("PK\1\2") + 27] = '\x10';  // the top byte of a member's unpacked size
  CHECK_THAT(errors(book), Contains("limit of 64 MB"));
}

TEST_CASE("a dated climate starts at step 1", "[tables]") {
  Deck deck = deck_1970();
  const Table weekly = parse_table("Year,Month,Day,ZET\n2024,2,22,7\n2024,3,7,9\n", "c.csv");
  apply_dated_climate(deck, weekly, {.unit = "weeks"});
  CHECK(deck.zones[0].temperature.k == Numbers{1, 3});
  CHECK_THAT(refusal([&] { apply_dated_climate(deck, weekly, {.unit = "months"}); }), Contains("c.csv:3"));
}

TEST_CASE("the scale that groups share has room for their bands, unless one is wild", "[tables]") {
  const DataSet data = prepared("pond,day,x\na,0,1\na,1,10\nb,0,1\nb,1,8", {.by = {"pond"}});
  const auto top_with_band_to = [&](double reach) {
    Panel panel;
    panel.lines.push_back({.x = {0, 1}, .y = {0, 10}});
    panel.bands.push_back({.x = {0, 1}, .low = {0, 8}, .high = {1, reach}});
    const Report report = groups_report("", "fit", data, {{.panels = {panel}}, {.panels = {panel}}});
    return report.figures.at(0).panels.at(1).y.high;
  };
  CHECK(top_with_band_to(13) > 13);
  CHECK(top_with_band_to(1e6) < 20);
}

TEST_CASE("an axis of dates has round ticks", "[tables]") {
  const auto labels = [](double first, double last) {
    Strings texts;
    for (const auto& tick : date_ticks(first, last, 4)) texts.push_back(tick.second);
    return join(texts);
  };
  CHECK(labels(0, 1) == "1970-01-01, 06:00, 12:00, 18:00, 1970-01-02");
  CHECK(labels(10, 100) == "1970-02, 1970-03, 1970-04");
  CHECK(labels(-400, 800) == "1969, 1970, 1971, 1972");
}

}  // namespace tercafs::test
