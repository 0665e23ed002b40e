// What a C++ program gets through tercafs.hpp, with no file on the disk.
#include <cmath>

#include "tercafs.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("a request runs a deck, and its tape is a typed table") {
  const api::Result result = run(api::RunDeckRequest{.set = {{"X", 400}}});
  const DataFrame tape = result.table("tape");
  const auto counts = tape.numbers_in("count");
  const auto steps = tape.numbers_in("k");
  const Strings stages = tape.texts_in("stage");
  const Strings populations = tape.texts_in("population");
  double last = 0;
  for (std::size_t row = 0; row < tape.rows(); ++row)
    if (steps[row] == 30 && stages[row] == "adult" && populations[row] == "C") last += counts[row];
  CHECK(last == near(1217374, 1e-7));  // from a separate implementation of the paper
  CHECK_THAT(result.text("listing.txt"), Contains("PP4"));
  CHECK(result.figures.size() > 2);
  CHECK_THAT(refusal([&] { static_cast<void>(result.table("series")); }), Contains("it has tape"));
  CHECK_THAT(refusal([&] { static_cast<void>(tape.column("n")); }), Contains("it has cycle, k"));
}

TEST_CASE("a request fits dated groups that are held in memory") {
  const api::Context context{.files = {{"ponds.csv",
                                        "pond,date,n\n"
                                        "1,2024-02-27,3\n1,2024-02-28,6\n1,2024-02-29,12\n1,2024-03-01,24\n"
                                        "2,2024-02-27,1\n2,2024-02-28,3\n2,2024-02-29,9\n2,2024-03-01,27\n"}},
                             .reads_disk = false};
  const DataFrame fit =
      run(api::FitRequest{.model = "malthus", .data = "ponds.csv", .by = {"pond"}}, context).table("fit");
  std::vector<double> rates;
  for (std::size_t row = 0; row < fit.rows(); ++row)
    if (fit.texts_in("name")[row] == "lambda") rates.push_back(fit.numbers_in("value")[row]);
  REQUIRE(rates.size() == 2);
  CHECK(rates[0] == near(std::log(2), 1e-6));
  CHECK(rates[1] == near(std::log(3), 1e-6));
  CHECK(fit.numbers_in("pond").back() == 2);
  CHECK_THAT(
      refusal([&] { run(api::RunDeckRequest{.deck = source_file("data/decks/hunger.deck")}, context); }),
      Contains("No such file"));
}

TEST_CASE("a request gives Sobol indices with no folder") {
  // The variances of a and 2b are as 1 to 4.
  const api::Context context{.files = {{"sum.ode", "par a=0, b=0\ninit n=0\nn(t+1) = a + 2*b\n@ total=1\n"}}};
  const api::Result result = run(
      api::SweepRequest{.target = "sum.ode", .vary = {{"a", "0:1"}, {"b", "0:1"}}, .sobol = 1024}, context);
  const auto shares = result.table("sobol").numbers_in("total");
  REQUIRE(shares.size() == 2);
  CHECK(shares[0] == near(0.2, 0, 0.02));
  CHECK(shares[1] == near(0.8, 0, 0.02));
  const DataFrame rows = result.table("sweep");
  CHECK(rows.numbers_in("n")[7] == near(rows.numbers_in("a")[7] + 2 * rows.numbers_in("b")[7]));
  CHECK(rows.texts_in("status").back() == "ok");
}

TEST_CASE("a request maps regimes") {
  // Species 1 is excluded once b12 passes a1 b22 / a2 = 0.0125.
  const DataFrame map = run(api::AnalyseRequest{.model = "competition",
                                                .vary = {{"b12", "0.005,0.02"}, {"b21", "0.002,0.004"}}})
                            .table("regimes");
  REQUIRE(map.rows() == 4);
  for (std::size_t row = 0; row < 4; ++row)
    CHECK(map.texts_in("regime")[row].starts_with("n2 only") == (map.numbers_in("b12")[row] > 0.0125));
}

TEST_CASE("a program's values are checked as flags are, and messages name its fields") {
  CHECK(refusal([] {
          run(api::RunModelRequest{.model = "lv", .solver = {.max_step = -1}});
        }).starts_with("`max_step` must be"));
  CHECK(refusal([] { run(api::RunModelRequest{.model = "lv", .runs = 0}); }).starts_with("`runs` must be"));
  CHECK(refusal([] { run(api::AuditRequest{.seed = 3}); }) ==
        "`seed` does not apply to an audit without `together`");
  CHECK_THAT(refusal([] { run(api::CheckRequest{.table = {.dates = "ydm"}}); }), Contains("dmy, mdy, ymd"));

  const api::Result result = run(api::RunModelRequest{.model = "lv", .solver = {.dt = 0.5}});
  REQUIRE(result.warnings.size() == 1);
  CHECK_THAT(result.warnings[0], Contains("so `dt` only spaces the rows"));
}

TEST_CASE("a saved result is the files that the command writes") {
  const Sandbox box;
  box.ok("tercafs model lv --until 3 --no-plots --out typed");
  api::Result result =
      run(api::RunModelRequest{.model = "lv", .solver = {.until = 3}}, {.out = box.path / "called"});
  CHECK(save(result).failures.empty());
  CHECK(box.read("called/series.csv") == box.read("typed/series.csv"));
  CHECK(box.has("called/report.html"));
  CHECK_THAT(refusal([&] { save(result); }), Contains("saved once"));
}

}  // namespace tercafs::test
