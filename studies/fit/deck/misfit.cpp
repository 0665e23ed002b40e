#include "studies/fit/deck/misfit.hpp"

#include <algorithm>
#include <numeric>

#include "common/deck/validation.hpp"
#include "phases/run.hpp"

namespace tercafs {

Coordinates DeckProblem::start() const {
  Coordinates at;
  for (const FreeInput& input : inputs) at.push_back(input.start);
  return at;
}

Unknowns DeckProblem::unknowns() const {
  Unknowns all;
  for (const FreeInput& input : inputs) all.push_back(input.unknown);
  return all;
}

Coordinates DeckProblem::bounded(Coordinates at) const {
  for (std::size_t u = 0; u < at.size(); ++u) at[u] = std::clamp(at[u], inputs[u].low, inputs[u].high);
  return at;
}

std::optional<std::size_t> DeckProblem::neighbour_of(std::size_t u) const {
  if (!inputs[u].row) return std::nullopt;
  const Parameter& column = inputs[u].parameters[0];
  for (std::size_t v = 0; v < inputs.size(); ++v) {
    const Parameter& other = inputs[v].parameters[0];
    if (other.kind == column.kind && other.owner + 1 == column.owner &&
        other.series(deck).k[*inputs[v].row] == column.series(deck).k[*inputs[u].row])
      return v;
  }
  return std::nullopt;
}

double DeckProblem::variance(double sse) const {
  const double mean_square =
      std::max(sse, least_sse) / static_cast<double>(traces.points.size() - inputs.size());
  return errors.is_counted() ? std::max(mean_square, 1.0) : mean_square;
}

Misfit::Misfit(const DeckProblem& problem)
    : problem_(problem), common_(problem.deck), residuals_(problem.traces.points.size()) {}

double Misfit::sse(const Coordinates& at) {
  if (!fill(at, residuals_)) return kInfinity;
  const auto& points = problem_.data.points;
  for (std::size_t i = 0; problem_.errors.is_counted() && i < points.size(); ++i)
    residuals_[i] = problem_.errors.residual(points[i], points[i].value + residuals_[i]);
  const double sum = sum_of_squares(residuals_);
  return std::isnan(sum) ? kInfinity : sum;
}

Likelihood Misfit::likelihood() {
  return {curve(Slopes::paired, {}), problem_.data, problem_.errors, problem_.inputs.size()};
}

ResidualFunction Misfit::curve(Slopes slopes, const std::set<std::size_t>& held) {
  std::set<std::size_t> still = held;
  for (std::size_t u = 0; u < problem_.inputs.size(); ++u)
    if (slopes == Slopes::smooth && problem_.inputs[u].is_stepped()) still.insert(u);

  return [this, still, slopes](const Coordinates& at, std::span<double> residuals, Matrix* jacobian) {
    if (!fill(at, residuals)) return false;
    if (jacobian != nullptr) fill_slopes(at, residuals, still, slopes == Slopes::paired, *jacobian);
    return true;
  };
}

Minimum Misfit::descend(const Coordinates& from, Slopes slopes, const std::set<std::size_t>& held) {
  Minimum found = minimise(problem_.errors.applied_to(curve(slopes, held), problem_.data), residuals_.size(),
                           problem_.unknowns(), from, 1e-10, 30);
  found.at = problem_.bounded(found.at);
  return found;
}

bool Misfit::fill(const Coordinates& at, std::span<double> residuals) {
  for (std::size_t u = 0; u < at.size(); ++u) {
    const FreeInput& input = problem_.inputs[u];
    const double coordinate = std::clamp(at[u], input.low, input.high);
    if (!input.parameters[0].kind->range.contains(input.value(coordinate))) return false;
    input.set(common_.deck, coordinate);
  }
  if (!conflicts_in(common_.deck).empty()) return false;
  ++runs_;
  run_phases(common_);
  if (common_.clock.stop) return false;

  for (std::size_t i = 0; i < residuals.size(); ++i) {
    const Traces::Point& point = problem_.traces.points[i];
    const double count = problem_.traces.curves[point.curve].on(common_.bande.tape, point.time);
    residuals[i] =
        problem_.errors.log ? std::log(count / point.count) : (count - point.count) / problem_.scales[i];
    if (!std::isfinite(residuals[i])) return false;
  }
  return true;
}

/// The counts follow the mean of two zones' climates, and hardly their difference. Slopes taken one zone at
/// a time would cross different entries of PP1's tables, and seem to tell the two apart. So a `paired` row's
/// slope is its neighbour's, plus the slope at a constant mean.
void Misfit::fill_slopes(const Coordinates& at, std::span<const double> centre,
                         const std::set<std::size_t>& still, bool paired, Matrix& jacobian) {
  std::vector<std::size_t> by_owner(at.size());
  std::iota(by_owner.begin(), by_owner.end(), 0);
  std::ranges::stable_sort(by_owner, {},
                           [&](std::size_t u) { return problem_.inputs[u].parameters[0].owner; });

  const Coordinates bounded = problem_.bounded(at);
  const auto moves = [&](std::size_t u) { return !still.contains(u) && bounded[u] == at[u]; };
  for (const std::size_t u : by_owner) {
    std::fill_n(&jacobian(0, u), centre.size(), 0.0);
    if (!moves(u)) continue;
    auto neighbour = paired ? problem_.neighbour_of(u) : std::nullopt;
    if (neighbour && !moves(*neighbour)) neighbour.reset();
    const auto own = slope(at, centre, u, neighbour);
    for (std::size_t i = 0; i < own.size(); ++i)
      jacobian(i, u) = own[i] + (neighbour ? jacobian(i, *neighbour) : 0);
  }
}

std::vector<double> Misfit::slope(const Coordinates& at, std::span<const double> centre, std::size_t u,
                                  std::optional<std::size_t> against) {
  const FreeInput& input = problem_.inputs[u];
  // A stepped input must cross a few entries of PP1's tables to show its trend. Narrow bounds must leave room
  // on one side.
  const double step = std::min(input.is_stepped() ? 0.03 * input.span : 1e-5, (input.high - input.low) / 2);
  std::vector<std::vector<double>> sides;
  for (const double move : {-step, step}) {
    Coordinates moved = problem_.bounded(at);
    moved[u] += move;
    if (against) moved[*against] -= move;
    std::vector<double> side(centre.size());
    if (moved != problem_.bounded(moved) || !fill(moved, side)) continue;
    for (std::size_t i = 0; i < side.size(); ++i) side[i] = (side[i] - centre[i]) / move;
    sides.push_back(std::move(side));
  }
  if (sides.size() < 2) return sides.empty() ? std::vector<double>(centre.size()) : sides[0];

  // The steeper side of a stepped input may hold a jump, which is no slope.
  if (input.is_stepped()) return sides[sum_of_squares(sides[0]) < sum_of_squares(sides[1]) ? 0 : 1];
  for (std::size_t i = 0; i < centre.size(); ++i) sides[0][i] = (sides[0][i] + sides[1][i]) / 2;
  return sides[0];
}

}  // namespace tercafs
