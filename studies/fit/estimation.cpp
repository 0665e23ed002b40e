#include "studies/fit/estimation.hpp"

#include <algorithm>
#include <cmath>

#include "studies/fit/band.hpp"
#include "studies/fit/differences.hpp"
#include "studies/fit/doubts.hpp"
#include "studies/fit/profile.hpp"
#include "studies/fit/search.hpp"
#include "studies/fit/switches.hpp"

namespace tercafs {
namespace {

class Estimation {
 public:
  Estimation(const Model& model, const Observations& data, const Unknowns& unknowns,
             const FitOptions& options, ModelCurve& curve)
      : model_(model),
        data_(data),
        unknowns_(unknowns),
        options_(options),
        curve_(curve),
        likelihood_(curve.function(), data, first_scatter(options), unknowns.size()),
        timings_(timing_unknowns(model, data, unknowns)),
        precision_(has_exact_slopes(model, data, unknowns) ? 1e-7 : kPrecisionOfDifferences) {}

  /// False if the curve cannot be run there.
  bool settle(const Coordinates& start, int evaluations) {
    best_ = likelihood_.climb(unknowns_, start, first_scatter(options_).size, 1e-12, evaluations);
    best_ = climb_between_jumps(likelihood_, unknowns_, timings_, best_, 1e-12, evaluations);
    return std::isfinite(best_.score);
  }

  Fit finish(const std::vector<Coordinates>& rivals, std::vector<double> times) {
    Fit fit = assessed();
    if (!options_.profiles) return fit;

    const Profiles profiles = profile(rivals, fit);
    std::ranges::move(interval_warnings(unknowns_, fit), std::back_inserter(fit.warnings));

    Model fitted = model_;
    fitted.values = curve_.values_at(best_.minimum.at);
    times.resize(simulate(fitted, fitting_run(fitted, times)).rows());
    fit.bands = confidence_bands(
        fitted, data_, unknowns_, options_,
        {.likelihood = likelihood_, .best = best_, .edges = profiles.edges, .precision = precision_}, times);
    if (fit.bands.empty()) fit.warnings.emplace_back("no band could be worked out for this curve");
    return fit;
  }

 private:
  /// A walk along a profile may come upon a better fit, and must then start again from there.
  Profiles profile(const std::vector<Coordinates>& rivals, Fit& fit) {
    ModelCurve quick_curve(model_, data_, unknowns_, options_.log_residuals, 1e-8);
    const Likelihood quick(quick_curve.function(), data_, first_scatter(options_), unknowns_.size());
    for (int restarts_left = 2;; --restarts_left) {
      // The quick curve will do unless its error shows in the likelihood.
      const double score = quick.climb(unknowns_, best_.minimum.at, best_.size, 1, 1).score;
      const Likelihood& likelihood = std::abs(score - best_.score) < 2e-3 ? quick : likelihood_;
      Profiles profiles = profile_intervals(likelihood, unknowns_, best_, rivals, model_.values, timings_,
                                            fit.estimates, restarts_left > 0);
      if (restarts_left <= 0 || profiles.best.score >= best_.score - kClearGain) return profiles;

      const Optimum before = best_;
      if (!settle(profiles.best.minimum.at, 120) || best_.score >= before.score ||
          curve_.outruns_data(best_.minimum.at)) {
        best_ = before;
        restarts_left = 0;
      }
      fit = assessed();
    }
  }

  Fit assessed() {
    const std::size_t points = data_.points.size();
    const bool counted = options_.counts != Counts::none;
    Minimum minimum = best_.minimum;
    if (counted) minimum.sse = static_cast<double>(points - unknowns_.size());  // a variance of 1
    Fit fit = assess_within(precision_, likelihood_.standardised(best_), points, unknowns_, minimum,
                            options_.log_residuals);

    // A value on a bound is that bound, whatever its logarithm has lost.
    for (std::size_t u = 0; u < unknowns_.size(); ++u)
      for (const double bound : {unknowns_[u].bounds.low, unknowns_[u].bounds.high})
        if (std::isfinite(bound) && std::abs(fit.estimates[u].value - bound) <= 1e-13 * std::abs(bound))
          fit.estimates[u].value = bound;

    if (counted) {
      curve_.evaluate(minimum.at, fit.residuals, nullptr);
      fit.sse = sum_of_squares(fit.residuals);
      const Scatter scatter{.counts = options_.counts, .size = best_.size};
      scatter.applied_to(curve_.function(), data_)(minimum.at, fit.residuals, nullptr);
      fit.counts = options_.counts;
      fit.log_likelihood = -best_.score / 2;
      fit.negbin_size = options_.counts == Counts::negbin ? best_.size : kMissing;
    }
    std::ranges::move(residual_warnings(data_, fit), std::back_inserter(fit.warnings));
    return fit;
  }

  const Model& model_;
  const Observations& data_;
  const Unknowns& unknowns_;
  const FitOptions& options_;
  ModelCurve& curve_;
  Likelihood likelihood_;
  std::vector<std::size_t> timings_;
  double precision_;
  Optimum best_;
};

}  // namespace

Fit estimate_unknowns(const Model& model, const Observations& data, const Unknowns& unknowns,
                      const FitOptions& options, std::vector<double> times) {
  ModelCurve rough_curve(model, data, unknowns, options.log_residuals, 1e-6);
  const auto ends = search_widely(rough_curve, model, data, unknowns, options);

  ModelCurve curve(model, data, unknowns, options.log_residuals, 1e-11);
  if (Estimation precise(model, data, unknowns, options, curve); precise.settle(ends[0], 120))
    return precise.finish(ends, std::move(times));
  Estimation rough(model, data, unknowns, options, rough_curve);
  rough.settle(ends[0], 20);
  return rough.finish(ends, std::move(times));
}

}  // namespace tercafs
