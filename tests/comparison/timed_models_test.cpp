// The built-in models with seasons, pulses, delays and ages. Values without a formula beside them are from
// SciPy's DOP853 at a tolerance of 1e-12, restarted at each switch, or from NumPy's eigenvalues.
#include "comparison/report/model_report.hpp"
#include "comparison/theory/theory.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

struct TheoryReport {
  explicit TheoryReport(const Model& model, const RunRequest& request = {}) {
    const RunOptions options = plan_run(model, request);
    run = simulate(model, options);
    table = theory_table({model, options, run});
  }

  [[nodiscard]] double cell(const std::string& start, std::size_t column) const {
    const auto row =
        std::ranges::find_if(table.rows, [&](const Strings& cells) { return cells[0].starts_with(start); });
    return row == table.rows.end() ? kMissing : parse_number((*row)[column]).value_or(kMissing);
  }
  [[nodiscard]] double theory(const std::string& start) const { return cell(start, 1); }
  [[nodiscard]] double simulated(const std::string& start) const { return cell(start, 2); }

  Trajectory run;
  TextTable table;
};

}  // namespace

TEST_CASE("hutchinson cycles only above its threshold, with a period near 4 tau", "[timed]") {
  CHECK(run_of(model_with("hutchinson")).last()[0] == near(176.8134123884, 1e-7));

  const TheoryReport below(model_with("hutchinson", {{"r", 0.75}, {"tau", 2}}), {.until = 1500});
  CHECK(below.theory("cycles if r is above") == near(0.785398163, 1e-9));
  CHECK(below.simulated("n in the long run") == near(100, 1e-6));

  const TheoryReport above(model_with("hutchinson", {{"r", 0.8}, {"tau", 2}}), {.until = 1000});
  CHECK(above.simulated("period, to first") == near(2 * 4.0204004657, 1e-6));
  CHECK(above.theory("period, to first") == near(2 * 4.0204004657, 2e-4));
  CHECK(above.simulated("time mean of n") == near(100, 1e-5));
}

TEST_CASE("seasonal-harvest follows its closed form, and dies out past its threshold", "[timed]") {
  const TheoryReport usual(model_with("seasonal-harvest"));
  CHECK(usual.theory("n at the end") == near(468.86323282, 1e-8));
  CHECK(usual.simulated("n at the end") == near(468.86323282, 1e-8));
  CHECK(usual.theory("n as the season opens") == near(466.0822689, 1e-8));
  CHECK(usual.theory("n as it closes") == near(289.8979754, 1e-8));
  CHECK(usual.theory("the stock dies out if") == near(0.8 / 0.05));

  for (const double h : {15.0, 16.0, 17.0}) {
    const TheoryReport late(model_with("seasonal-harvest", {{"h", h}}), {.until = 400.02});
    CHECK(late.simulated("n at the end") == near(late.theory("n at the end"), 1e-6));
    CHECK((late.simulated("n at the end") < 1e-3) == (h > 16));
  }
}

TEST_CASE("lv-birth-pulse keeps Volterra's means", "[timed]") {
  const Trajectory run = run_of(model_with("lv-birth-pulse"));
  CHECK(run.firings == std::vector<std::uint64_t>{40});
  CHECK(run.last()[0] == near(64.4811363938, 1e-7));
  CHECK(run.last()[1] == near(27.7696308642, 1e-7));

  const TheoryReport report(model_with("lv-birth-pulse"), {.until = 1000});
  for (const std::size_t column : {1U, 2U}) {
    CHECK(report.cell("long-run mean of x", column) == near(0.5 / 0.005, 3e-3));
    CHECK(report.cell("long-run mean of y", column) == near((std::log(2.5) - 0.2) / 0.02, 3e-3));
  }
}

TEST_CASE("the equations' curve behind an ensemble reaches the trough of a short season", "[timed]") {
  const Model model = model_with("seasonal-harvest");
  const RunOptions options = plan_run(model, {.method = Method::ssa, .runs = 4});
  const Line curve =
      ensemble_figures(model, options, run_ensemble(model, options, 4, 1), false)[0].panels[0].lines[1];
  double trough = kInfinity;
  for (std::size_t i = 0; curve.x[i] < 1; ++i) trough = std::min(trough, curve.y[i]);

  // In the season the stock is logistic, with the rate r - h.
  const double rate = 0.8 - 10, decay = std::exp(rate * 0.05);
  CHECK(trough == near(1000 * rate * decay / (rate + 0.8 * (decay - 1)), 2e-3));
}

TEST_CASE("leslie grows by its dominant eigenvalue, in the stable shares", "[timed]") {
  const TheoryReport report(model_with("leslie"));
  for (const std::size_t column : {1U, 2U}) {
    CHECK(report.cell("growth in a step", column) == near(1.0379723087, 1e-7));
    CHECK(report.cell("stable share of n1", column) == near(0.4496466949, 1e-7));
    CHECK(report.cell("stable share of n5", column) == near(0.0542320937, 1e-7));
  }

  const TheoryReport waves(model_with("leslie", {{"f3", 0}, {"f5", 0}}));
  CHECK_THAT(waves.table.plain(24), Contains("no fixed shares"));
}

}  // namespace tercafs::test
