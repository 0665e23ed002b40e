#include <numbers>

#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

constexpr std::size_t kSampleRuns = 4000;

Spread final_spread(const std::string& text, RunRequest request, std::size_t column = 0) {
  request.every = request.until;
  request.runs = kSampleRuns;
  const Ensemble ensemble = ensemble_of(model_from(text), request);
  REQUIRE(ensemble.stop.message.empty());
  return ensemble.at(1, column);
}

/// The mean within four standard errors, and the variance within an eighth.
void check_moments(const Spread& found, double mean, double variance) {
  CHECK(found.mean == near(mean, 0, 4 * std::sqrt(variance / kSampleRuns)));
  CHECK(found.sd * found.sd == near(variance, 0.125));
}

std::string ring_of_patches(int count) {
  std::string text = "init n0=50\n";
  for (int i = 0; i < count; ++i) text += fmt::format("n{0} -> n{1} ; n{0}\n", i, (i + 1) % count);
  return text;
}

}  // namespace

TEST_CASE("white noise gives the moments of Ornstein and Uhlenbeck", "[chance]") {
  const std::string idle_event = GENERATE("", "\nglobal 1 t-0.505 {x=x}");
  const Method method = GENERATE(Method::euler, Method::rk4);
  check_moments(final_spread("init x=2\nwiener w\nx'=-x+0.5*w" + idle_event,
                             {.method = method, .dt = 0.02, .until = 1}),
                2 * std::exp(-1), 0.125 * (1 - std::exp(-2)));
  check_moments(final_spread("wiener w\nx'=w", {.dt = 1, .until = 1.25}), 0, 1.25);
}

TEST_CASE("geometric Brownian motion is Ito's by default and Stratonovich's under rk4", "[chance]") {
  const std::string text = "init x=1\nwiener w\nx'=0.2*x+0.4*x*w";
  check_moments(final_spread(text, {.dt = 0.01, .until = 1}), std::exp(0.2),
                std::exp(0.4) * std::expm1(0.16));
  check_moments(final_spread(text, {.method = Method::rk4, .dt = 0.01, .until = 1}), std::exp(0.28),
                std::exp(0.56) * std::expm1(0.16));
}

TEST_CASE("a map draws anew at each step, and its deterministic version takes the means", "[chance]") {
  const std::string text = "x(t+1)=x+ran(2)+normal(3,0.5)";
  check_moments(final_spread(text, {.until = 10}), 40, 10 * (1.0 / 3 + 0.25));
  const Model model = model_from(text);
  const auto [plain, options] = deterministic_version(model, plan_run(model, {.until = 10}));
  CHECK(simulate(plain, options).last()[0] == 40);
}

TEST_CASE("ssa gives a Poisson count for any rate in t", "[chance]") {
  const auto [rate, until, mean] = GENERATE(table<std::string, double, double>(
      {{"t", 4, 8},
       {"5*(1+sin(t))", 3, 5 * (4 - std::cos(3))},
       {"200*exp(-((t-731.3)/0.02)^2)", 2000, 4 * std::sqrt(std::numbers::pi)},
       {"1e6*(mod(t,1)>0.5)*(mod(t,1)<0.500002)", 3, 6},
       {"4*(heav(t-5)-heav(t-6))", 100, 4},
       {"max(0,t-7)", 10, 4.5},
       {"food(t)\ntable food % 3 0 2 8*t*(2-t)", 2, 8}}));
  CAPTURE(rate);
  check_moments(final_spread("-> n ; " + rate, {.until = until}), mean, mean);
}

TEST_CASE("ssa gives Kendall's moments for births and deaths that vary in time", "[chance]") {
  // The net rate is cos t, so the variance is n0 exp(2 sin t) times the integral of (2 + cos t) exp(-sin t).
  double integral = 0;
  for (int i = 0; i < 2000; ++i)
    integral += (2 + std::cos((i + 0.5) / 1000)) * std::exp(-std::sin((i + 0.5) / 1000)) / 1000;
  check_moments(final_spread("init n=10\nn -> 2 n ; (1+cos(t))*n\nn -> ; n", {.until = 2}),
                10 * std::exp(std::sin(2)), 10 * std::exp(2 * std::sin(2)) * integral);
}

TEST_CASE("ssa stops when a rate in t turns negative", "[chance]") {
  const Stop stop = run_of(model_from("-> n ; 0.01*cos(t)"), {.method = Method::ssa, .until = 10}).stop;
  CHECK(stop.reason == StopReason::negative);
  CHECK(stop.time == near(std::numbers::pi / 2, 0.02));
}

TEST_CASE("ssa takes timed events, and rounds what they leave without bias", "[chance]") {
  const double survival = std::exp(-1);
  check_moments(final_spread("n -> ; n\nglobal 1 t-2 {n=n+30}", {.until = 3}), 30 * survival,
                30 * survival * (1 - survival));
  check_moments(final_spread("par k=0\n-> n ; k\nglobal 1 t-2 {k=5}", {.until = 3}), 5, 5);
  check_moments(final_spread("init n=5\nn -> ; 0\nglobal 1 t-1 {n=n/4}", {.until = 1}), 1.25, 0.25 * 0.75);
  CHECK(run_of(model_from("n -> ; 0\nglobal 0 mod(t,0.1) {n=n+1}"),
               {.method = Method::ssa, .until = 0.4, .every = 0.1})
            .column(0) == std::vector<double>{1, 2, 3, 4, 5});
}

TEST_CASE("ssa takes events on counts", "[chance]") {
  const Trajectory run =
      run_of(model_from("-> n ; 100\nglobal 1 n-10 {n=0}"), {.method = Method::ssa, .until = 10});
  CHECK(run.firings[0] == run.steps / 10);
  CHECK(run.last()[0] == static_cast<double>(run.steps % 10));
  CHECK(run.steps > 800);
}

TEST_CASE("many reactions give the binomial counts of independent walkers", "[chance]") {
  const double chance = std::exp(-3) * 27 / 6;  // of just three moves
  check_moments(final_spread(ring_of_patches(37), {.until = 3}, 3), 50 * chance, 50 * chance * (1 - chance));
  const Trajectory capped =
      run_of(model_from(ring_of_patches(37)), {.method = Method::ssa, .max_events = 100});
  CHECK(capped.stop.reason == StopReason::event_cap);
  CHECK(capped.steps == 100);
}

TEST_CASE("a random run depends only on the seed and its stream", "[chance]") {
  const std::string text =
      GENERATE("wiener w\nx'=w\naux a=x+w", "wiener w\nx'=w-delay(x,0.3)\nglobal 1 x-0.5 {x=0}",
               "-> n ; 9*t\nn -> ; n\nglobal 1 n-3 {n=n/2}");
  const Model model = model_from(text);
  const RunOptions options = plan_run(model, {.until = 1, .runs = 300});
  std::vector<Trajectory> runs(300);
  make_solver(model, options, 300)->solve({model.values, 0, runs});
  CHECK(runs[299].values == simulate(model, options, 299).values);
  CHECK(runs[299].values != runs[298].values);
  CHECK(run_ensemble(model, options, 300, 1).series(0, &Spread::sd) ==
        run_ensemble(model, options, 300, 3).series(0, &Spread::sd));
}

TEST_CASE("an ensemble may have thousands of variables", "[chance]") {
  const Ensemble ensemble = ensemble_of(model_from(ring_of_patches(3000)), {.until = 1, .runs = 20});
  CHECK(ensemble.rows() > 10);
  CHECK(ensemble.at(ensemble.rows() - 1, 0).mean == near(50 * std::exp(-1), 0, 3));
}

TEST_CASE("a method refuses by name what it cannot follow", "[chance]") {
  const auto refused = [](const std::string& text, Method method) {
    return refusal([&] { plan_run(model_from(text), {.method = method}); });
  };
  CHECK_THAT(refused("wiener w\nx'=w", Method::rk45), Contains("wiener"));
  CHECK_THAT(refused("wiener w\nx'=w", Method::stiff), Contains("wiener"));
  CHECK_THAT(refused("-> n ; 1\nglobal 1 t-1 {n=0}", Method::tau), Contains("global"));
  CHECK_THAT(refused("-> n ; delay(n,1)", Method::ssa), Contains("delay"));
}

}  // namespace tercafs::test
