#include <fmt/format.h>

#include "studies/fit/deck/totals.hpp"
#include "studies/fit/doubts.hpp"
#include "studies/fit/model/model_curve.hpp"
#include "studies/fit/standard_errors.hpp"

namespace tercafs {

Fit calibrate(const Subject& subject, const Observations& data, const FitOptions& options) {
  if (!options.bounds.empty()) throw InputError("calibrate takes no bounds; for a deck use fit_deck_totals");
  Unknowns unknowns;
  for (const auto& given : options.free) {
    const std::string name = subject.input(given).name;
    if (std::ranges::count(unknowns, name, &Unknown::name) > 0)
      throw InputError(fmt::format("--free: {} is given twice", name));
    unknowns.push_back({.name = name});
  }
  return fit_subject(subject, subject, data, unknowns, options);
}

void check_fittable(const Observations& data, std::size_t unknowns, bool log_residuals) {
  check_fittable(data, unknowns, ErrorModel{.log = log_residuals});
}

Fit assess(const ResidualFunction& function, std::size_t points, const Unknowns& unknowns,
           const Minimum& minimum, bool log_residuals) {
  // Without a law of counts, only the number of the data matters.
  const Observations data{.points = std::vector<Observations::Point>(points)};
  Fit fit = fit_at({function, data, {.log = log_residuals}, unknowns.size()}, unknowns, {.minimum = minimum});
  fit.warnings = estimate_warnings(fit, minimum.converged);
  return fit;
}

std::vector<double> ModelCurve::screen(const std::vector<Coordinates>& places) {
  return screen(places,
                [&](const auto& point, double value) { return point.residual(value, log_residuals_); });
}

}  // namespace tercafs
