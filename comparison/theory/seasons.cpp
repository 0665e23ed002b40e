#include "comparison/theory/seasons.hpp"

#include <algorithm>
#include <cmath>

#include "comparison/theory/growth.hpp"

namespace tercafs {
namespace {

/// The stock is logistic in the season and out of it, so 1/n changes linearly over a year.
struct HarvestYear {
  double r, crowding, h, season;

  [[nodiscard]] double net_growth() const { return r - h * season; }
  /// What `n` at the opening has become, `part` of a year later.
  [[nodiscard]] double after(double n, double part) const {
    const double open = std::min(part, season);
    return logistic(r, crowding, logistic(r - h, crowding, n, open), part - open);
  }
  /// From opening to opening the stock is logistic too, with this crowding.
  [[nodiscard]] double yearly_crowding() const {
    const double capacity = r / crowding;
    const double added = 1 / after(capacity, 1) - std::exp(-net_growth()) / capacity;
    return added * (net_growth() == 0 ? 1 : -net_growth() / std::expm1(-net_growth()));
  }
  [[nodiscard]] double at(double n, double time) const {
    const double years = std::floor(time);
    return after(logistic(net_growth(), yearly_crowding(), n, years), time - years);
  }
};

/// The mean of each variable over the run's whole years, from rows that lie evenly on either side of each
/// pulse. Empty if the run is too short or too long for that.
std::vector<double> means_over_years(const Evidence& evidence) {
  constexpr double kRowsAYear = 40;
  const double rows = kRowsAYear * std::floor(evidence.elapsed());
  if (rows == 0 || rows > 1e6) return {};

  RunOptions options = evidence.options;
  options.times.resize(1);
  for (std::size_t row = 0; row < static_cast<std::size_t>(rows); ++row)
    options.times.push_back(options.times[0] + (static_cast<double>(row) + 0.5) / kRowsAYear);
  const Trajectory run = simulate(evidence.model, options);
  if (run.stop) return {};

  std::vector<double> means(evidence.model.variables);
  for (std::size_t row = 1; row < run.rows(); ++row)
    for (std::size_t i = 0; i < means.size(); ++i) means[i] += run.row(row)[i] / rows;
  return means;
}

}  // namespace

void seasonal_harvest_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  if (!evidence.all_positive({"r", "K", "season", "n"}) || model["season"] > 1) return;
  const HarvestYear year{
      .r = model["r"], .crowding = model["r"] / model["K"], .h = model["h"], .season = model["season"]};

  evidence.add("n at the end, by the equation", year.at(model["n"], evidence.elapsed()),
               evidence.final_value(0));
  evidence.add("the stock dies out if h is above", year.r / year.season);
  if (year.net_growth() <= 0) return evidence.add("outcome", "the stock dies out");

  const double opening = year.net_growth() / year.yearly_crowding();
  evidence.add("n as the season opens, in the long run", opening);
  evidence.add("n as it closes, in the long run", year.after(opening, year.season));
}

void birth_pulse_theory(Evidence& evidence) {
  const Model& model = evidence.model;
  if (!evidence.all_positive({"young", "b", "c", "d", "x", "y"})) return;
  const double growth = std::log1p(model["young"]) - model["m"];
  evidence.add("the prey die out if young is below", std::expm1(model["m"]));
  if (growth <= 0) return evidence.add("outcome", "the prey cannot grow, so the predators die out");

  // Logarithms that stay bounded change by nothing on average, which fixes both means.
  auto means = means_over_years(evidence);
  means.resize(2, kMissing);
  evidence.add("long-run mean of x, c/d", model["c"] / model["d"], means[0]);
  evidence.add("long-run mean of y, (ln(1+young)-m)/b", growth / model["b"], means[1]);
}

}  // namespace tercafs
