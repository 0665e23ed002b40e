// The ODE workload in Boost.Odeint: prints a, x and y at the end of each run.
#include <array>
#include <boost/numeric/odeint/stepper/runge_kutta4.hpp>
#include <cstdio>

int main() {
  using State = std::array<double, 2>;
  boost::numeric::odeint::runge_kutta4<State> stepper;
  for (int run = 0; run <= 10'000; ++run) {
    const double a = (10'000 + 2 * run) / 1e4;
    const auto rates = [a](const State& s, State& rate, double /*t*/) {
      rate = {a * s[0] - s[0] * s[1], s[0] * s[1] - s[1]};
    };
    State state{2, 1};
    for (int step = 0; step < 5000; ++step) stepper.do_step(rates, state, step * 0.01, 0.01);
    std::printf("%.17g,%.17g,%.17g\n", a, state[0], state[1]);
  }
}
