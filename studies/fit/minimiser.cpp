#include "studies/fit/minimiser.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "studies/fit/quadratic_model.hpp"

namespace tercafs {
namespace {

bool all_usable(std::span<const double> values) {
  return std::ranges::all_of(values, [](double value) { return std::abs(value) < 1e140; });
}

/// One descent. Steps are measured in units: an e-fold, or the size of a linear unknown's start.
class Descent {
 public:
  Descent(const ResidualFunction& function, std::size_t residuals, const Unknowns& unknowns,
          Coordinates start, double tolerance)
      : function_(function),
        unknowns_(unknowns),
        start_(within_bounds(unknowns, std::move(start))),
        tolerance_(tolerance),
        residuals_(residuals),
        trial_(residuals),
        jacobian_(residuals, start_.size()) {}

  Minimum run(int evaluations) {
    best_ = {.at = start_, .sse = sum_at(start_, residuals_)};
    if (std::isinf(best_.sse)) return best_;
    for (std::size_t i = 0; i < start_.size(); ++i) {
      const bool linear = unknowns_[i].scale == Unknown::Scale::linear;
      units_.push_back(linear && start_[i] != 0 ? std::abs(start_[i]) : 1);
      ridge_.push_back(linear ? 0 : 0.1 * tolerance_ * best_.sse);
    }

    std::optional<QuadraticModel> local;
    for (int used = 1; used < evaluations && !best_.converged; ++used) {
      if (!local) local = quadratic_model();
      if (!local) break;
      if (try_step(*local, used == 1)) local.reset();
    }
    return best_;
  }

 private:
  double sum_at(const Coordinates& at, std::span<double> residuals) const {
    return function_(at, residuals, nullptr) && all_usable(residuals) ? sum_of_squares(residuals) : kInfinity;
  }

  [[nodiscard]] double ridge_penalty(const Coordinates& at) const {
    double cost = 0;
    for (std::size_t i = 0; i < at.size(); ++i) cost += ridge_[i] * (at[i] - start_[i]) * (at[i] - start_[i]);
    return cost;
  }

  std::optional<QuadraticModel> quadratic_model() {
    if (!function_(best_.at, trial_, &jacobian_) || !all_usable(jacobian_.values)) return std::nullopt;
    const std::size_t n = start_.size();
    QuadraticModel local{.curvature = {n, n}, .gradient = std::vector<double>(n)};
    for (std::size_t i = 0; i < n; ++i) {
      const double* const column = &jacobian_(0, i);
      const auto times = [&](const double* other) {
        return units_[i] * std::inner_product(column, column + jacobian_.rows, other, 0.0);
      };
      for (std::size_t j = 0; j <= i; ++j)
        local.curvature(i, j) = local.curvature(j, i) = times(&jacobian_(0, j)) * units_[j];
      local.curvature(i, i) += ridge_[i];
      local.gradient[i] = times(residuals_.data()) + ridge_[i] * (best_.at[i] - start_[i]);
    }
    return local;
  }

  /// How far an unknown can go in a direction, in units.
  [[nodiscard]] double room(std::size_t i, double direction) const {
    return (direction > 0 ? unknowns_[i].highest() - best_.at[i] : best_.at[i] - unknowns_[i].lowest()) /
           units_[i];
  }

  /// The best step that takes no unknown out through a bound that it stands on.
  [[nodiscard]] QuadraticModel::Step free_step(QuadraticModel local) const {
    const auto is_blocked = [&](std::size_t i, double move) { return move != 0 && room(i, move) <= 1e-14; };
    for (std::size_t i = 0; i < start_.size(); ++i)
      if (is_blocked(i, -local.gradient[i])) local.hold(i);
    for (;;) {
      QuadraticModel::Step step = local.best_step(radius_);
      std::size_t i = 0;
      while (i < start_.size() && !(is_blocked(i, step.move[i]) && local.curvature(i, i) > 0)) ++i;
      if (i == start_.size()) return step;
      local.hold(i);
    }
  }

  /// Whether the step was taken.
  bool try_step(const QuadraticModel& local, bool is_first) {
    QuadraticModel::Step step = free_step(local);
    double share = 1;  // up to the first bound
    for (std::size_t i = 0; i < start_.size(); ++i)
      if (step.move[i] != 0) share = std::min(share, room(i, step.move[i]) / std::abs(step.move[i]));
    const double length = std::sqrt(sum_of_squares(step.move));
    Coordinates to = best_.at;
    for (std::size_t i = 0; i < to.size(); ++i) to[i] += (step.move[i] *= share) * units_[i];
    to = within_bounds(unknowns_, std::move(to));
    const double promised = local.gain(step.move);
    if (!(promised > 0)) {
      best_.converged = std::isfinite(promised);
      return false;
    }

    const double cost = best_.sse + ridge_penalty(best_.at);
    const double sse = sum_at(to, trial_);
    const double gained = cost - sse - ridge_penalty(to);
    const double ratio = gained / promised;
    if (is_first) radius_ = std::min(radius_, length);
    if (ratio <= 0.25) {
      const double slope = local.slope_along(step.move);
      radius_ = std::clamp(slope / (2 * slope + gained), 0.1, 0.5) * std::min(radius_, 10 * share * length);
    } else if (!step.damped || ratio >= 0.75) {
      radius_ = 2 * length;
    }

    const bool taken = ratio >= 1e-4;
    if (taken) {
      best_ = {.at = std::move(to), .sse = sse};
      std::swap(residuals_, trial_);
    }
    const bool is_level =
        share == 1 && std::max(std::abs(gained), promised) <= tolerance_ * cost && ratio <= 2;
    best_.converged = is_level || radius_ <= std::max(tolerance_ * distance_gone(), 1e-15);
    return taken;
  }

  [[nodiscard]] double distance_gone() const {
    double sum = 0;
    for (std::size_t i = 0; i < start_.size(); ++i) sum += std::pow((best_.at[i] - start_[i]) / units_[i], 2);
    return std::sqrt(sum);
  }

  const ResidualFunction& function_;
  const Unknowns& unknowns_;
  Coordinates start_;
  double tolerance_;
  std::vector<double> residuals_, trial_, units_;
  /// A ridge penalty: each move from the start costs this times its square. That is too weak to shift a
  /// minimum, but keeps an unknown that the data leave open from wandering off to 1e15.
  std::vector<double> ridge_;
  Matrix jacobian_;
  Minimum best_;
  double radius_ = 1;  ///< within which the local model is trusted
};

}  // namespace

double Unknown::value(double coordinate) const {
  return scale == Scale::linear ? coordinate
         : scale == Scale::log  ? std::exp(coordinate)
                                : 1 / (1 + std::exp(-coordinate));
}

double Unknown::coordinate(double value) const {
  return scale == Scale::linear ? value : std::log(scale == Scale::log ? value : value / (1 - value));
}

double Unknown::slope(double coordinate) const {
  return scale == Scale::linear ? 1 : value(coordinate) * (scale == Scale::log ? 1 : 1 - value(coordinate));
}

double Unknown::lowest() const {
  return bounds.low > value(-kInfinity) ? coordinate(bounds.low) : -kInfinity;
}

double Unknown::highest() const {
  return bounds.high < value(kInfinity) ? coordinate(bounds.high) : kInfinity;
}

Coordinates within_bounds(const Unknowns& unknowns, Coordinates place) {
  for (std::size_t i = 0; i < place.size(); ++i)
    place[i] = std::clamp(place[i], unknowns[i].lowest(), unknowns[i].highest());
  return place;
}

Minimum minimise(const ResidualFunction& function, std::size_t residuals, const Unknowns& unknowns,
                 const Coordinates& start, double tolerance, int evaluations) {
  return Descent(function, residuals, unknowns, start, tolerance).run(evaluations);
}

}  // namespace tercafs
