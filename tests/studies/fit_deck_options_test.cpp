#include "studies/fit/deck/fit_deck.hpp"
#include "tests/support/support.hpp"

// At step 1 the adults of C are X = 40 times its starting count. A fit of C to counts at that step is
// therefore the fit of a mean, whose answers are known.
namespace tercafs::test {
namespace {

const std::vector<double> kClumped{31, 52, 18, 77, 40, 25, 64, 9, 47, 37};

/// The counts at step 1, as rows of a tape or as totals. Totals need a second time, at which AS is still 0.
Fit fit_first_step(bool as_totals, Counts counts, const Bounds& bounds = {}) {
  std::string text = as_totals ? "step,C,AS\n" : "k,population,count\n";
  for (const double count : kClumped)
    text += as_totals ? fmt::format("1,{},\n", count) : fmt::format("1,C,{}\n", count);
  const Deck deck = deck_from("C=2 AN=0");
  if (as_totals) {
    const Strings names = deck_subject(deck)->series();
    const Observations data = observe(parse_table(text + "2,,0\n", "t.csv"), names, names.size(), {});
    return fit_deck_totals(deck, data, {.free = {"C"}, .counts = counts, .bounds = bounds});
  }
  const auto residuals = counts == Counts::poisson ? DeckResiduals::poisson : DeckResiduals::negbin;
  return fit_deck(deck, parse_traces(text, "t.csv", deck),
                  {.free = {"C"}, .residuals = residuals, .bounds = bounds})
      .fit;
}

double log_likelihood_of(double mean, double size) {
  double sum = 0;
  for (const double y : kClumped) {
    sum += y * std::log(mean) - std::lgamma(y + 1);
    sum += std::isinf(size) ? -mean
                            : std::lgamma(y + size) - std::lgamma(size) + size * std::log(size) -
                                  (y + size) * std::log(mean + size);
  }
  return sum;
}

const std::string kCensusFit = "tercafs fit 1970 data/series/simulated-census.csv --no-plots ";

}  // namespace

TEST_CASE("a deck's Poisson fit is the mean of the counts", "[fit_deck]") {
  const Fit fit = fit_first_step(GENERATE(false, true), Counts::poisson);
  const Estimate& c = fit.estimates.at(0);
  CHECK(c.value == near(1, 1e-5));
  CHECK(fit.log_likelihood == near(log_likelihood_of(40, kInfinity), 1e-8));
  // The counts add up to 400, so the relative error is 1/20.
  CHECK(c.std_error == near(0.05, 1e-4));
  CHECK(c.high == near(std::exp(1.959964 * 0.05), 1e-4));
  CHECK_THAT(join(fit.warnings), Contains("try --residuals negbin"));
}

TEST_CASE("a deck's negative binomial fit has the likeliest size", "[fit_deck]") {
  const Fit fit = fit_first_step(GENERATE(false, true), Counts::negbin);
  const double size = fit.negbin_size;
  CHECK(fit.estimates.at(0).value == near(1, 1e-4));
  CHECK(fit.log_likelihood == near(log_likelihood_of(40, size), 1e-8));
  CHECK(fit.log_likelihood > log_likelihood_of(40, 1.01 * size));
  CHECK(fit.log_likelihood > log_likelihood_of(40, 0.99 * size));
  CHECK(fit.estimates[0].std_error == near(std::sqrt((40 + 1600 / size) / 10) / 40, 1e-3));
}

TEST_CASE("a bound holds a deck's input, and one that is not reached changes nothing", "[fit_deck]") {
  const bool as_totals = GENERATE(false, true);
  const Fit held = fit_first_step(as_totals, Counts::poisson, {{"COUNT", {.low = 0.1, .high = 0.7}}});
  CHECK(held.estimates.at(0).value == 0.7);
  CHECK((held.estimates[0].high == 0.7 && held.estimates[0].open_high && !held.estimates[0].open_low));
  CHECK(held.log_likelihood == near(log_likelihood_of(28, kInfinity), 1e-8));
  CHECK_THAT(join(held.warnings), Contains("C lies on its bound, 0.7"));

  const Fit loose = fit_first_step(as_totals, Counts::poisson, {{"c", {.low = 0.5, .high = 1.5}}});
  CHECK(loose.estimates.at(0).value == near(1, 1e-5));
  CHECK(loose.estimates[0].std_error == near(0.05, 1e-4));
  CHECK_THAT(join(loose.warnings), !Contains("bound"));
}

TEST_CASE("a climate is fitted within its bounds, with one row held", "[fit_deck]") {
  const Sandbox box;
  box.write("truth.deck", "K ZET\n1 14\n8 8\n15 12.5\n22 17\n30 9\n");
  box.ok(R"(tercafs run truth.deck --no-plots --out truth
    awk -F, 'NR == 1 || $4 == "adult"' truth/tape.csv > adults.csv
    tercafs fit 1970 adults.csv --free ZET --fix 'ZET(8)=8' --bound ZET=7:18 --no-plots --out loose
    tercafs fit 1970 adults.csv --free ZET --fix 'ZET(8)=8' --bound ZET=7:16 --no-plots --out held)");
  const std::vector<double> truth{14, 12.5, 17, 9};
  for (std::size_t row = 0; row < truth.size(); ++row) {
    CHECK(box.column("loose/fit.csv", "value").at(row) == near(truth[row], 0, 0.1));
    CHECK(Range{.low = 7, .high = 16}.contains(box.column("held/fit.csv", "value").at(row)));
  }
  CHECK_THAT(box.read("loose/fit.csv"), !Contains("ZET(8)"));
}

TEST_CASE("a deck's forecast is the run of its fitted values", "[fit_deck]") {
  const Sandbox box;
  box.ok(kCensusFit + R"(--free VA,OG --fix OG=2500 --residuals log --until 45
    tercafs run out/fit/fitted.deck --set CYCLES=2 --no-plots --out run
    awk -F, '$1 == 2 && $2 == 15 && $4 == "adult" && $5 == "C" { sum += $6 }
             END { printf "C\n%.12g\n", sum }' run/tape.csv > expected.csv)");
  CHECK(box.column("out/fit/fit.csv", "value").at(0) == near(80, 0.01));
  CHECK(box.column("out/fit/curve.csv", "t").back() == 45);
  const double forecast = box.column("out/fit/curve.csv", "C").back();
  CHECK(forecast == near(box.column("expected.csv", "C").at(0), 1e-8));
  CHECK(box.column("out/fit/curve.csv", "C_low").back() < forecast);
  CHECK(box.column("out/fit/curve.csv", "C_high").back() > forecast);
}

TEST_CASE("each group of totals gets its own fit of the deck", "[fit_deck]") {
  const Sandbox box;
  box.write("d.csv",
            "site,date,C,AS\na,2024-01-01,76,0\na,2024-01-01,84,0\na,2024-01-02,,0\n"
            "b,2024-01-01,190,0\nb,2024-01-01,210,0\nb,2024-01-02,,0\n");
  box.ok(
      "tercafs fit 1970 d.csv --set AN=0 --free C --by site --residuals poisson --until 2024-01-05 "
      "--no-plots");
  const auto values = box.column("out/fit/fit.csv", "value");
  CHECK(values.at(0) == near(2, 1e-5));
  CHECK(values.at(3) == near(5, 1e-5));
  CHECK(box.column("out/fit/curve.csv", "t").back() == 5);
}

TEST_CASE("a deck's fit refuses what its options cannot mean", "[fit_deck]") {
  const auto [options, message] = GENERATE(table<std::string, std::string>(
      {{"totals.csv --free C --bound VA=1:2", "VA is not fitted"},
       {"totals.csv --free C --bound C=:0", "no room is left to fit C"},
       {"totals.csv --free COUNT --bound COUNT=1:2 --bound C=3:4", "no room is left to fit C"},
       {"totals.csv --free C --fix COUNT", "nothing to fit"},
       {"totals.csv --free ZET --fix 'ZET(8)'", "ZET(8) is only a part of ZET"},
       {"totals.csv --free C --residuals poisson", "totals.csv:3: C is 2.5"},
       {"totals.csv --free C --by series", "whose series are all of one run"},
       {"totals.csv --free C --until 2", "before the data's last time, 3"},
       {"totals.csv --free C --until 1e9", "cannot run until"},
       {"rows.csv --free C --residuals negbin", "rows.csv:3: C (all zones) is 2.5"},
       {"rows.csv --free C --until 40", "--until does not apply to rows of a tape"}}));
  const Sandbox box;
  box.write("totals.csv", "step,C\n1,1\n2,2.5\n3,4\n");
  box.write("rows.csv", "k,population,count\n1,C,1\n2,C,2.5\n3,C,4\n");
  CHECK_THAT(box.fails(2, "tercafs fit 1970 " + options), Contains(message));
}

}  // namespace tercafs::test
