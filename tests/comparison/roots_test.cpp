#include <cmath>
#include <numbers>

#include "common/numerics/linear_algebra.hpp"
#include "common/numerics/univariate.hpp"
#include "comparison/solvers/adaptive/zeros.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {

TEST_CASE("a switch is located at the first number past it", "[roots]") {
  const double root = GENERATE(-1000.125, -0.1, 0.3, 5.0, 1e9);
  const auto shape = GENERATE(
      as<double (*)(double)>{}, [](double x) { return -x; }, [](double x) { return -std::expm1(3 * x); },
      [](double x) { return -std::max(x, 0.0); }, [](double x) { return x > 0 ? -kInfinity : kMissing; });
  const Interval times{root - 0.7, root + 0.4};
  int outside = 0;
  const auto function = [&](double time) {
    outside += time < times.low || time > times.high ? 1 : 0;
    return shape(time - root);
  };
  CHECK(adaptive::turn_to_negative(function, times, 0) == std::nextafter(root, kInfinity));
  CHECK(outside == 0);
}

TEST_CASE("a bracket closes on a root", "[roots]") {
  const auto [low, high] = narrow_to_root([](double x) { return x * x - 2; }, {0, 2, -2, 2},
                                          [](double a, double b) { return b - a < 1e-12; });
  CHECK(std::abs(low - std::numbers::sqrt2) < 1e-12);
  CHECK(std::abs(high - std::numbers::sqrt2) < 1e-12);
}

TEST_CASE("a narrow dip below 0 is found beside the lowest sample", "[roots]") {
  const double middle = GENERATE(0.001, 0.3, 0.5, 0.99);
  const auto dip = [&](double depth) {
    return [=](double x) { return 1 - depth * std::exp(-std::pow((x - middle - 1e-4) / 2e-4, 2)); };
  };
  // It is below 0 within 2e-4 sqrt(ln 1.0001), or 2e-6, of its centre.
  CHECK(std::abs(find_negative(dip(1.0001), 0, middle, 1).value() - middle - 1e-4) < 2e-6);
  CHECK(!find_negative(dip(0.9999), 0, middle, 1));
}

TEST_CASE("a sparse system of any size is solved, unless it is singular", "[roots]") {
  // The second differences of i (n + 1 - i) are -2.
  const int n = GENERATE(3, 300);
  std::vector<std::tuple<int, int, double>> entries;
  for (int i = 0; i < n; ++i) {
    entries.emplace_back(i, i, 2);
    if (i > 0) entries.insert(entries.end(), {{i, i - 1, -1}, {i - 1, i, -1}});
  }
  const std::vector<double> side(static_cast<std::size_t>(n), 2);
  CHECK(std::abs(solve_sparse(entries, side).at(1) - 2 * (n - 1)) < 1e-7);
  entries.insert(entries.end(), {{0, 0, -2}, {0, 1, 1}});
  CHECK(solve_sparse(entries, side).empty());
}

}  // namespace tercafs::test
