// The default method's workloads in Boost.Odeint's controlled dopri5: prints x at the end of each run.
// A second argument replaces the relative tolerance of 1e-8, to give reference values.
#include <array>
#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <numbers>
#include <string_view>

namespace {

template <std::size_t kSize>
void run(std::array<double, kSize> state, double until, double tolerance, const auto& rates) {
  namespace odeint = boost::numeric::odeint;
  using Stepper = odeint::runge_kutta_dopri5<std::array<double, kSize>>;
  odeint::integrate_adaptive(odeint::make_controlled<Stepper>(1e-3 * tolerance, tolerance), rates, state, 0.0,
                             until, 0.01);
  std::printf("%.17g\n", state[0]);
}

void holling(double tolerance) {
  for (int i = 0; i <= 4000; ++i)
    run<2>({1, 1}, 100, tolerance, [k = (2000 + i) / 1e3](const auto& s, auto& rate, double /*t*/) {
      const double eaten = s[0] * s[1] / (1 + s[0]);
      rate = {s[0] * (1 - s[0] / k) - eaten, eaten - 0.5 * s[1]};
    });
}

void seasons(double tolerance) {
  for (int i = 0; i <= 2000; ++i)
    run<2>({1, 1}, 50, tolerance, [e = 2 * i / 1e4](const auto& s, auto& rate, double t) {
      const double eaten = s[1] * (1 - std::exp(-s[0]));
      const double season = 1 + e * std::sin(2 * std::numbers::pi * t);
      rate = {season * s[0] * (1 - std::pow(s[0] / 3, 1.5)) - eaten, eaten - 0.7 * s[1]};
    });
}

void single(double tolerance) {
  run<3>({0.8, 0.2, 8}, 500'000, tolerance, [](const auto& s, auto& rate, double /*t*/) {
    const double grazed = 5 * s[0] * s[1] / (1 + 2.2 * s[0]), hunted = 0.1 * s[1] * s[2] / (1 + 2 * s[1]);
    rate = {s[0] * (1 - s[0]) - grazed, grazed - hunted - 0.4 * s[1], hunted - 0.01 * s[2]};
  });
}

}  // namespace

int main(int count, char** arguments) {  // NOLINT(bugprone-exception-escape)
  if (count < 2) return 2;
  const std::string_view work = arguments[1];
  (work == "holling"   ? holling
   : work == "seasons" ? seasons
                       : single)(count > 2 ? std::atof(arguments[2]) : 1e-8);
}
