#include "comparison/theory/lags.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "common/numerics/linear_algebra.hpp"

namespace tercafs {
namespace {

Matrix leslie_matrix(const Model& model) {
  Matrix matrix(model.variables, model.variables);
  for (std::size_t age = 0; age < model.variables; ++age) {
    matrix(0, age) = model[fmt::format("f{}", age + 1)];
    if (age > 0) matrix(age, age - 1) = model[fmt::format("s{}", age)];
  }
  return matrix;
}

/// The shares settle only if the ages that breed have no common divisor.
bool shares_settle(const Matrix& leslie) {
  std::size_t divisor = 0;
  for (std::size_t age = 0; age < leslie.columns && (age == 0 || leslie(age, age - 1) > 0); ++age)
    if (leslie(0, age) > 0) divisor = std::gcd(divisor, age + 1);
  return divisor == 1;
}

double head_count(std::span<const double> classes) {
  return std::accumulate(classes.begin(), classes.end(), 0.0);
}

/// For each step between the last two rows.
double latest_growth(const Evidence& evidence) {
  const std::size_t last = evidence.last_row();
  if (last == 0) return kMissing;
  return std::pow(head_count(evidence.run.row(last)) / head_count(evidence.run.row(last - 1)),
                  1 / (evidence.options.times[last] - evidence.options.times[last - 1]));
}

}  // namespace

void hutchinson_theory(Evidence& evidence) {
  using std::numbers::pi;
  const Model& model = evidence.model;
  if (!evidence.all_positive({"r", "K", "tau", "n"})) return;
  const double tau = model["tau"];
  const double excess = model["r"] * tau - pi / 2;
  evidence.add("cycles if r is above pi/(2 tau)", pi / 2 / tau);
  if (excess <= 0) return evidence.add_resting_state({model["K"]});

  auto cycle = evidence.cycle();
  if (cycle && !cycle->steady) cycle.reset();
  const double period = cycle ? cycle->period : kMissing;
  evidence.add("period at that threshold, 4 tau", 4 * tau);
  // The first term of the expansion about the Hopf point, which is within 1% this far.
  if (excess < 0.2)
    evidence.add("period, to first order above it", tau * (4 + 16 * excess / (pi * (3 * pi - 2))), period);
  else
    evidence.add("period", kMissing, period);
  evidence.add("time mean of n, K", model["K"], cycle ? cycle->means[0] : kMissing);
}

void leslie_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  if (std::ranges::min(model.values) < 0) return;
  const Matrix leslie = leslie_matrix(model);
  double growth = 0;
  for (const auto value : eigenvalues(leslie)) growth = std::max(growth, std::abs(value));
  if (!shares_settle(leslie))
    return evidence.add("outcome", "no fixed shares: the classes come in waves, or none breeds");
  evidence.add("growth in a step, the dominant eigenvalue", growth, latest_growth(evidence));

  std::vector<double> stable{1};
  for (std::size_t age = 1; age < model.variables; ++age)
    stable.push_back(stable.back() * leslie(age, age - 1) / growth);
  for (std::size_t age = 0; age < model.variables; ++age)
    evidence.add("stable share of " + model.names[age], stable[age] / head_count(stable),
                 evidence.final_value(age) / head_count(evidence.run.last()));
}

}  // namespace tercafs
