#include "common/numerics/grid.hpp"
#include "studies/fit/fit.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

/// A known truth, and the times at which it is seen.
struct Experiment {
  Model truth{};
  double last = 0, every = 1, until = 0;
  double raw_sd = 0;
};

/// How many intervals, and how many places on the bands, held the truth.
struct Coverage {
  int intervals = 0, intervals_held = 0, places = 0, places_held = 0, forecasts_held = 0, warned = 0;
};

double draw_about(double mean, const std::string& kind, double raw_sd, RandomStream& random) {
  if (kind == "raw") return mean + raw_sd * random.normal();
  if (kind == "log") return mean * std::exp(0.15 * random.normal());
  if (kind == "poisson") return random.poisson(mean);

  constexpr int kSize = 8;  // a negative binomial is Poisson about a sum of so many exponentials
  double gamma = 0;
  for (int i = 0; i < kSize; ++i) gamma -= std::log(random.uniform()) / kSize;
  return random.poisson(mean * gamma);
}

Coverage coverage_of(const Experiment& experiment, const std::string& kind, int trials) {
  const Model& truth = experiment.truth;
  const auto times = grid_points(0, experiment.until, experiment.every);
  const auto curve = run_of(truth, {.until = experiment.until, .every = experiment.every}).column(0);
  const FitOptions options{.log_residuals = kind == "log",
                           .counts = kind == "poisson"  ? Counts::poisson
                                     : kind == "negbin" ? Counts::negbin
                                                        : Counts::none,
                           .until = experiment.until};
  Coverage count;
  for (int trial = 0; trial < trials; ++trial) {
    RandomStream random(15, static_cast<std::uint64_t>(trial));
    std::string text = "t,n\n";
    for (std::size_t i = 0; times[i] <= experiment.last; ++i)
      text += fmt::format("{},{}\n", times[i], draw_about(curve[i], kind, experiment.raw_sd, random));
    Model model = truth;
    const Fit fit = fit_model(model, observe(parse_table(text, "drawn"), {"n"}, 1, {}), options);

    for (const Estimate& estimate : fit.estimates) {
      ++count.intervals;
      count.intervals_held += estimate.low <= truth[estimate.name] && truth[estimate.name] <= estimate.high;
    }
    const auto holds = [&, &band = fit.bands.at(0)](std::size_t i) {
      return interpolate(band.x, band.low, times[i]) <= curve[i] &&
             curve[i] <= interpolate(band.x, band.high, times[i]);
    };
    for (std::size_t i = 0; times[i] <= experiment.last; ++i) {
      ++count.places;
      count.places_held += holds(i);
    }
    count.forecasts_held += holds(times.size() - 1);
    count.warned += join(fit.warnings).find("too narrow") != std::string::npos;
  }
  return count;
}

void check_coverage(const Experiment& experiment, const std::string& kind, int trials) {
  const Coverage count = coverage_of(experiment, kind, trials);
  fmt::print("{}, {}: intervals {}/{}, band {}/{}, forecast {}/{}, false alarms {}\n", experiment.truth.name,
             kind, count.intervals_held, count.intervals, count.places_held, count.places,
             count.forecasts_held, trials, count.warned);
  CHECK(1.0 * count.intervals_held / count.intervals == near(0.95, 0, 0.03));
  CHECK(1.0 * count.places_held / count.places == near(0.95, 0, 0.03));
  CHECK(1.0 * count.forecasts_held / trials == near(0.95, 0, 0.03));
  CHECK(count.warned < 0.05 * trials);
}

}  // namespace

TEST_CASE("intervals and bands cover the truth 92 to 98% of the time", "[fit-coverage]") {
  const std::string kind = GENERATE("raw", "log", "poisson", "negbin");
  const Model decline = model_from("par s=0.8\ninit n=40\nn(t+1)=s*n\n@ positive=1");
  check_coverage({.truth = decline, .last = 14, .until = 18, .raw_sd = 2}, kind, 250);
}

// These take a minute or two, so they run only when named. docs/uncertainty.md gives their counts.
TEST_CASE("coverage for logistic growth", "[.long-coverage]") {
  const std::string kind = GENERATE("raw", "log", "poisson", "negbin");
  check_coverage({.truth = load_model("verhulst"), .last = 12, .every = 0.5, .until = 20, .raw_sd = 15}, kind,
                 1000);
}

TEST_CASE("coverage for a lag phase and a delay", "[.long-coverage]") {
  Model lagged = model_from("par r=0.8, K=400, lag=3.2\ninit n=20\nn'=heav(t-lag)*r*n*(1-n/K)\n@ positive=1");
  lagged.name = "lag phase";
  check_coverage({.truth = lagged, .last = 14, .every = 0.5, .until = 20}, "log", 200);
  check_coverage({.truth = load_model("hutchinson"), .last = 12, .every = 0.5, .until = 16}, "poisson", 200);
}

}  // namespace tercafs::test
