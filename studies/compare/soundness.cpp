#include "studies/compare/soundness.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "comparison/engine/routine.hpp"

namespace tercafs {
namespace {

/// A rate a head is absurd if it is this many times the sharpest change that the counts show.
constexpr double kAbsurdRate = 5;
/// A curve is absurd if it rises to this many times the largest count.
constexpr double kAbsurdPeak = 10;

/// The share of the series' variance about their means that the fit accounts for, on the residuals' scale.
double explained_share(const Standing& standing) {
  double variation = 0;
  for (std::size_t s = 0; s < standing.data.series.size(); ++s) {
    std::vector<double> counts = standing.data.markers(s).y;
    double mean = 0;
    for (double& count : counts) {
      if (standing.fit.log_residuals) count = std::log(count);
      mean += count / static_cast<double>(counts.size());
    }
    if (std::ranges::min(counts) == std::ranges::max(counts)) continue;
    for (const double count : counts) variation += (count - mean) * (count - mean);
  }
  return variation > 0 ? 1 - standing.fit.sse / variation : kMissing;
}

/// The fastest rate a head that successive counts show, and at least one e-fold from count to count.
double fastest_seen(const Observations& data) {
  double fastest = static_cast<double>(data.times.size() - 1) / (data.times.back() - data.times[0]);
  for (std::size_t s = 0; s < data.series.size(); ++s) {
    const Line seen = data.markers(s);
    for (std::size_t i = 1; i < seen.y.size(); ++i)
      if (seen.y[i] > 0 && seen.y[i - 1] > 0 && seen.x[i] > seen.x[i - 1])
        fastest =
            std::max(fastest, std::abs(std::log(seen.y[i] / seen.y[i - 1])) / (seen.x[i] - seen.x[i - 1]));
  }
  return fastest;
}

/// The fastest rate a head of any birth or death in the model, with each series at its median count.
double fastest_fitted(const Standing& standing) {
  const Model& model = standing.model;
  std::vector<double> inputs = model.values;
  inputs.resize(model.input_count(), model.start);
  for (std::size_t s = 0; s < standing.data.series.size(); ++s) {
    std::vector<double> counts = standing.data.markers(s).y;
    std::erase_if(counts, [](double count) { return !(count > 0); });
    std::ranges::sort(counts);
    if (const std::size_t column = standing.data.series[s].column;
        column < model.variables && !counts.empty())
      inputs[column] = counts[counts.size() / 2];
  }

  double fastest = 0;
  for (const Reaction& reaction : model.reactions) {
    const double rate = Routine(model.graph, {reaction.rate})(inputs)[0];
    for (const auto& [variable, change] : reaction.changes)
      if (inputs[variable] > 0) fastest = std::max(fastest, std::abs(rate * change) / inputs[variable]);
  }
  return fastest;
}

/// Why the fit cannot describe the series, or nothing.
std::string absurdity(const Standing& standing) {
  if (const double rate = fastest_fitted(standing); rate > kAbsurdRate * fastest_seen(standing.data))
    return fmt::format(
        "births or deaths run at {:.4g} a head per unit of time, far beyond what the counts show", rate);

  for (std::size_t s = 0; s < standing.data.series.size(); ++s) {
    const double largest = std::ranges::max(standing.data.markers(s).y);
    const auto& curve = standing.fit.curves[s].y;
    if (largest > 0 && !curve.empty() && std::ranges::max(curve) > kAbsurdPeak * largest)
      return fmt::format("its curve of {} rises to {:.3g} times the largest count",
                         standing.data.series[s].label, std::ranges::max(curve) / largest);
  }
  return "";
}

/// The fitted rates whose standard error is unknown, or larger than the rate. One that may have either sign
/// is not in doubt for lying near 0.
Strings undetermined_rates(const Standing& standing) {
  const Model& model = standing.model;
  Strings names;
  for (const Estimate& estimate : standing.fit.estimates) {
    if (!estimate.fitted || model.index_of(estimate.name) < model.variables) continue;
    const bool vague =
        estimate.std_error > std::abs(estimate.value) && !find_name(model.signed_parameters, estimate.name);
    if (vague || std::isnan(estimate.std_error)) names.push_back(estimate.name);
  }
  return names;
}

}  // namespace

void judge_fit(Standing& standing) {
  standing.explained = explained_share(standing);
  standing.doubt = absurdity(standing);
  if (!standing.doubt.empty()) {
    standing.soundness = Soundness::absurd;
  } else if (const Strings names = undetermined_rates(standing); !names.empty()) {
    standing.soundness = Soundness::undetermined;
    standing.doubt = "the counts do not determine " + join(names);
  }
}

const char* soundness_word(Soundness soundness) {
  if (soundness == Soundness::sound) return "sound";
  return soundness == Soundness::absurd ? "absurd" : "undetermined";
}

}  // namespace tercafs
