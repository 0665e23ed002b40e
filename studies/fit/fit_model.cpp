#include <fmt/format.h>
#include <algorithm>
#include <numeric>

#include "common/grid.hpp"
#include "studies/fit/fit.hpp"
#include "studies/fit/model_curve.hpp"
#include "studies/fit/starts.hpp"

namespace tercafs {
namespace {

/// Parameters first. Populations and their rates move in logarithms, which keeps them positive.
Unknowns unknowns_of(const Model& model, const Observations& data, const FitOptions& options) {
  std::vector<bool> free(model.names.size(), options.free.empty());
  for (const auto& name : options.free) free[model.index_of(name)] = true;
  for (const auto& name : options.fixed) free[model.index_of(name)] = false;
  Nodes seen = model.rates;
  for (const auto& series : data.series)
    if (series.column >= model.variables) seen.push_back(model.aux[series.column - model.variables]);
  Unknowns unknowns;
  for (std::size_t place = 0; place < free.size(); ++place) {
    const std::size_t i = (place + model.variables) % free.size();
    if (!free[i] || (i >= model.variables && !model.graph.depends_on(seen, i))) continue;
    const bool positive =
        model.positive && model.values[i] >= 0 && !find_name(model.signed_parameters, model.names[i]);
    unknowns.push_back({model.names[i], i, positive ? Unknown::Scale::log : Unknown::Scale::linear});
  }
  if (unknowns.empty()) throw InputError("every input is fixed, so there is nothing to fit");
  return unknowns;
}

/// The best of many random places around the informed ones.
std::vector<Coordinates> screened_starts(ModelCurve& curve, const Unknowns& unknowns,
                                         const std::vector<Coordinates>& informed, std::uint64_t seed) {
  RandomStream random(seed, 0);
  std::vector<Coordinates> places;
  for (std::size_t i = 0; i < 384; ++i) {
    Coordinates& place = places.emplace_back(informed[i % 3 == 0 ? 0 : i % informed.size()]);
    const double spread = 0.2 + 1.3 * random.uniform();
    for (std::size_t u = 0; u < place.size(); ++u)
      place[u] += spread * random.normal() *
                  (unknowns[u].scale == Unknown::Scale::log || place[u] == 0 ? 1 : std::abs(place[u]));
  }
  const auto sums = curve.screen(places);
  std::vector<std::size_t> order(places.size());
  std::iota(order.begin(), order.end(), 0U);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return sums[i]; });
  std::vector<Coordinates> best;
  for (const std::size_t i : std::span(order).first(8)) best.push_back(places[i]);
  return best;
}

Minimum search(ModelCurve& curve, const Model& model, const Observations& data, const Unknowns& unknowns,
               std::uint64_t seed) {
  const std::size_t points = data.points.size();
  const auto descend = [&](const Coordinates& start, std::size_t count) {
    return minimise(curve.function(), count, unknowns, start, 1e-5, count == points ? 60 : 15);
  };
  Minimum best;
  const auto consider = [&](const Minimum& found) {
    if (found.sse < best.sse && !curve.outruns_data(found.at)) best = found;
  };
  const auto informed = informed_starts(model, data, unknowns);
  const auto screened = screened_starts(curve, unknowns, informed, seed);
  for (const auto* starts : {&informed, &screened}) {
    for (std::size_t i = 0; i < starts->size(); ++i) {
      Coordinates start = (*starts)[i];
      consider(descend(start, points));
      if (i >= 3) continue;
      // Over several cycles a wrong period is a trap. A short stretch has none, and hands on a period that is
      // nearly right.
      for (std::size_t count = std::max(2 * unknowns.size(), points / (i == 1 ? 4 : 8)); count < points;
           count += count / 2 + 1)
        start = descend(start, count).at;
      consider(descend(start, points));
    }
  }
  if (best.at.empty())
    throw InputError(fmt::format(
        "{} cannot be run over the times of {} from any start that was tried; give rough values with --set",
        model.name, data.source));
  return best;
}

}  // namespace

Fit fit_model(Model& model, const Observations& data, const FitOptions& options) {
  model.shocks.clear();
  const Unknowns unknowns = unknowns_of(model, data, options);
  check_fittable(data, unknowns.size(), options.log_residuals);
  const double span = data.times.back() - data.times[0];
  for (const auto& point : data.points)
    if (model.is_map && !whole_numbers(0, 1e5).contains(data.times[point.time] - data.times[0]))
      throw InputError(
          fmt::format("{}:{}: a map steps by 1, so each time must be a whole number of steps, at most "
                      "100,000, after the first",
                      data.source, point.line));

  ModelCurve rough_curve(model, data, unknowns, options.log_residuals, 1e-6);
  const Minimum rough = search(rough_curve, model, data, unknowns, options.seed);
  ModelCurve curve(model, data, unknowns, options.log_residuals, 1e-11);
  Minimum best = minimise(curve.function(), data.points.size(), unknowns, rough.at, 1e-12, 120);
  if (!std::isfinite(best.sse)) best = rough;

  Fit fit = assess((best.at == rough.at ? rough_curve : curve).function(), data.points.size(), unknowns, best,
                   options.log_residuals);
  const auto negative = std::ranges::find_if(data.points, [&](const auto& point) {
    return point.value < 0 && data.series[point.series].column < model.variables;
  });
  if (model.positive && negative != data.points.end())
    fit.warnings.push_back(
        fmt::format("line {} has a negative count, {}; if that marks a missing value, leave the cell empty",
                    negative->line, negative->value));
  model.values = curve.values_at(best.at);
  model.start = data.times[0];
  model.total = span;
  for (std::size_t i = 0; i < model.names.size(); ++i)
    if (std::ranges::count(unknowns, i, &Unknown::input) == 0)
      fit.estimates.push_back({model.names[i], model.values[i]});

  const RunOptions plan{.method = model.exact_method(),
                        .times = grid_points(model.start, data.times.back(), model.is_map ? 1 : span / 1000),
                        .dt = 1};
  const Trajectory run = simulate(model, plan);
  for (const auto& series : data.series) {
    Line& line =
        fit.curves.emplace_back(Line{model.columns()[series.column], plan.times, run.column(series.column)});
    line.x.resize(line.y.size());
  }
  return fit;
}

}  // namespace tercafs
