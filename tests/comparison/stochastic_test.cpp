#include <numbers>

#include "comparison/theory/competition.hpp"
#include "comparison/theory/growth.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

constexpr double kRuns = 10'000;

/// The two statistics of the Discrete Stochastic Models Test Suite.
bool within_rule(const Spread& found, Moments exact, double z_limit = 3) {
  const double error = found.mean - exact.mean;
  const double squares = found.sd * found.sd * (kRuns - 1) / kRuns + error * error;
  return std::abs(error) * std::sqrt(kRuns / exact.variance) < z_limit &&
         std::sqrt(kRuns / 2) * std::abs(squares / exact.variance - 1) < 5;
}

}  // namespace

TEST_CASE("births and deaths match their closed forms") {
  const Method method = GENERATE(Method::ssa, Method::tau);
  const Ensemble ensemble = ensemble_of(
      load_model("birth-death"), {.method = method, .dt = 0.005, .until = 3, .every = 3, .runs = 10'000});
  const double growth = std::exp(0.2 * 3);
  const Moments exact{5 * growth, 5 * 1.8 / 0.2 * growth * (growth - 1)};
  const double extinct = std::pow(0.8 * (growth - 1) / (growth - 0.8), 5);
  CHECK(within_rule(ensemble.at(1, 0), exact));
  CHECK(ensemble.at(1, 0).extinct == near(extinct, 0, 3 * std::sqrt(extinct / kRuns)));
  CHECK(birth_death_moments(1, 0.8, 5, 3).variance == near(exact.variance));
  CHECK(extinction_probability(1, 0.8, 5, 3) == near(extinct));
  CHECK(extinction_probability(1, 1, 1, 3) == near(0.75));
}

TEST_CASE("immigration alone is Poisson, quantiles included") {
  const Method method = GENERATE(Method::ssa, Method::tau);
  const Spread end =
      ensemble_of(model_from("-> x ; 10"), {.method = method, .until = 1, .every = 1, .runs = 10'000})
          .at(1, 0);
  CHECK(within_rule(end, {10, 10}));
  CHECK(end.quantiles[0] == 5);
  CHECK(end.quantiles[2] == 10);
}

TEST_CASE("the stochastic Verhulst model has Nasell's quasi-stationary moments") {
  const Moments moments = quasi_stationary_moments(10, 0.1, 1, 0.01).value();
  CHECK(moments.mean == near(81.6131, 1e-6));
  CHECK(moments.variance == near(16.7395, 1e-5));
  CHECK(within_rule(
      ensemble_of(model_with("verhulst-stochastic", {{"n", 80}}), {.until = 2, .every = 2, .runs = 10'000})
          .at(1, 0),
      {81.6131, 16.7395}));
}

TEST_CASE("each competitor wins as often as its Markov chain says") {
  const Model model = load_model("competition-stochastic");
  const Ensemble ensemble = ensemble_of(model, {.until = 60, .every = 60, .runs = 4000});
  CHECK(static_cast<double>(ensemble.endings.at(2)) / 4000 ==
        near(chance_first_outlasts(model, 80).value(), 0, 0.025));
  CHECK(chance_first_outlasts(model_with("competition-stochastic", {{"n1", 4}}), 80).value() ==
        near(0.5, 1e-9));
}

TEST_CASE("the DSMTS cases pass their own rule") {
  const std::string cases = outside_file("dsmts/cases.tsv");
  if (cases.empty()) return;
  const std::string text = contents(cases);
  const auto lines = words(text, "\r\n");
  int points = 0;
  int misses = 0;
  for (const auto line : std::span(lines).subspan(1)) {
    const auto cells = split(line, '\t');
    CAPTURE(cells[0]);
    const Model model = model_from(
        fmt::format("init {}\n{} ; {}\n{} ; {}", cells[1], cells[2], cells[3], cells[4], cells[5]));
    const Ensemble ensemble =
        ensemble_of(model, {.method = Method::ssa, .until = 50, .every = 1, .runs = 10'000});
    const Table means = read_table(outside_file(fmt::format("dsmts/dsmts-{}-mean.csv", cells[0])));
    const Table sds = read_table(outside_file(fmt::format("dsmts/dsmts-{}-sd.csv", cells[0])));
    for (std::size_t i = 0; i < model.variables; ++i) {
      const std::size_t column = means.find(model.names[i]).value();
      for (std::size_t row = 1; row <= 50; ++row, ++points) {
        const Moments exact{means.numbers(column)[row], std::pow(sds.numbers(column)[row], 2)};
        misses += within_rule(ensemble.at(row, i), exact) ? 0 : 1;
        CHECK(std::abs(ensemble.at(row, i).mean - exact.mean) * std::sqrt(kRuns / exact.variance) < 4.5);
      }
    }
  }
  CAPTURE(points);
  CHECK(points >= 550);
  CHECK(misses <= points / 50);
}

TEST_CASE("an empty or dying population ends at once, with rows to the end") {
  const Method method = GENERATE(Method::ssa, Method::tau);
  const Trajectory run = run_of(model_with("birth-death", {{"lambda", 0}, {"n", GENERATE(0.0, 20.0)}}),
                                {.method = method, .until = 1e5, .every = 1e4});
  CHECK(run.rows() == 11);
  CHECK(run.last()[0] == 0);
  CHECK(run.steps < 5000);
}

TEST_CASE("tau-leaping never goes negative, however long the leap") {
  const Ensemble ensemble = ensemble_of(model_from("init x=11\n2 x -> y ; 50*x\nx -> ; 50*x"),
                                        {.method = Method::tau, .dt = 1, .until = 3, .runs = 200});
  CHECK(ensemble.at(3, 0).mean == 0);
  CHECK(ensemble.at(3, 1).mean == 5);
}

TEST_CASE("a cut-off run ends an ensemble, the same way on any threads") {
  const Model model = model_with("birth-death", {{"lambda", 2}, {"mu", 1}});
  const RunOptions options =
      plan_run(model, {.method = Method::ssa, .until = 100, .max_events = 2000, .runs = 1000});
  const Ensemble ensemble = run_ensemble(model, options, 1000, 1);
  CHECK(ensemble.stop.reason == StopReason::event_cap);
  CHECK(options.times[ensemble.rows() - 1] <= ensemble.stop.time);
  CHECK(run_ensemble(model, options, 1000, 3).stop.message == ensemble.stop.message);
  CHECK(simulate(model, options).steps == 2000);
}

TEST_CASE("shocks come as often as their rule says") {
  const double half_normal = std::sqrt(2 / std::numbers::pi);
  const auto loss = [](const std::string& rule, double dt) {
    return -ensemble_of(model_from("x'=0\nshock x sd=1, " + rule),
                        {.dt = dt, .until = 10, .every = 10, .runs = 2000})
                .at(1, 0)
                .mean;
  };
  CHECK(loss("r=1", 0.1) == near(100 * std::exp(-3) * half_normal, 0.04));
  CHECK(loss("rate=2", 0.1) == near(20 * half_normal, 0.03));
  CHECK(loss("rate=2", 1) == near(20 * half_normal, 0.03));
}

TEST_CASE("a population below the threshold is extinct for good") {
  const Method method = GENERATE(Method::rk4, Method::rk45);
  const Trajectory run = run_of(model_with("lv", {{"x", 5}}), {.method = method, .extinct_below = 0.5});
  CHECK(run.last()[0] == 0);
  CHECK(std::ranges::none_of(run.values, [](double value) { return value > 0 && value < 0.5; }));
}

}  // namespace tercafs::test
