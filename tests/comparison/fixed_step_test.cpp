#include <numbers>

#include "common/numerics/random.hpp"
#include "comparison/solvers/steppers/step_warnings.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

Trajectory stepped(const std::string& text, double dt, double until, Method method = Method::rk4) {
  return run_of(model_from(text), {.method = method, .dt = dt, .until = until});
}

std::string step_warning(const std::string& text, double dt, double until, Method method = Method::rk4) {
  const Model model = model_from(text);
  return join(step_warnings(model, plan_run(model, {.method = method, .dt = dt, .until = until})));
}

const std::string kHalving = "init n=10\nn'=0.5*n\nglobal 1 n-80 {n=n/2}";

}  // namespace

TEST_CASE("an event within a step keeps the order of the method", "[steps]") {
  const double exact = 10 * std::exp(5.0) / 32;
  const auto error = [&](Method method, double dt) {
    const Trajectory run = stepped(kHalving, dt, 10, method);
    CHECK(run.firings[0] == 5);
    return run.last()[0] - exact;
  };
  CHECK(error(Method::rk4, 0.1) / error(Method::rk4, 0.01) == near(1e4, 0.3));
  CHECK(error(Method::euler, 0.01) / error(Method::euler, 0.001) == near(10, 0.05));
}

TEST_CASE("the rows asked for do not move an event", "[steps]") {
  const Trajectory run =
      run_of(model_from(kHalving), {.method = Method::rk4, .dt = 0.1, .until = 10, .every = 0.013});
  CHECK(run.last()[0] == stepped(kHalving, 0.1, 10).last()[0]);
  CHECK(std::ranges::max(run.values) <= 80);
}

TEST_CASE("timed events come once each, whatever the step", "[steps]") {
  const double dt = GENERATE(0.1, 0.25, 0.37, 3.0);
  const auto [line, count] = GENERATE(table<std::string, double>({{"0 mod(t,1)", 11},
                                                                  {"0 mod(t,0.1)", 101},
                                                                  {"0 mod(t,1)-0.5", 10},
                                                                  {"-1 mod(t,1)-0.5", 10},
                                                                  {"1 sin(2*pi*t)", 10},
                                                                  {"0 sin(2*pi*t)", 21},
                                                                  {"1 t", 0},
                                                                  {"1 heav(t-4)-0.5", 1},
                                                                  {"1 day-10", 1},
                                                                  {"1 1e-6-(day-4.321)^2", 1},
                                                                  {"1 n*t-t*t+t*(t-n)+1e-3", 0}}));
  CAPTURE(line, dt);
  CHECK(stepped("n'=0\nday'=1\nglobal " + line + " {n=n+1}", dt, 10).last()[0] == count);
}

TEST_CASE("a row at an event shows the state after it and after those it sets off", "[steps]") {
  const Trajectory run =
      stepped("par k=0\nx'=0\ny'=0\naux a=k\nglobal 1 t-0.3 {x=5}\nglobal 1 x-1 {y=x;k=2}", 0.1, 0.5);
  CHECK(run.column(1) == std::vector<double>{0, 0, 0, 5, 5, 5});
  CHECK(run.column(2) == std::vector<double>{0, 0, 0, 2, 2, 2});
}

TEST_CASE("endless events and bad lags stop a run of fixed steps", "[steps]") {
  // The bounces of this ball end at t = 3 sqrt 2.
  const Stop ball = stepped("init y=1\ny'=v\nv'=-1\nglobal -1 y {v=-v/2}", 0.05, 10).stop;
  CHECK(ball.reason == StopReason::event_cap);
  CHECK(ball.time == near(3 * std::numbers::sqrt2, 1e-6));
  CHECK(stepped("x'=1\nglobal 1 x-1 {x=1}", 0.3, 5).stop.reason == StopReason::event_cap);
  CHECK(stepped("x'=1\nglobal 1 x-1 {x=x-5}\nglobal -1 x {x=x+6}", 0.3, 5).stop.reason ==
        StopReason::event_cap);
  CHECK_THAT(stepped("x'=delay(x,1-t)", 0.1, 2).stop.message, Contains("lag of x is negative"));
}

TEST_CASE("fixed steps follow the method of steps", "[steps]") {
  CHECK(stepped("x(0)=1\nx'=-delay(x,1)", 0.1, 3).last()[0] == near(-1.0 / 6));
  CHECK(stepped("init x=1\nx'=-delay(x,1)", 0.1, 3).last()[0] == near(-0.5));
  CHECK(stepped("x(0)=1\nx'=-delay(x,1)", 0.013, 3).last()[0] == near(-1.0 / 6, 1e-4));
  CHECK(stepped("x(0)=1\nx'=-delay(x,1)", 0.001, 3, Method::euler).last()[0] == near(-1.0 / 6, 0.01));
  CHECK(stepped("par lag=0\nx(0)=1\nx'=-delay(x,lag)", 0.01, 1).last()[0] == near(std::exp(-1), 1e-9));
  CHECK(stepped("x'=1\nn'=0\nglobal 1 delay(x,1)-0.55 {n=t}", 0.1, 3).last()[1] == near(1.55));
}

TEST_CASE("maps take delays and events", "[steps]") {
  CHECK(run_of(model_from("x(0)=1\nx(t+1)=x+delay(x,1)"), {.until = 5}).column(0) ==
        std::vector<double>{1, 2, 3, 5, 8, 13});
  CHECK(run_of(model_from("init x=1\nx(t+1)=2*x\nglobal 1 x-7 {x=x/8}"), {.until = 4}).column(0) ==
        std::vector<double>{1, 2, 4, 1, 2});
  CHECK(run_of(model_from("x(t+1)=x\nglobal 0 mod(t,2) {x=x+1}"), {.until = 4}).column(0) ==
        std::vector<double>{1, 1, 2, 2, 3});
}

TEST_CASE("a pulse shorter than the step draws a warning", "[steps]") {
  const std::string text =
      GENERATE("init n=1000\nn'=0.001*n*(1-n/1000)-0.05*n*(mod(t,365)>300)*(mod(t,365)<300.03)",
               "x'=(mod(t,1)>0.5)*(mod(t,1)<0.51)", "day'=1\nn'=10*heav(day-50)*heav(50.01-day)",
               "n'=exp(-((t-731.3)/0.02)^2)", "n'=100*sin(t)+heav(t-900000.3)-heav(t-900000.31)",
               "n'=(2+sin(t))*(1-n*exp(-((t-654321)/0.001)^2))", "n'=(t>5e5)*(mod(t,1)<0.01)",
               "n'=tanh(1e4*(t-7))-tanh(1e4*(t-7.01))", "n'=sin(t)^20000", "n'=(t<0.001)");
  CAPTURE(text);
  CHECK_THAT(step_warning(text, 0.05, 5e6), Contains("pulse near"));
  CHECK(step_warning(text, 0.05, 5e6, Method::rk45).empty());
}

TEST_CASE("forcing that the step resolves draws no warning", "[steps]") {
  const std::string rate =
      GENERATE("n*(1+0.3*sin(2*pi*t))", "(mod(t,1)>0.5)*(mod(t,1)<0.55)", "mod(t,1)", "heav(t-5)",
               "2*(t<5)+3*(t>5)", "max(0,sin(7*t))", "abs(cos(t))", "exp(-((t-7)/0.2)^2)", "t/(1+t)-flr(t)",
               "sin(t)^2+cos(t)^2", "exp(-t)", "sqrt(t)", "(t>0)", "-n");
  CAPTURE(rate);
  CHECK(step_warning("n'=" + rate, 0.05, 5e6, GENERATE(Method::euler, Method::rk4)).empty());
}

TEST_CASE("pulse trains draw a warning just when they are shorter than the step", "[steps]") {
  RandomStream random(1, 0);
  for (int trial = 0; trial < 40; ++trial) {
    const double dt = std::pow(10, 3 * random.uniform() - 3), period = dt * (20 + 1000 * random.uniform());
    const double phase = period / 2 * random.uniform();
    const bool is_short = trial % 2 == 0;
    const double width = dt * (is_short ? 0.95 * std::pow(1e-4, random.uniform()) : 1 + 5 * random.uniform());
    const auto text = fmt::format("-> n ; (mod(t,{0})>{1})*(mod(t,{0})<{2})", period, phase, phase + width);
    CAPTURE(text, dt);
    CHECK(step_warning(text, dt, 1e7 * dt, Method::tau).empty() != is_short);
  }
}

TEST_CASE("rk4 says how it reads noise, where that matters", "[steps]") {
  CHECK_THAT(step_warning("wiener w\nx'=x*w", 0.1, 1), Contains("Stratonovich"));
  CHECK(step_warning("wiener w\nx'=-x+w", 0.1, 1).empty());
}

}  // namespace tercafs::test
