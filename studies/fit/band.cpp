#include "studies/fit/band.hpp"

#include <algorithm>
#include <cmath>

#include "studies/fit/switches.hpp"

namespace tercafs {
namespace {

/// Data of 0 at every time, whose differences from the model are therefore its curves.
Observations zeros_at(const std::vector<double>& times, const Observations& data) {
  Observations zeros{.series = data.series, .times = times};
  for (std::size_t time = 0; time < times.size(); ++time)
    for (std::size_t s = 0; s < data.series.size(); ++s) zeros.points.push_back({.time = time, .series = s});
  return zeros;
}

/// The root of g (J'J)^-1 g' for each row g of `curve`. The columns of J are made orthonormal, with the same
/// steps done to `curve`. One that the others imitate is left out, since it adds no freedom.
std::vector<double> spreads(Matrix fitted, Matrix curve, double precision) {
  const auto column = [](Matrix& matrix, std::size_t u) { return std::span(&matrix(0, u), matrix.rows); };
  std::vector<double> wholes;
  for (std::size_t u = 0; u < fitted.columns; ++u)
    wholes.push_back(std::sqrt(sum_of_squares(column(fitted, u))));

  std::vector<double> result(curve.rows);
  for (std::size_t u = 0; u < fitted.columns; ++u) {
    const auto own = column(fitted, u);
    const double length = std::sqrt(sum_of_squares(own));
    if (!(length > precision * wholes[u])) continue;
    for (std::size_t row = 0; row < curve.rows; ++row)
      result[row] = std::hypot(result[row], curve(row, u) / length);

    for (std::size_t later = u + 1; later < fitted.columns; ++later) {
      const double share =
          std::inner_product(own.begin(), own.end(), &fitted(0, later), 0.0) / length / length;
      for (Matrix* matrix : {&fitted, &curve})
        for (std::size_t row = 0; row < matrix->rows; ++row)
          (*matrix)(row, later) -= share * (*matrix)(row, u);
    }
  }
  return result;
}

/// A population's band is even in logarithms, until that would blow up a value that is all but 0.
std::pair<double, double> ends_around(double value, double half_width, bool positive) {
  if (!positive) return {value - half_width, value + half_width};
  if (value <= 0) return {0, half_width};
  const double share = half_width / value;
  return {value * std::exp(-share), std::max(value + half_width, value * std::exp(std::min(share, 1.0)))};
}

void widen_to_hold(std::vector<Band>& bands, const Trajectory& run, const Observations& data) {
  for (std::size_t s = 0; s < bands.size(); ++s)
    for (std::size_t row = 0; row < run.rows(); ++row) {
      const double value = run.row(row)[data.series[s].column];
      bands[s].low[row] = std::min(bands[s].low[row], value);
      bands[s].high[row] = std::max(bands[s].high[row], value);
    }
}

}  // namespace

std::vector<Band> confidence_bands(const Model& model, const Observations& data, const Unknowns& unknowns,
                                   const FitOptions& options, const Uncertainty& uncertainty,
                                   const std::vector<double>& times) {
  if (times.size() < 2 || times.size() * data.series.size() * unknowns.size() > 20'000'000) return {};
  const Coordinates& at = uncertainty.best.minimum.at;
  std::vector<double> residuals(data.points.size());
  Matrix fitted(residuals.size(), unknowns.size());
  if (!uncertainty.likelihood.standardised(uncertainty.best)(at, residuals, &fitted)) return {};

  const Observations zeros = zeros_at(times, data);
  ModelCurve curve(model, zeros, unknowns, false, 1e-11);
  std::vector<double> values(zeros.points.size());
  Matrix slopes(values.size(), unknowns.size());
  if (!curve.evaluate(at, values, &slopes)) return {};

  const auto spread = spreads(std::move(fitted), std::move(slopes), uncertainty.precision);
  const double reach = uncertainty.likelihood.reach(uncertainty.best);
  std::vector<Band> bands(data.series.size(), {.label = "95% band", .x = times});
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::size_t s = zeros.points[i].series;
    const bool positive = values[i] >= 0 && (options.log_residuals || options.counts != Counts::none ||
                                             (model.positive && data.series[s].column < model.variables));
    const auto [low, high] = ends_around(values[i], reach * spread[i], positive);
    bands[s].low.push_back(low);
    bands[s].high.push_back(high);
  }

  RunOptions plan = fitting_run(model, times);
  plan.tolerance = 1e-8;
  plan.max_steps = 1e6;
  const auto solver = make_solver(model, plan, 1);
  for (const Coordinates& edge : uncertainty.edges) {
    Trajectory run;
    solver->solve({curve.values_at(edge), 0, {&run, 1}});
    widen_to_hold(bands, run, data);
  }
  return bands;
}

}  // namespace tercafs
