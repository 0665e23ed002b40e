#include <numbers>

#include "tests/comparison/models.hpp"
#include "tests/support/property.hpp"

namespace tercafs::test {
namespace {

/// The default method, and the two that can be named.
std::optional<Method> any_adaptive_method() {
  return GENERATE(std::optional<Method>(), Method::rk45, Method::stiff);
}

double final_value(const std::string& text, const RunRequest& request = {}, std::size_t column = 0) {
  const Trajectory run = run_of(model_from(text), request);
  INFO(text << "\n" << run.stop.message);
  REQUIRE(!run.stop);
  return run.last()[column];
}

}  // namespace

TEST_CASE("the adaptive methods meet every switch", "[switches]") {
  using std::numbers::pi;
  const auto method = any_adaptive_method();
  const auto [text, expected] = GENERATE(table<std::string, double>({
      {"init n=1000\nn'=0.001*n*(1-n/1000)-0.05*n*(mod(t,365)>300)*(mod(t,365)<303)\n@ total=18250",
       560.218597},
      {"x'=10000*(mod(t,1)>0.5)*(mod(t,1)<0.51)\n@ total=50", 5000},
      {"n'=10*heav(day-50)*heav(51-day)\nday'=1\n@ total=90", 10},
      {"n'=if(abs(t-700)<0.001)then(1000)else(0)\n@ total=1000", 2},
      {"n'=max(0,1e-4-(t-70)^2)\n@ total=100", 4e-6 / 3},
      {"n'=(flr(t)==731)\n@ total=1e4", 1},
      {"n'=flr(t)\n@ total=100", 4950},
      {"n'=cos(2*pi*t-1)>0.99999\n@ total=30", 30 * std::acos(0.99999) / pi},
      {"init x=1\nn'=x>0.998\nx'=v\nv'=-x\n@ total=64", 21 * std::acos(0.998)},
      {"n'=(c-50)^2<1e-6\nc'=1\n@ total=100", 0.002},
      {"n'=sqrt(max(0,1-(t-50)^2))\n@ total=100", pi / 2},
      {"n'=if(t>3)then(ln(t-2))else(0)\n@ total=4", 2 * std::log(2) - 1},
      {"n'=sign(t-3)+min(t,1)\n@ total=10", 13.5},
      {"init x=1,y=1\nn'=max(x,y)\nx'=-x\ny'=-y\n@ total=2", 1 - std::exp(-2)},
      {"n'=tan(t)>100\n@ total=3", pi / 2 - std::atan(100)},
      // Functions of a min or a max.
      {"n'=exp(-max(t-5,0))\n@ total=10", 6 - std::exp(-5)},
      {"n'=1/max(t,1)\n@ total=10", 1 + std::log(10)},
      {"n'=cos(min(t,5))\n@ total=10", std::sin(5) + 5 * std::cos(5)},
      {"n'=max(0,sin(2*pi*t))^12\n@ total=2", 924.0 / 4096},
      // Smooth pulses.
      {"n'=exp(-((t-731.3)/0.02)^2)\n@ total=2000", 0.02 * std::sqrt(pi)},
      {"n'=exp(-((day-731.3)/0.02)^2)\nday'=1\n@ total=2000", 0.02 * std::sqrt(pi)},
      {"n'=exp(-((mod(t,1)-0.3)/1e-4)^2)\n@ total=20", 20e-4 * std::sqrt(pi)},
      {"n'=tanh((t-500)/0.01)-tanh((t-500.1)/0.01)\n@ total=1000", 0.2},
      {"n'=1/(1+exp((500-t)/0.01))/(1+exp((t-501)/0.01))\n@ total=1000", 1},
      {"n'=1/cosh((t-400)/0.01)^2\n@ total=1000", 0.02},
      {"n'=1/(1+((t-400)/1e-3)^4)\n@ total=1000", 1e-3 * pi / std::sqrt(2)},
      {"n'=sin(pi*t)^10000\n@ total=7",
       7 * std::exp(std::lgamma(5000.5) - std::lgamma(5001)) / std::sqrt(pi)},
      {"init n=1\nn'=-n*exp(-((t-90)/0.01)^2)\n@ total=100", std::exp(-0.01 * std::sqrt(pi))},
  }));
  CHECK(final_value(text, {.method = method}) == near(expected, 2e-7));
}

TEST_CASE("a state slides along a threshold, and leaves it when it should", "[switches]") {
  const auto method = any_adaptive_method();
  const auto [text, expected] = GENERATE(table<std::string, double>({
      {"init n=50\nn'=n*(1-n/100)-30*heav(n-40)", 40},
      {"init n=40\nn'=n*(1-n/100)-30*(n>40)", 40},
      {"init n=10\nn'=(n<=40)*n-30*heav(n/40-1)", 40},
      {"init n=3\nn'=-sign(n)", 0},
      {"init n=5\nn'=n*(1-n/100)-30*(n>0)\n@ total=500", 0},
      {"init n=5\nn -> ; 2*(n>0)", 0},
      {"n'=2.5-flr(n)", 3},
      {"init n=50\nn'=n*(1-n/100)-min(30,100*heav(n-40))", 40},
      // The catch while n is held at 40 is its growth, 24.
      {"init n=40\nc'=30*heav(n-40)\nn'=n*(1-n/100)-30*heav(n-40)", 480},
      // The inflow t passes what can be taken at t = 5.
      {"n'=t-5*heav(n)\n@ total=9", 8},
      {"n'=1-3*(n>sqrt(t+1))\n@ total=15", 4},
      {"c'=3*(x>1)+5*(y>2)\nx'=1-3*(x>1)\ny'=1-5*(y>2)", 19 + 18},
      {"init x=1,y=0.5\nx'=-sign(x)+2*sign(y)\ny'=-2*sign(x)-sign(y)", 0},
      // One surface, written in two ways. A predator that eats the commoner prey keeps the two level.
      {"par p=40,q=40\ninit n=10\nc'=30*(n>p)\nn'=24*(n<=q)-30*(n>p)\n@ total=10", 8.75 * 30 * 24 / 54},
      {"init a=3,b=2\na'=-a*(a==max(a,b))\nb'=-b*(b==max(a,b))\n@ total=4", std::sqrt(6) * std::exp(-2)},
      {"init a=3,b=2\na'=-a*(a>=max(a,b))\nb'=-b*(b>=max(a,b))\n@ total=4", std::sqrt(6) * std::exp(-2)},
      {"init a=3,b=2\na'=-a*(a>max(b,0.01))\nb'=-b*(b>max(a,0.01))\n@ total=4", std::sqrt(6) * std::exp(-2)},
      {"x[1..30]'=[j]-100*heav(x[j]-1)*(t<19)", 2},
      {"init n=4\nn'=-sqrt(n)", 0},
      // It starts on two thresholds, of which one moves away.
      {"init n=1\nn'=0.1*flr(n)-(n>1+t)\n@ total=5", 1.5},
      {"init x=1\nc'=(x==0)\nx'=-(x>0)", 19},
  }));
  CHECK(final_value(text, {.method = method}) == near(expected, 1e-8, 1e-9));
}

TEST_CASE("a state held where three thresholds meet stops with a message", "[switches]") {
  const std::string rule =
      GENERATE("eaten(x,y,z)=x>max(y,z)", "eaten(x,y,z)=(x>=y)*(x>=z)", "eaten(x,y,z)=x>=max(a,max(b,c))");
  const Stop stop =
      run_of(
          model_from(rule + "\ninit a=3,b=2,c=1\na'=-a*eaten(a,b,c)\nb'=-b*eaten(b,a,c)\nc'=-c*eaten(c,a,b)"))
          .stop;
  CHECK_THAT(stop.message, Contains("three thresholds"));
  CHECK(stop.time == near(std::log(6), 1e-8));
}

TEST_CASE("three patches that even out go on together, until one pulls away", "[switches]") {
  const auto method = any_adaptive_method();
  const std::string patches =
      "init a=10,b=20,c=36\na'=sign(b-a)+sign(c-a)+g\nb'=sign(a-b)+sign(c-b)\nc'=sign(a-c)+sign(b-c)\n";
  CHECK(final_value(patches + "g=0", {.method = method}) == near(22, 1e-8));
  // From t = 10 they share a gain of (t - 10) / 2, until a cannot pass on two thirds of it, at t = 16.
  CHECK(final_value(patches + "g=max(t-10,0)/2", {.method = method}) == near(22 + 3 + 16 - 8, 1e-8));
}

TEST_CASE("a tie stops the run if the equations leave its rates open", "[switches]") {
  const Model model = model_from("init n1=1,n2=2,n3=4\nn[1..3]'=-n[j]*(3*n[j]>n1+n2+n3)");
  CHECK_THAT(run_of(model).stop.message, Contains("three thresholds"));
}

TEST_CASE("the request for the default method overrules the file", "[switches]") {
  const Model model = model_from("n'=1\n@ meth=euler");
  const RunOptions options = plan_run(model, {.adaptive = true});
  CHECK(options.method == Method::rk45);
  CHECK(!options.by_name);
  CHECK(plan_run(model, {.method = Method::rk45}).by_name);
  CHECK_THROWS_WITH(plan_run(model_from("n(t+1)=n"), {.adaptive = true}), Contains("run with adaptive"));
}

TEST_CASE("random pulse trains give their closed forms, whatever the end time", "[switches]") {
  check_property([] {
    const double period = std::pow(10, 6 * any_share() - 3);
    const double width = period * std::pow(10, -0.31 - 5 * any_share());
    const double phase = (period - width) * any_share();
    const double until = period * 40 * any_share();
    const double seasons = std::floor(until / period);
    const double open = seasons * width + std::clamp(until - seasons * period - phase, 0.0, width);

    const std::array<std::string, 4> windows{"(mod(t,p)>a)*(mod(t,p)<a+w)", "heav(w-mod(t-a,p))",
                                             "(abs(t-p*flr(t/p)-a-w/2)<w/2)",
                                             "if((mod(c,p)>=a)&(mod(c,p)<a+w))then(1)else(0)"};
    const Model model = model_from(fmt::format("par p={},a={},w={}\ninit n=1\nn'=n*(0.1/p-0.2/w*{})\nc'=1",
                                               period, phase, width, *rc::gen::elementOf(windows)));
    const double expected = std::exp(0.1 * until / period - 0.2 * open / width);
    RC_ASSERT(std::abs(run_of(model, {.until = until}).last()[0] / expected - 1) < 1e-7);
    const Trajectory longer = run_of(model, {.until = until * (1 + 9 * any_share()), .every = until});
    RC_ASSERT(std::abs(longer.row(1)[0] / expected - 1) < 1e-7);
  });
}

TEST_CASE("random smooth pulses are never passed over", "[switches]") {
  check_property([] {
    const double until = std::pow(10, 8 * any_share() - 3);
    const double width = until * std::pow(10, -2 - 5 * any_share());
    const double centre = until * (0.1 + 0.8 * any_share());
    const Model model = model_from(fmt::format("n'=exp(-((t-{})/{})^2)/{}", centre, width, width));
    RC_ASSERT(std::abs(run_of(model, {.until = until}).last()[0] / std::sqrt(std::numbers::pi) - 1) < 1e-7);
  });
}

TEST_CASE("stiff problems match their published values", "[stiff]") {
  // From the Test Set for IVP Solvers (Mazzia and Magherini), and SciPy's Radau for Robertson at 1e5.
  const auto method = GENERATE(std::optional<Method>(), Method::stiff);
  const std::string robertson = "init a=1\na'=-0.04*a+1e4*b*c\nb'=0.04*a-1e4*b*c-3e7*b^2\nc'=3e7*b^2\n";
  const auto [text, expected] = GENERATE_COPY(table<std::string, std::vector<double>>({
      {robertson + "@ total=1e5", {0.01786592114, 7.274751468e-8, 0.9821340061}},
      {robertson + "@ total=1e11", {0.2083340149701255e-7, 0.8333360770334713e-13, 0.9999999791665050}},
      {"init x=2\nx'=y\ny'=1000*(1-x^2)*y-x\n@ total=2000", {1.706167732170469, -0.8928097010248125e-3}},
      {"init a=1,h=0.0057\na'=-1.71*a+0.43*b+8.32*c+0.0007\nb'=1.71*a-8.75*b\nc'=-10.03*c+0.43*d+0.035*e\n"
       "d'=8.32*b+1.71*c-1.12*d\ne'=-1.745*e+0.43*f+0.43*g\nf'=-280*f*h+0.69*d+1.71*e-0.43*f+0.69*g\n"
       "g'=280*f*h-1.81*g\nh'=-280*f*h+1.81*g\n@ total=321.8122",
       {0.7371312573325668e-3, 0.1442485726316185e-3, 0.5888729740967575e-4, 0.1175651343283149e-2,
        0.2386356198831331e-2, 0.6238968252742796e-2, 0.2849998395185769e-2, 0.2850001604814231e-2}},
  }));
  const Trajectory run = run_of(model_from(text), {.method = method});
  CAPTURE(text);
  REQUIRE(!run.stop);
  for (std::size_t i = 0; i < expected.size(); ++i) CHECK(run.last()[i] == near(expected[i], 1e-7));
  CHECK(run.stiff_from.has_value() == !method);
  CHECK(run.steps < 5000);
}

TEST_CASE("the stiff method is right between its steps, with switches, and on many patches", "[stiff]") {
  const Trajectory slaved = run_of(model_from("init x=1\nx'=-1e9*(x-cos(t))-sin(t)"), {.every = 0.01});
  for (std::size_t row = 0; row < slaved.rows(); row += 3)
    REQUIRE(slaved.row(row)[0] == near(std::cos(0.01 * static_cast<double>(row)), 0, 1e-8));
  CHECK(final_value("n'=x\nx'=1e7*((mod(t,1)>0.5)*(mod(t,1)<0.51)-x)") == near(0.2, 1e-8));

  // The slowest mode of diffusion on a ring.
  const int patches = 240;
  const double wave = 2 * std::numbers::pi / patches;
  std::string ring;
  for (int i = 0; i < patches; ++i)
    ring += fmt::format("init x{0}={1}\nx{0}'=1e4*(x{2}-2*x{0}+x{3})\n", i, 2 + std::cos(wave * i),
                        (i + 1) % patches, (i + patches - 1) % patches);
  CHECK(final_value(ring, {.until = 0.3, .every = 1}) ==
        near(2 + std::exp(-6e3 * (1 - std::cos(wave))), 1e-8));
}

TEST_CASE("a population in two stages returns on time from a deep trough", "[switches]") {
  // a + b changes at -80 cos t times itself, so it falls to 1e-35 and comes back.
  CHECK(final_value("init a=1,b=1\na'=3*b-a*(3+80*cos(t))\nb'=3*a-b*(3+80*cos(t))",
                    {.until = std::numbers::pi}) == near(1, 1e-7));
}

TEST_CASE("events come at their exact times", "[events]") {
  const auto method = any_adaptive_method();
  const auto [text, expected] = GENERATE(table<std::string, double>({
      {"init n=10\nn'=0.5*n\nglobal 1 n-80 {n=n/2}\n@ total=10", 10 * std::exp(5) / 32},
      // The row at the time of an event shows what follows it.
      {"init n=1\nn'=-n\nglobal 1 sin(2*pi*t) {n=3*n}\n@ total=30", std::pow(3 / std::numbers::e, 30)},
      {"init n=1\nn'=-n\nc'=1\nglobal 1 c-0.1 {n=1.1*n;c=0}\n@ total=30", std::pow(1.1, 300) * std::exp(-30)},
      {"n'=0\nglobal 0 mod(t,0.1) {n=n+1}\n@ total=7", 71},
      {"n'=0\nglobal -1 mod(t,1)-0.5 {n=n+flr(t)}\n@ total=100", 5050},
      {"par due=1\nn'=0\nglobal 1 t-due {n=n+1;due=2*due}\n@ total=1000", 10},
      {"n'=0\nglobal 0 (mod(t,10)>5)-0.5 {n=n+1}\n@ total=99", 19},
      {"n'=1\nglobal 1 (n>8)&(t>10) {n=0}", 2},
      {"par r=1\nn'=r\nglobal 1 n-3 {r=-2}\n@ total=4", 1},
      // The birth pulse sets off the harvest.
      {"init n=50\nn'=0\nglobal 1 t-1 {n=2*n}\nglobal 1 n-80 {n=n-30}", 70},
      {"par f=0\ninit n=10\nn'=1\nglobal 1 n-15 {n=n*(1-f)}", 30},
      // Dropped from 1, it lands at t = 1 and rises at half its speed.
      {"init y=1\ny'=v\nv'=-2\nglobal -1 y {v=-v/2}\n@ total=1.5", 0.25},
      {"init x=1\nn'=0\nx'=v\nv'=-x\nglobal 1 x+0.99999 {n=n+1}\n@ total=64", 10},
  }));
  CHECK(final_value(text, {.method = method}) == near(expected, 1e-7));
}

TEST_CASE("events that cannot go on stop the run with their line", "[events]") {
  const auto [text, reason] = GENERATE(table<std::string, StopReason>({
      {"init y=1\ny'=v\nglobal -1 y {v=-0.8*v}\nv'=-2", StopReason::event_cap},
      {"init n=70\nn'=1\nglobal 1 n-80 {n=80}", StopReason::event_cap},
      {"init n=70\nn'=1\nglobal 1 n-80 {n=70}\nglobal -1 n-75 {n=90}", StopReason::event_cap},
      {"init n=7\nn -> ; n\nglobal 1 t-1 {n=n-5}", StopReason::negative},
      {"init n=7\nn'=0\nglobal 1 t-1 {n=ln(-n)}", StopReason::undefined},
  }));
  const Stop stop = run_of(model_from(text)).stop;
  CAPTURE(text);
  CHECK(status_word(stop.reason) == status_word(reason));
  CHECK_THAT(stop.message, Contains("line 3"));
}

TEST_CASE("delays follow the method of steps", "[delays]") {
  const auto method = any_adaptive_method();
  const auto [text, expected] = GENERATE(table<std::string, double>({
      {"x(0)=1\nx'=-delay(x,1)\n@ total=3", -1.0 / 6},
      {"init x=1\nx'=-delay(x,1)\n@ total=3", -0.5},
      {"x(0)=cos(t)\nx'=-delay(x,pi/2)\n@ total=30", std::cos(30)},
      {"par lag=0\nx(0)=1\nx'=-delay(x,lag)\n@ total=3", std::exp(-3)},
      // Lags far shorter than a step, and one that vanishes at the start.
      {"x(0)=exp(-t)\nx'=-exp(-1e-5)*delay(x,1e-5)\n@ total=3", std::exp(-3)},
      {"x(0)=1\nx'=delay(x,t/2)^2\n@ total=2", std::exp(2)},
      {"y'=delay(x,100)\nx'=-2*(t-50)/1e-4*exp(-((t-50)/0.01)^2)\n@ total=153",
       0.01 * std::sqrt(std::numbers::pi)},
      {"y'=delay(x,0.7)\nx'=0\nglobal 1 t-1 {x=1}\n@ total=3", 1.3},
      // A triangular wave of period 4.
      {"x(0)=1\nx'=-sign(delay(x,1))\n@ total=40.5", 0.5},
  }));
  CHECK(final_value(text, {.method = method}) == near(expected, 1e-7));
  CHECK_THAT(run_of(model_from("x(0)=1\nx'=-delay(x,1-t)")).stop.message, Contains("negative"));
}

TEST_CASE("the longest step and the threshold of extinction are kept to", "[switches]") {
  CHECK(run_of(model_from("x'=1\n@ dtmax=0.1")).steps >= 200);
  CHECK(run_of(model_from("x'=t>3"), {.max_step = 0.01}).steps >= 2000);
  // It dips under 1 for a moment only.
  const Model dipping = model_from("init n=2.718\nn'=-n*cos(t)\n@ positive=1");
  CHECK(run_of(dipping, {.extinct_below = 1}).last()[0] == 0);
  CHECK(run_of(dipping, {.extinct_below = 0.999}).last()[0] == near(2.718 * std::exp(-std::sin(20)), 1e-8));
}

}  // namespace tercafs::test
