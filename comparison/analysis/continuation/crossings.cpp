#include "comparison/analysis/continuation/crossings.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

// These searches are not Boost's. Near a map's line of equilibria the growth is only rounding, and with
// Boost's trial points a model of selection with mutation started branch after branch.
namespace tercafs::steady {
namespace {

/// How far between two samples another branch crosses. The determinant passes 0 in a straight line there,
/// even where a growth follows a square root.
std::optional<double> share_to_branch_point(const Curve& curve, const Sample& a, const Sample& b) {
  const Echelon first(curve.system().equations(curve.face(), a.point).variable_slopes());
  const Echelon second(curve.system().equations(curve.face(), b.point).variable_slopes());
  if (first.sign() * second.sign() >= 0) return std::nullopt;
  return 1 / (1 + std::exp(second.log_determinant() - first.log_determinant()));
}

}  // namespace

void search_dip(const Curve& curve, std::vector<Sample>& samples, std::size_t middle, std::size_t mode) {
  const double side = samples[middle].modes[mode].growth > 0 ? 1 : -1;
  const auto height = [&](const Sample& sample) { return side * sample.modes[mode].growth; };
  const double before = height(samples[middle - 1]);
  const double after = height(samples[middle + 1]);
  double least = height(samples[middle]);
  const bool smooth =
      samples[middle].link == Sample::Link::smooth && samples[middle + 1].link == Sample::Link::smooth;
  if (!(smooth && least > 0 && least < before && least <= after &&
        least < 4 * (std::max(before, after) - least)))
    return;

  double low = -1;
  double best = 0;
  double high = 1;
  for (int iteration = 0; iteration < 40; ++iteration) {
    const double trial = std::lerp(best, high - best > best - low ? high : low, 0.382);
    const auto point = curve.between(samples[middle].point,
                                     samples[trial < 0 ? middle - 1 : middle + 1].point, std::abs(trial));
    if (!point) return;
    Sample sample = curve.sample(*point);
    if (height(sample) < -1e-10 * std::max(before, after)) {
      sample.is_dip = true;
      samples.insert(samples.begin() + static_cast<std::ptrdiff_t>(trial < 0 ? middle : middle + 1), sample);
      return;
    }
    if (height(sample) < least) {
      (trial > best ? low : high) = std::exchange(best, trial);
      least = height(sample);
    } else {
      (trial > best ? high : low) = trial;
    }
  }
}

bool changes_sign(const std::vector<Sample>& samples, std::size_t from, std::size_t mode) {
  const double growth = samples[from].modes[mode].growth;
  for (std::size_t i = from + 1; i < samples.size() && growth != 0; ++i)
    if (const double next = samples[i].modes[mode].growth; next != 0)
      return growth > 0 ? next < 0 : growth < 0 && next > 0;
  return false;
}

std::optional<Crossing> locate(const Curve& curve, Sample a, Sample b, std::size_t mode) {
  const auto growth = [&](const Sample& sample) { return sample.modes[mode].growth; };
  const double span = std::abs(growth(a) - growth(b));
  if (b.link == Sample::Link::corner) return Crossing{a, true};

  // Newton's method is unreliable where two branches cross, but there the samples are close enough for a
  // chord.
  const bool close = b.link == Sample::Link::branch_point;
  for (int iteration = 0; iteration < 150 && !close && curve.distance(a.point, b.point) > 1e-13;
       ++iteration) {
    const double share = iteration % 2 == 1 ? 0.5 : growth(a) / (growth(a) - growth(b));
    const auto point = curve.between(a.point, b.point, share);
    if (!point) break;
    const Sample middle = curve.sample(*point);
    if (std::isnan(growth(middle))) return std::nullopt;
    if (std::abs(growth(middle)) <= 1e-13 * span) return Crossing{middle};
    ((growth(middle) > 0) == (growth(a) > 0) ? a : b) = middle;
  }

  const double left = std::abs(growth(a) - growth(b));
  if (left > 1e-3 * span && curve.system().switches(a.point) != curve.system().switches(b.point))
    return Crossing{a, true};
  const bool turns_complex = (a.modes[mode].eigenvalue.imag() == 0) != (b.modes[mode].eigenvalue.imag() == 0);
  if (const auto share = close && turns_complex ? share_to_branch_point(curve, a, b) : std::nullopt)
    return Crossing{curve.sample(plus(a.point, *share, plus(b.point, -1, a.point)))};
  const Sample middle =
      curve.sample(plus(a.point, growth(a) / (growth(a) - growth(b)), plus(b.point, -1, a.point)));
  if (!(left <= span && std::abs(growth(middle)) < 0.01 * span)) return std::nullopt;
  return Crossing{middle};
}

}  // namespace tercafs::steady
