#include "studies/fit/model/estimation.hpp"

#include <algorithm>
#include <cmath>

#include "studies/fit/doubts.hpp"
#include "studies/fit/model/differences.hpp"
#include "studies/fit/model/multistart.hpp"
#include "studies/fit/model/switches.hpp"
#include "studies/fit/profile.hpp"
#include "studies/fit/standard_errors.hpp"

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
        likelihood_(curve.function(), data, error_model_of(options), unknowns.size()),
        timings_(timing_unknowns(model, data, unknowns)),
        precision_(has_exact_slopes(model, data, unknowns) ? kPrecisionOfSlopes : kPrecisionOfDifferences) {}

  /// False if the curve cannot be run there.
  bool refine(const Coordinates& start, int evaluations) {
    best_ = likelihood_.maximise(unknowns_, start, error_model_of(options_).size, 1e-12, evaluations);
    best_ = maximise_between_jumps(likelihood_, unknowns_, timings_, best_, 1e-12, evaluations);
    return std::isfinite(best_.objective);
  }

  Fit finish(const std::vector<Coordinates>& other_optima, std::vector<double> times) {
    Fit fit = assessed();
    if (!options_.profiles) return fit;

    const Profiles profiles = profile(other_optima, fit);
    add_warnings(fit, interval_warnings(unknowns_, fit));
    fit.bands = bands(std::move(times), profiles.edges);
    if (fit.bands.empty()) fit.warnings.emplace_back("no band could be worked out for this curve");
    return fit;
  }

 private:
  /// A walk along a profile may come upon a better fit, and must then start again from there.
  Profiles profile(const std::vector<Coordinates>& other_optima, Fit& fit) {
    ModelCurve quick_curve(model_, data_, unknowns_, options_.log_residuals, 1e-8);
    const Likelihood quick(quick_curve.function(), data_, error_model_of(options_), unknowns_.size());
    for (int restarts_left = 2;; --restarts_left) {
      // The quick curve will do unless its error shows in the likelihood.
      const double objective = quick.evaluate(unknowns_, best_.minimum.at, best_.size).objective;
      const Likelihood& likelihood = std::abs(objective - best_.objective) < 2e-3 ? quick : likelihood_;
      Profiles profiles = profile_intervals(likelihood, unknowns_, best_, other_optima, model_.values,
                                            timings_, fit.estimates, restarts_left > 0);
      if (restarts_left <= 0 || profiles.best.objective >= best_.objective - kClearGain) return profiles;

      const Optimum before = best_;
      if (!refine(profiles.best.minimum.at, 120) || best_.objective >= before.objective ||
          curve_.outruns_data(best_.minimum.at)) {
        best_ = before;
        restarts_left = 0;
      }
      fit = assessed();
    }
  }

  [[nodiscard]] Fit assessed() const {
    Fit fit = fit_at(likelihood_, unknowns_, best_, precision_);
    add_warnings(fit, estimate_warnings(fit, best_.minimum.converged));
    add_warnings(fit, residual_warnings(data_, fit));
    return fit;
  }

  /// They are widened to hold the curves at the ends of the intervals, which follow a skew or an open end
  /// that slopes cannot show.
  [[nodiscard]] std::vector<Band> bands(std::vector<double> times,
                                        const std::vector<Coordinates>& edges) const {
    Model fitted = model_;
    fitted.values = curve_.values_at(best_.minimum.at);
    times.resize(simulate(fitted, fitting_run(fitted, times)).rows());
    if (times.size() < 2) return {};
    std::vector<bool> positive;
    for (const auto& series : data_.series)
      positive.push_back(options_.log_residuals || options_.counts != Counts::none ||
                         (model_.positive && series.column < model_.variables));
    const Observations zeros = zeros_at(times, data_);
    ModelCurve curve(fitted, zeros, unknowns_, false, 1e-11);
    std::vector<Band> result =
        confidence_bands(likelihood_, best_, zeros, curve.function(), positive, precision_);
    if (result.empty()) return result;

    RunOptions plan = fitting_run(fitted, times);
    plan.tolerance = 1e-8;
    plan.max_steps = 1e6;
    const auto solver = make_solver(fitted, plan, 1);
    for (const Coordinates& edge : edges) {
      Trajectory run;
      solver->solve({curve.values_at(edge), 0, {&run, 1}});
      for (std::size_t s = 0; s < result.size(); ++s)
        for (std::size_t row = 0; row < run.rows(); ++row) {
          const double value = run.row(row)[data_.series[s].column];
          result[s].low[row] = std::min(result[s].low[row], value);
          result[s].high[row] = std::max(result[s].high[row], value);
        }
    }
    return result;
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
  const auto ends = multistart_search(rough_curve, model, data, unknowns, options);

  ModelCurve curve(model, data, unknowns, options.log_residuals, 1e-11);
  if (Estimation precise(model, data, unknowns, options, curve); precise.refine(ends[0], 120))
    return precise.finish(ends, std::move(times));
  Estimation rough(model, data, unknowns, options, rough_curve);
  rough.refine(ends[0], 20);
  return rough.finish(ends, std::move(times));
}

}  // namespace tercafs
