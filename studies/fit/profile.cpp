#include "studies/fit/profile.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace tercafs {
namespace {

/// An end is open if the data still allow a value this many times further out.
constexpr double kOpenFactor = 1e4;
/// After so many fits that did not settle, a walk ends at the nearest value that it has ruled out.
constexpr int kMostUnsettled = 6;

/// The best fit with one unknown held some way from its estimate.
struct ProfilePoint {
  double offset = 0;    ///< in its coordinate, outwards
  double distance = 0;  ///< as Likelihood::distance
  Optimum optimum{};
};

struct IntervalEnd {
  double offset = 0;
  bool open = false;
  Coordinates edge{};
};

/// Follows one unknown from the best fit in one direction.
class ProfileWalk {
 public:
  ProfileWalk(const Likelihood& likelihood, Unknowns unknowns, std::span<const std::size_t> timings,
              const Optimum& best, std::size_t moved, double direction)
      : likelihood_(likelihood),
        unknowns_(std::move(unknowns)),
        timings_(timings),
        best_(best),
        moved_(moved),
        direction_(direction),
        room_(offset_of(direction > 0 ? unknowns_[moved].highest() : unknowns_[moved].lowest())),
        best_met_(best) {}

  [[nodiscard]] const Optimum& best_met() const { return best_met_; }
  [[nodiscard]] double offset_of(double coordinate) const {
    return direction_ * (coordinate - best_.minimum.at[moved_]);
  }

  /// Goes out from an allowed place, at first by `step`, and gives up at the offset `far`.
  IntervalEnd find_end(const Optimum& from, double step, double far) {
    const double origin = offset_of(from.minimum.at[moved_]);
    const double limit = std::min(room_, origin + far);
    inside_ = before_ = {origin, likelihood_.distance(from.objective, best_), from};
    std::optional<ProfilePoint> outside;

    for (int trial = 0; trial < 40 && unsettled_ < kMostUnsettled && inside_.offset < limit; ++trial) {
      const double gone = inside_.offset - origin;
      const double gap = outside ? outside->offset - inside_.offset : kInfinity;
      const bool fails = outside && std::isinf(outside->distance);
      // A far jump may have landed in a poor valley, so a wall is tried again from close by.
      const bool at_wall = gap <= (fails ? 0.05 : 1e-3 / e_folds(gone)) * std::max(gone, 1e-3 * step);
      const double growth = std::clamp(1 / inside_.distance, 1.0, 3.0) + (trial > 3 ? 0.2 : 0);
      const double offset = at_wall     ? outside->offset
                            : outside   ? inside_.offset + gap * share_towards(*outside, trial)
                            : gone == 0 ? origin + step
                                        : origin + gone * growth;

      ProfilePoint point = visit(std::min(offset, limit));
      if (std::abs(point.distance - 1) < 2e-3 / e_folds(point.offset - origin))
        return {.offset = std::min(room_, origin + (point.offset - origin) / point.distance),
                .edge = point.optimum.minimum.at};
      if (point.distance < 1) {
        before_ = std::exchange(inside_, std::move(point));
        if (at_wall) outside.reset();
      } else if (at_wall) {
        // Where the model cannot be run, the data have ruled nothing out.
        return {.offset = offset, .open = std::isinf(point.distance), .edge = inside_.optimum.minimum.at};
      } else {
        outside = std::move(point);
      }
    }
    const bool open = !outside || std::isinf(outside->distance);
    return {.offset = open ? limit : outside->offset, .open = open, .edge = inside_.optimum.minimum.at};
  }

 private:
  /// At least 1. A walk over many e-folds must still end within a small part of one.
  [[nodiscard]] double e_folds(double offset) const {
    return unknowns_[moved_].scale == Unknown::Scale::linear ? 1 : std::max(offset, 1.0);
  }

  /// Interpolates, and halves in between if that is slow.
  [[nodiscard]] double share_towards(const ProfilePoint& outside, int trial) const {
    if (outside.distance > 5 || (trial > 3 && trial % 2 == 0)) return 0.5;
    return std::clamp((1 - inside_.distance) / (outside.distance - inside_.distance), 0.02, 0.998);
  }

  ProfilePoint visit(double offset) {
    Unknown& held = unknowns_[moved_];
    held.bounds.low = held.bounds.high = held.value(best_.minimum.at[moved_] + direction_ * offset);
    const double tolerance = 1e-3 / static_cast<double>(likelihood_.points());
    const auto maximise_from = [&](const Coordinates& start) {
      Optimum first = likelihood_.maximise(unknowns_, start, inside_.optimum.size, tolerance, 12);
      // More steps matter only if they may yet bring the fit inside the interval.
      const double distance = likelihood_.distance(first.objective, best_);
      if (first.minimum.converged || distance < 0.9 || distance > 3) return first;
      return likelihood_.maximise(unknowns_, first.minimum.at, first.size, tolerance, 30);
    };

    // The other unknowns most likely go on as they were going.
    const Coordinates& last = inside_.optimum.minimum.at;
    Coordinates start = last;
    if (const double stride = inside_.offset - before_.offset; stride > 0)
      for (std::size_t u = 0; u < start.size(); ++u)
        start[u] +=
            (last[u] - before_.optimum.minimum.at[u]) * std::min((offset - inside_.offset) / stride, 4.0);
    Optimum found = maximise_from(start);
    if (start != last && likelihood_.distance(found.objective, best_) > 1.5)
      found = std::ranges::min(found, maximise_from(last), {}, &Optimum::objective);
    const bool others_jump = std::ranges::any_of(timings_, [&](std::size_t u) { return u != moved_; });
    if (others_jump && likelihood_.distance(found.objective, best_) > 0.9)
      found = maximise_between_jumps(likelihood_, unknowns_, timings_, found, tolerance, 12);

    unsettled_ += std::isfinite(found.objective) && !found.minimum.converged ? 1 : 0;
    if (found.objective < best_met_.objective) best_met_ = found;
    return {offset, std::isinf(found.objective) ? kInfinity : likelihood_.distance(found.objective, best_),
            found};
  }

  const Likelihood& likelihood_;
  Unknowns unknowns_;
  std::span<const std::size_t> timings_;
  const Optimum& best_;
  std::size_t moved_;
  double direction_;
  double room_;  ///< the offset of the bound
  Optimum best_met_;
  ProfilePoint inside_, before_;  ///< the last two that the data allow
  int unsettled_ = 0;
};

/// How a walk along one unknown starts, and where it gives up.
struct WalkPlan {
  double step = 0, far = 0;
  bool is_exact = false;  ///< the interval is too short for a walk to improve on it
};

WalkPlan plan_walk(const Unknown& unknown, const Estimate& estimate, double given, double direction) {
  const double half_width = (estimate.high - estimate.low) / 2;
  const bool known = std::isfinite(half_width);
  const bool is_exact = half_width <= 1e-7 * std::abs(estimate.value);
  if (unknown.scale == Unknown::Scale::linear) {
    const double largest = std::max(std::abs(estimate.value), std::abs(given));
    const double size = largest > 0 ? largest : 1;
    return {.step = known ? std::clamp(half_width, 1e-9 * size, 10 * size) : 0.01 * size,
            .far = kOpenFactor * std::max(size, known ? half_width : 0),
            .is_exact = is_exact};
  }

  // An estimate that has run off towards 0 or infinity has a long way back to where it matters.
  const double reach = known ? std::log1p(half_width / estimate.value) : 0.1;
  const double way_back = given > 0 ? direction * std::log(given / estimate.value) : 0;
  return {.step = std::min(reach, 1.0),
          .far = std::log(kOpenFactor) + std::clamp(std::max(way_back, reach), 0.0, 200.0),
          .is_exact = is_exact};
}

}  // namespace

Optimum maximise_between_jumps(const Likelihood& likelihood, Unknowns unknowns,
                               std::span<const std::size_t> timings, const Optimum& from, double tolerance,
                               int evaluations) {
  if (timings.empty() || std::isinf(from.objective)) return from;
  for (const std::size_t u : timings)
    unknowns[u].bounds.low = unknowns[u].bounds.high = unknowns[u].value(from.minimum.at[u]);
  return std::ranges::min(from,
                          likelihood.maximise(unknowns, from.minimum.at, from.size, tolerance, evaluations),
                          {}, &Optimum::objective);
}

Profiles profile_intervals(const Likelihood& likelihood, const Unknowns& unknowns, const Optimum& best,
                           const std::vector<Coordinates>& other_optima, std::span<const double> given,
                           std::span<const std::size_t> timings, std::span<Estimate> estimates,
                           bool may_give_up) {
  std::vector<Optimum> allowed;
  for (const Coordinates& place : other_optima)
    if (Optimum other = likelihood.evaluate(unknowns, place, best.size);
        likelihood.distance(other.objective, best) < 0.99)
      allowed.push_back(std::move(other));

  const std::vector<Estimate> from_slopes(estimates.begin(), estimates.end());
  Profiles profiles{.best = best};
  for (std::size_t u = 0; u < unknowns.size(); ++u) {
    const Unknown& unknown = unknowns[u];
    for (const double direction : {-1.0, 1.0}) {
      const WalkPlan plan = plan_walk(unknown, from_slopes[u], given[unknown.input], direction);
      if (plan.is_exact) continue;
      ProfileWalk walk(likelihood, unknowns, timings, best, u, direction);
      IntervalEnd end = walk.find_end(best, plan.step, plan.far);
      for (const Optimum& other : allowed)
        if (!end.open && walk.offset_of(other.minimum.at[u]) > end.offset)
          end = walk.find_end(other, plan.step, plan.far);

      const double value =
          unknown.value(best.minimum.at[u] + direction * (end.open ? kInfinity : end.offset));
      (direction < 0 ? estimates[u].low : estimates[u].high) =
          std::clamp(value, unknown.bounds.low, unknown.bounds.high);
      (direction < 0 ? estimates[u].open_low : estimates[u].open_high) = end.open;
      profiles.edges.push_back(std::move(end.edge));
      if (walk.best_met().objective < profiles.best.objective) profiles.best = walk.best_met();
      if (may_give_up && profiles.best.objective < best.objective - kClearGain) return profiles;
    }
  }
  return profiles;
}

}  // namespace tercafs
