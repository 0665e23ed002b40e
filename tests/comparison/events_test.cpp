// Every method brings an event at the same times. The expected ones follow from the conditions themselves.
#include <fmt/format.h>

#include <numbers>

#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

/// An event's direction and condition, how often it comes from t = 0 to 10, and the sum of those times.
using Comings = std::tuple<std::string, double, double>;

/// Steps of 0.25 end on most of the events here, and steps of 0.37 on none.
std::vector<RunRequest> methods_for_equations() {
  return {{},
          {.method = Method::rk45},
          {.method = Method::stiff},
          {.method = Method::rk4, .dt = 0.25},
          {.method = Method::rk4, .dt = 0.37},
          {.method = Method::euler, .dt = 0.1}};
}

std::vector<RunRequest> methods_for_reactions() {
  auto requests = methods_for_equations();
  requests.push_back({.method = Method::ssa});
  return requests;
}

/// Adds the event to a model, and runs it with each method.
void check_comings(const std::string& text, const Comings& comings, const std::vector<RunRequest>& requests) {
  const auto& [trigger, count, times] = comings;
  const Model model =
      model_from(fmt::format("{}\npar s=0\naux times=s\nglobal {} {{s=s+t}}\n@ total=10", text, trigger));
  for (const RunRequest& request : requests) {
    const RunOptions options = plan_run(model, request);
    const Trajectory run = simulate(model, options);
    INFO(trigger << " under " << name_of(options.method) << ", dt " << options.dt << "\n"
                 << run.stop.message);
    CHECK(!run.stop);
    CHECK(static_cast<double>(run.firings.back()) == count);
    CHECK(1 + run.last().back() == near(1 + times, 1e-7));
  }
}

}  // namespace

TEST_CASE("all methods agree on events in time", "[events]") {
  using std::numbers::pi;
  const std::vector<Comings> cases{// Conditions that can only jump.
                                   {"0 t>5", 1, 5},
                                   {"1 t>=5", 1, 5},
                                   {"-1 t>5", 0, 0},
                                   {"-1 t<5", 1, 5},
                                   {"0 heav(t-5)", 1, 5},
                                   {"0 sign(t-5)", 1, 5},
                                   {"0 flr(t)-2.5", 1, 3},
                                   {"0 flr(t)-3", 1, 3},
                                   {"0 mod(t,2)>1", 10, 55},
                                   {"1 mod(t,2)<0.001", 5, 30},
                                   {"0 (t>3)&(t<6)", 2, 9},
                                   {"0 (flr(t)==5)&(t>1)", 2, 11},
                                   {"0 if(t>5)then(1)else(-1)", 1, 5},
                                   {"1 (t>=5)&(t<=5)", 0, 0},
                                   // Conditions that move and jump, in any units.
                                   {"0 mod(t,2)-1", 5, 25},
                                   {"0 1e-12*(mod(t,2)-1)", 5, 25},
                                   {"-1 mod(t,2)-1", 5, 30},
                                   {"0 t-flr(t)", 11, 55},
                                   {"0 if(t>5)then(t+1)else(-1-t)", 0, 0},
                                   {"0 1e12*(t*t-2)", 1, std::numbers::sqrt2},
                                   {"1 tan(t)", 3, 6 * pi},
                                   {"1 sin(t)-0.5", 2, pi / 3 + 2 * pi},
                                   // The start and the end.
                                   {"0 t", 1, 0},
                                   {"1 t", 0, 0},
                                   {"1 t>=0", 0, 0},
                                   {"1 t-10", 1, 10},
                                   {"0 t>=10", 1, 10},
                                   {"-1 sin(pi*(t+1))", 5, 30},
                                   {"0 sin(pi*(t+1))", 11, 55},
                                   // Conditions that touch 0 and turn back.
                                   {"1 cos(2*pi*t)-1", 10, 55},
                                   {"0 sin(2*pi*t)-1", 10, 47.5},
                                   {"-1 (t-5.1)^2", 1, 5.1},
                                   {"0 abs(t-5)", 1, 5},
                                   {"1 abs(t-5)", 0, 0},
                                   {"1 sin(2*pi*t)-1.000001", 0, 0}};
  for (const Comings& comings : cases) check_comings("-> n ; 0", comings, methods_for_reactions());
}

TEST_CASE("all methods agree on events in the state", "[events]") {
  const std::vector<Comings> cases{{"1 x-5", 1, 5},         {"-1 x-5", 0, 0},       {"0 x>5", 1, 5},
                                   {"0 x>=10", 1, 10},      {"0 flr(x)-2.5", 1, 3}, {"0 mod(x,2)-1", 5, 25},
                                   {"0 (x>3)&(t<6)", 2, 9}, {"-1 x-2*t+3", 1, 3},   {"0 delay(x,1)-3", 1, 4},
                                   {"0 delay(x,1)>3", 1, 4}};
  for (const Comings& comings : cases) check_comings("x'=1", comings, methods_for_equations());
}

TEST_CASE("all methods agree on events that others set off", "[events]") {
  const std::vector<Comings> cases{{"1 n-5", 1, 3},  {"-1 n-5", 1, 7},        {"0 n-5", 0, 0},
                                   {"0 n-10", 1, 3}, {"0 n>5", 2, 10},        {"0 k-5", 2, 10},
                                   {"1 k-t", 1, 3},  {"0 (n>5)&(t>4)", 2, 11}};
  for (const Comings& comings : cases)
    check_comings("par k=0\n-> n ; 0\nglobal 1 t-3 {n=10;k=10}\nglobal 1 t-7 {n=1;k=1}", comings,
                  methods_for_reactions());
}

TEST_CASE("a map brings an event at the first step that is not before it", "[events]") {
  const std::vector<Comings> cases{{"0 t>=5", 1, 5},           {"0 t>5", 1, 6},
                                   {"0 t-4.5", 1, 5},          {"0 x-4.5", 1, 5},
                                   {"0 delay(x,1)-4.5", 1, 6}, {"1 sin(2*pi*t/5)", 2, 15},
                                   {"0 cos(2*pi*t/4)", 5, 25}, {"0 mod(t,4)-1.5", 3, 18},
                                   {"0 mod(x,4)-1.5", 3, 18},  {"0 mod(t,1)", 11, 55},
                                   {"0 flr(t/2)-2.5", 1, 6}};
  for (const Comings& comings : cases) check_comings("x(t+1)=x+1", comings, {RunRequest{}});
}

TEST_CASE("events at one time come in the order of the file", "[events]") {
  const Strings yearly{"1 sin(2*pi*t)", "-1 cos(2*pi*(t+0.25))", "-1 mod(t,1)", "1 mod(t,1)<0.5"};
  for (const auto& first : yearly) {
    for (const auto& second : yearly) {
      const Model model = model_from(
          fmt::format("-> n ; 0\nglobal {} {{n=2*n}}\nglobal {} {{n=n+1}}\n@ total=30.2", first, second));
      for (const RunRequest& request : methods_for_reactions()) {
        CAPTURE(first, second, name_of(request.method.value_or(Method::rk45)), request.dt.value_or(0));
        CHECK(run_of(model, request).last()[0] == std::pow(2, 30) - 1);
      }
    }
  }
}

TEST_CASE("a regular event comes as often from any start", "[events]") {
  const auto start = GENERATE(0.0, 0.3, -3.0, 1990.0);
  const auto [trigger, count] = GENERATE(table<std::string, double>(
      {{"0 mod(t,0.1)", 61}, {"-1 mod(t,0.1)", 60}, {"1 mod(t,0.1)<0.05", 60}, {"1 sin(20*pi*t)", 60}}));
  const Model model =
      model_from(fmt::format("-> n ; 0\nglobal {} {{n=n+1}}\n@ t0={}, total=6", trigger, start));
  for (const RunRequest& request : methods_for_reactions()) {
    CAPTURE(start, trigger, name_of(request.method.value_or(Method::rk45)), request.dt.value_or(0));
    CHECK(run_of(model, request).last()[0] == count);
  }
}

TEST_CASE("a threshold that drops at the end of a step brings its event once", "[events]") {
  const Model model = model_from("init n=50\n-> n ; 0\nglobal 1 n-if(t>5)then(10)else(80) {n=n-1}");
  for (const RunRequest& request : methods_for_reactions()) CHECK(run_of(model, request).last()[0] == 49);
}

TEST_CASE("an event reads the year or the week that it begins", "[events]") {
  const auto start = GENERATE(0.0, 2000.0);
  const auto [event, total] = GENERATE(table<std::string, double>({
      {"1 cos(2*pi*t)-1 {n=n+flr(t)-t0}", 6},
      {"-1 1-cos(2*pi*t) {n=n+flr(t)-t0}", 6},
      {"1 cos(8*pi*t)-1 {n=n+flr(4*t)-4*t0}", 78},
      {"1 sin(2*pi*13*t) {n=n+flr(13*t)-13*t0}", 780},
      {"-1 mod(t,0.1) {n=n+flr(t/0.1)-10*t0}", 465},
      {"-1 mod(t,0.1) {n=n+(mod(t,1)>=0.3)*(mod(t,1)<0.7)}", 12},
      {"1 sin(2*pi*12*t) {n=n+(mod(12*t,12)==5)}", 3},
  }));
  const Model model =
      model_from(fmt::format("number t0={0}\n-> n ; 0\nglobal {1}\n@ t0={0}, total=3", start, event));
  for (const RunRequest& request : methods_for_reactions()) {
    CAPTURE(start, event, name_of(request.method.value_or(Method::rk45)), request.dt.value_or(0));
    CHECK(run_of(model, request).last()[0] == total);
  }
}

TEST_CASE("a condition that rests at 0 brings no event until it moves on", "[events]") {
  const auto [text, count] = GENERATE(table<std::string, double>({
      {"x'=1\nglobal 1 x-t {k=1}\n@ total=5", 0},
      {"init n=10\nn'=n*(1-n/100)\nglobal 1 n-100 {n=50}\n@ total=200", 0},
      {"init n=10\nn'=n*(1-n/100)\nglobal -1 n*(1-n/100) {k=1}\n@ total=200", 0},
      {"init s=990,i=10\ns'=-0.001*s*i\ni'=0.001*s*i\nglobal 1 s+i-1000 {k=1}\n@ total=3", 0},
      {"init n=10\nn'=n*(1-n/100)+(t>60)\nglobal 1 n-100 {k=1}\n@ total=70", 1},
      {"init n=10\nn'=n*(1-n/100)\nglobal 1 n-99.9999 {k=1}\n@ total=30", 1},
      {"init x=-1\nx'=3*(t-1)^2\nglobal 1 x {k=1}\n@ total=3", 1},
  }));
  for (const RunRequest& request : methods_for_equations()) {
    CAPTURE(text, name_of(request.method.value_or(Method::rk45)), request.dt.value_or(0));
    const Trajectory run = run_of(model_from("par k=0\n" + text), request);
    CHECK(!run.stop);
    CHECK(static_cast<double>(run.firings[0]) == count);
  }
}

TEST_CASE("ssa brings an event each time a comparison of counts turns", "[events]") {
  const Trajectory run = run_of(model_from("par k=0\n-> n ; 10\nglobal 0 mod(n,10)>=5 {k=k+1}"),
                                {.method = Method::ssa, .until = 50});
  CHECK(run.steps > 300);
  CHECK(run.firings[0] == run.steps / 5);
}

TEST_CASE("all methods stop in the same words when an event cannot go on", "[events]") {
  const auto [event, words] = GENERATE(table<std::string, std::string>({
      {"0 t {n=-1}", "makes n negative (-1)"},
      {"1 t-1 {n=ln(-1-n)}", "makes n no number"},
      {"0 (t>1)&(n<5) {n=9}", "is set off again in the same instant"},
      {"1 sin(2*pi*t) {n=n+1}", "has come 7 times"},
  }));
  for (RunRequest request : methods_for_reactions()) {
    request.max_events = 7;
    const Trajectory run = run_of(model_from("-> n ; 0\nglobal " + event), request);
    CHECK_THAT(run.stop.message, Contains("the event on line 2 " + words));
    CHECK(run.rows() > 0);
  }
}

TEST_CASE("an equality in t is refused in an event, except in a map", "[events]") {
  const std::string event = "\nglobal 1 (mod(t,2)==0)&(n>=0) {n=n+1}";
  CHECK_THROWS_WITH(run_of(model_from("n'=0" + event)), Contains("line 2 tests an equality"));
  CHECK(run_of(model_from("n(t+1)=n" + event), {.until = 10}).last()[0] == 5);
}

}  // namespace tercafs::test
