#include "studies/sweep/sobol/indices.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>

namespace tercafs {
namespace {

/// One output's values in the runs of one point.
struct PointRuns {
  std::span<const double> values;
  std::size_t output, outputs;

  [[nodiscard]] double run(std::size_t i) const { return values[i * outputs + output]; }
  [[nodiscard]] double a() const { return run(0); }
  [[nodiscard]] double b() const { return run(1); }
  [[nodiscard]] double mixed(std::size_t factor) const { return run(2 + factor); }
  [[nodiscard]] bool is_complete() const {
    for (std::size_t i = 0; i < values.size() / outputs; ++i)
      if (!std::isfinite(run(i))) return false;
    return true;
  }
};

/// An index is the mean of a part of the variance over the mean of the whole, each estimated at every point.
class VarianceRatio {
 public:
  void add(double part, double whole) {
    part_ += part;
    whole_ += whole;
    part_squared_ += part * part;
    whole_squared_ += whole * whole;
    product_ += part * whole;
  }

  /// The interval is the delta method's, which takes the points as independent.
  [[nodiscard]] SobolIndex index(double points, double t_quantile) const {
    const double ratio = part_ / whole_;
    const double residuals = part_squared_ - 2 * ratio * product_ + ratio * ratio * whole_squared_;
    const double reach = t_quantile * std::sqrt(std::max(residuals, 0.0) * points / (points - 1)) / whole_;
    return {.value = ratio, .low = ratio - reach, .high = ratio + reach};
  }

 private:
  double part_ = 0, whole_ = 0, part_squared_ = 0, whole_squared_ = 0, product_ = 0;
};

class OutputSums {
 public:
  OutputSums(std::size_t factors, bool has_chance)
      : first_(factors), total_(factors), has_chance_(has_chance) {}

  /// The first pass finds a centre and a scale, so that the second neither cancels nor overflows.
  void survey(const PointRuns& runs) {
    ++points_;
    mean_ += (runs.a() / 2 + runs.b() / 2 - mean_) / points_;
    least_ = std::min({least_, runs.a(), runs.b()});
    most_ = std::max({most_, runs.a(), runs.b()});
  }

  void add(const PointRuns& runs) {
    if (!varies()) return;
    const auto scaled = [&](double value) { return (value - mean_) / (most_ - least_); };
    const double a = scaled(runs.a());
    const double b = scaled(runs.b());
    const double whole = (a * a + b * b) / 2;

    // Any two runs differ by chance as well. A's repeat measures that, and it is taken off each total.
    const std::size_t inputs = first_.size() - (has_chance_ ? 1 : 0);
    const double by_chance = has_chance_ ? scaled(runs.mixed(inputs)) - a : 0;
    const double noise = by_chance * by_chance / 2;
    if (has_chance_) {
      first_.back().add(noise, whole);
      total_.back().add(noise, whole);
    }

    for (std::size_t factor = 0; factor < inputs; ++factor) {
      const double change = scaled(runs.mixed(factor)) - a;
      first_[factor].add(b * change, whole);
      total_[factor].add(change * change / 2 - noise, whole);
    }
  }

  [[nodiscard]] SobolOutput result(const std::string& name) const {
    SobolOutput output{.name = name, .points = static_cast<std::uint64_t>(points_), .varies = varies()};
    output.shares.resize(first_.size());
    if (!output.varies) return output;

    const double t_quantile = quantile(boost::math::students_t(points_ - 1), 0.975);
    for (std::size_t factor = 0; factor < first_.size(); ++factor)
      output.shares[factor] = {.first = first_[factor].index(points_, t_quantile),
                               .total = total_[factor].index(points_, t_quantile)};
    return output;
  }

 private:
  /// A conserved quantity differs between runs by rounding alone.
  [[nodiscard]] bool varies() const { return points_ >= 2 && most_ - least_ > 1e-12 * std::abs(mean_); }

  std::vector<VarianceRatio> first_, total_;
  bool has_chance_;
  double points_ = 0, mean_ = 0, least_ = kInfinity, most_ = -kInfinity;
};

}  // namespace

SobolIndices sobol_indices(const SobolSample& sample) {
  SobolIndices indices{.factors = sample.factors};
  std::vector sums(sample.outputs.size(), OutputSums(sample.factors.size(), sample.has_chance));
  for (const auto pass : {&OutputSums::survey, &OutputSums::add}) {
    indices.points = 0;
    sample.for_each_point([&](std::span<const double> values) {
      ++indices.points;
      for (std::size_t output = 0; output < sums.size(); ++output)
        if (const PointRuns runs{values, output, sums.size()}; runs.is_complete()) (sums[output].*pass)(runs);
    });
  }

  for (std::size_t output = 0; output < sums.size(); ++output)
    indices.outputs.push_back(sums[output].result(sample.outputs[output]));
  return indices;
}

}  // namespace tercafs
