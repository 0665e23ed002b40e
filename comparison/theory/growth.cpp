#include "comparison/theory/growth.hpp"
#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include <numeric>

namespace tercafs {
namespace {

/// The integral of exp(rate s) from 0 to t.
double grown_time(double rate, double t) { return rate == 0 ? t : std::expm1(rate * t) / rate; }

}  // namespace

Moments birth_death_moments(double lambda, double mu, double n, double t) {
  const double mean = n * std::exp((lambda - mu) * t);
  return {mean, mean * (lambda + mu) * grown_time(lambda - mu, t)};
}

double extinction_probability(double lambda, double mu, double n, double t) {
  return std::pow(mu / (lambda + 1 / grown_time(lambda - mu, t)), n);
}

double logistic(double a, double b, double n, double t) {
  return n == 0 ? 0 : n / (std::exp(-a * t) + b * n * grown_time(-a, t));
}

std::optional<Moments> quasi_stationary_moments(double a1, double b1, double a2, double b2) {
  const double capacity = std::max(0.0, (a1 - a2) / (b1 + b2));
  const double top = std::min(b1 > 0 ? std::ceil(a1 / b1) : kInfinity,
                              std::ceil(capacity + 50 + 15 * std::sqrt(a1 / (b1 + b2))));
  if (!(top >= 1 && top <= 1e6) || a2 + b2 <= 0) return std::nullopt;
  const auto births = [&](double n) { return std::max(0.0, a1 * n - b1 * n * n); };
  const auto deaths = [&](double n) { return a2 * n + b2 * n * n; };
  // The flow down from n + 1 is the flow up from n plus what dies out from above n. That is iterated to a
  // fixed point (Nasell 2001), in logarithms because the weights span far more than a double.
  std::vector<double> weight(static_cast<std::size_t>(top), 1 / top);
  std::vector<double> logs(weight.size());
  Moments moments;
  for (int iteration = 0; iteration < 10'000; ++iteration) {
    double above = 1;
    for (std::size_t i = 1; i < weight.size(); ++i) {
      const auto n = static_cast<double>(i);
      above -= weight[i - 1];
      const double up = logs[i - 1] + std::log(births(n));
      const double lost = std::log(deaths(1) * std::max(above, 1e-300));
      logs[i] = std::max(up, lost) + std::log1p(std::exp(-std::abs(up - lost))) - std::log(deaths(n + 1));
    }
    const double peak = std::ranges::max(logs);
    std::ranges::transform(logs, weight.begin(), [&](double value) { return std::exp(value - peak); });
    const double sum = std::accumulate(weight.begin(), weight.end(), 0.0);
    const double before = std::exchange(moments, {}).mean;
    for (std::size_t i = 0; i < weight.size(); ++i)
      moments.mean += static_cast<double>(i + 1) * (weight[i] /= sum);
    for (std::size_t i = 0; i < weight.size(); ++i)
      moments.variance += std::pow(static_cast<double>(i + 1) - moments.mean, 2) * weight[i];
    if (std::abs(moments.mean - before) <= 1e-11 * before) break;
  }
  return moments;
}

void birth_death_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  const double lambda = model["lambda"];
  const double mu = model.name == "malthus" ? 0 : model["mu"];
  const Moments moments = birth_death_moments(lambda, mu, model["n"], evidence.elapsed());
  const bool random = is_random(model, evidence.options.method);
  const bool many = evidence.ensemble != nullptr;
  evidence.add(random ? "mean of n at the end" : "n at the end", moments.mean, evidence.final_value(0));
  if (!random)
    return evidence.add(lambda > mu ? "doubling time" : "half-life",
                        std::numbers::ln2 / std::abs(lambda - mu));
  evidence.add("variance of n at the end", moments.variance,
               many ? std::pow(evidence.last_spread(0).sd, 2) : kMissing);
  if (mu > 0)
    evidence.add("probability of extinction by then",
                 extinction_probability(lambda, mu, model["n"], evidence.elapsed()),
                 many ? evidence.last_spread(0).extinct : kMissing);
}

void verhulst_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  evidence.add("n at the end, by the equation",
               logistic(model["a"], model["b"], model["n"], evidence.elapsed()), evidence.final_value(0));
  if (evidence.all_positive({"a", "b"})) evidence.add("carrying capacity a/b", model["a"] / model["b"]);
}

void stochastic_verhulst_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  if (std::ranges::min(model.values) < 0) return;
  const bool many = evidence.ensemble != nullptr;
  evidence.add("equilibrium of the equation",
               std::max(0.0, (model["a1"] - model["a2"]) / (model["b1"] + model["b2"])),
               many ? kMissing : evidence.final_value(0));
  const auto moments = quasi_stationary_moments(model["a1"], model["b1"], model["a2"], model["b2"]);
  if (!moments) return;
  const double alive = many ? 1 - evidence.last_spread(0).extinct : kMissing;
  const double mean = evidence.final_value(0) / alive;
  evidence.add("quasi-stationary mean", moments->mean, mean);
  evidence.add(
      "quasi-stationary variance", moments->variance,
      many ? (std::pow(evidence.last_spread(0).sd, 2) + std::pow(mean * alive, 2)) / alive - mean * mean
           : kMissing);
}

}  // namespace tercafs
