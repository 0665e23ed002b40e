#include "comparison/theory/lotka_volterra.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/math/quadrature/trapezoidal.hpp>
#include <cmath>
#include <numbers>

#include "common/numerics/univariate.hpp"

namespace tercafs {
namespace {

/// With u the logarithm of a population over its equilibrium, and p^2 / 2 = e^u - 1 - u: du/dp.
double stretch(double p) {
  if (std::abs(p) < 1e-4) return 1 - p / 3;
  const auto excess = [&](double u) { return std::expm1(u) - u - p * p / 2; };
  const double low = p > 0 ? std::log1p(p * p / 2) : p - p * p / 2;
  const double high = p > 0 ? std::log1p(p + p * p / 2) : p;
  const double u = narrow_to_root(excess, {low, high, excess(low), excess(high)}, [](double a, double b) {
                     return b - a <= 1e-13 * std::abs(a);
                   }).first;
  return p / std::expm1(u);
}

}  // namespace

LotkaVolterra LotkaVolterra::of(const Model& model) {
  const bool harvested = model.name == "lv-harvest";
  return {model["a"] - (harvested ? model["e"] : 0), model["b"], model["c"] + (harvested ? model["f"] : 0),
          model["d"]};
}

double LotkaVolterra::first_integral(double x, double y) const {
  return d * x - c * std::log(x) + b * y - a * std::log(y);
}

double LotkaVolterra::small_swing_period() const { return 2 * std::numbers::pi / std::sqrt(a * c); }

double LotkaVolterra::period(double x, double y) const {
  // In the coordinates p the orbit is an ellipse, and the time around it a smooth periodic integral.
  const double energy = std::max(0.0, first_integral(x, y) - first_integral(c / d, a / b));
  if (!(energy < 1e6 * std::min(a, c))) return kMissing;
  const auto slowness = [&](double angle) {
    return stretch(std::sqrt(2 * energy / c) * std::sin(angle)) *
           stretch(std::sqrt(2 * energy / a) * std::cos(angle));
  };
  return boost::math::quadrature::trapezoidal(slowness, 0.0, 2 * std::numbers::pi, 1e-12, 17) /
         std::sqrt(a * c);
}

void lotka_volterra_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  const LotkaVolterra system = LotkaVolterra::of(model);
  if (!evidence.all_positive({"b", "d", "x", "y"}) || system.c <= 0) return;
  if (system.a <= 0) return evidence.add("outcome", "the prey cannot grow, so the predators die out");
  const auto cycle = evidence.cycle();
  const bool harvested = model.name == "lv-harvest";
  evidence.add("period", system.period(model["x"], model["y"]), cycle ? cycle->period : kMissing);
  evidence.add("period of small swings", system.small_swing_period());
  evidence.add(harvested ? "time mean of x, (c+f)/d" : "time mean of x, c/d", system.c / system.d,
               cycle ? cycle->means[0] : kMissing);
  evidence.add(harvested ? "time mean of y, (a-e)/b" : "time mean of y, a/b", system.a / system.b,
               cycle ? cycle->means[1] : kMissing);
  if (harvested) {
    evidence.add("time mean of x without the harvest", model["c"] / system.d);
    evidence.add("time mean of y without the harvest", model["a"] / system.b);
  }
  if (evidence.ensemble == nullptr)
    evidence.add("first integral at the end", system.first_integral(model["x"], model["y"]),
                 system.first_integral(evidence.final_value(0), evidence.final_value(1)));
}

void logistic_prey_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  if (!evidence.all_positive({"a", "b", "c", "d", "k", "x", "y"})) return;
  const double capacity = model["a"] / model["k"];
  const double x = model["c"] / model["d"];
  const double y = (model["a"] - model["k"] * x) / model["b"];
  evidence.add("equilibria", fmt::format("(0, 0), ({}, 0){}", rounded(capacity),
                                         y > 0 ? fmt::format(", ({}, {})", rounded(x), rounded(y)) : ""));
  evidence.add("predators are lost if k is above", model["a"] / x);
  evidence.add_resting_state({y > 0 ? x : capacity, std::max(y, 0.0)});
}

}  // namespace tercafs
