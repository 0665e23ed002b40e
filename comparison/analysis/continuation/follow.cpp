#include <algorithm>
#include <cmath>

#include "comparison/analysis/continuation/curve.hpp"

namespace tercafs::steady {
namespace {

constexpr double kLongestStep = 0.1, kShortestStep = 1e-12;
/// Two branches that come closer than this are taken to cross.
constexpr double kCrossingStep = 3e-5;
constexpr std::size_t kMostSteps = 20'000;

/// Walks one way along a branch.
class Walker {
 public:
  Walker(const Curve& curve, Place seed, Curve::Tangent tangent)
      : curve_(&curve), seed_(seed), place_(std::move(seed)), tangent_(std::move(tangent)) {}

  /// Adds to the branch, whose last sample is the seed. True if it has come round to that again.
  bool walk(Branch& branch, double low, double high) {
    for (std::size_t steps = 0; steps < kMostSteps; ++steps) {
      const Place before = place_;
      auto link = advance();
      if (!link) link = turn_corner();
      if (!link) {
        if (is_at_switch())
          branch.borders.push_back(place_);
        else if (!is_far_out(1e6) && !is_near_zero())
          branch.losses.push_back(place_);
        return false;
      }
      branch.samples.emplace_back(curve_->sample(place_)).link = *link;
      if (steps > 3 && curve_->passes_through(before, place_, seed_)) return true;
      if (place_.back() < low || place_.back() > high || is_far_out(1e10) || has_left_populations())
        return false;
    }
    branch.losses.push_back(place_);
    return false;
  }

 private:
  struct Step {
    Place place;
    Curve::Tangent tangent;
    double bend;
  };

  [[nodiscard]] std::optional<Step> try_step(const Vector& direction, double size) const {
    const Place guess = plus(place_, size, direction);
    const auto place = curve_->correct(guess, direction);
    const auto tangent = place ? curve_->tangent(*place, direction) : std::nullopt;
    if (!place || !tangent) return std::nullopt;
    const double stretch = curve_->length(place_, tangent->direction);
    const double turn = curve_->length(place_, plus(direction, -1 / stretch, tangent->direction));
    return Step{*place, *tangent, std::max(turn, 2 * curve_->distance(guess, *place) / size)};
  }

  void take(const Step& step) {
    place_ = step.place;
    tangent_ = step.tangent;
  }

  std::optional<Sample::Link> advance() {
    const Vector switches = curve_->system().switches(place_);
    for (; step_ >= kShortestStep; step_ /= 2) {
      const auto step = try_step(tangent_.direction, step_);
      if (!step || !(step->bend < 0.15)) continue;
      const bool switched = curve_->system().switches(step->place) != switches;
      const bool crossed = step->tangent.orientation != tangent_.orientation;
      if (crossed && step_ > (switched ? 8 * kShortestStep : kCrossingStep)) continue;
      take(*step);
      if (step->bend < 0.07) step_ = std::min(2 * step_, kLongestStep);
      return !crossed ? Sample::Link::smooth : switched ? Sample::Link::corner : Sample::Link::branch_point;
    }
    return std::nullopt;
  }

  [[nodiscard]] Place just_ahead() const { return plus(place_, 100 * kShortestStep, tangent_.direction); }

  [[nodiscard]] bool is_at_switch() const {
    return curve_->system().switches(just_ahead()) != curve_->system().switches(place_);
  }

  /// At a kink in the rates the branch goes on along the tangent of the other side, one way or the other.
  std::optional<Sample::Link> turn_corner() {
    const auto beyond = is_at_switch() ? curve_->any_tangent(just_ahead()) : std::nullopt;
    if (!beyond) return std::nullopt;
    const Vector switches = curve_->system().switches(place_);
    for (const double size : {2e-10, 1e-8, 1e-6}) {
      for (const double side : {1.0, -1.0}) {
        const auto step = try_step(plus(Vector(place_.size()), side, *beyond), size);
        if (!step || !(step->bend < 0.15) || curve_->system().switches(step->place) == switches) continue;
        take(*step);
        step_ = size;
        return Sample::Link::corner;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] bool is_far_out(double factor) const {
    return std::ranges::any_of(curve_->face().present, [&](std::size_t i) {
      return std::abs(place_[i]) > factor * std::max(curve_->scale(seed_, i), 1e3 * floor(i));
    });
  }

  /// Rates often have no value where a variable or a parameter is 0.
  [[nodiscard]] bool is_near_zero() const {
    const auto is_small = [&](std::size_t i) { return std::abs(place_[i]) < floor(i); };
    return is_small(place_.size() - 1) || std::ranges::any_of(curve_->face().present, is_small);
  }

  [[nodiscard]] bool has_left_populations() const {
    return curve_->system().positive() && std::ranges::any_of(curve_->face().present, [&](std::size_t i) {
             return place_[i] < -0.1 * floor(i);
           });
  }

  [[nodiscard]] double floor(std::size_t coordinate) const {
    return curve_->scale(Place(place_.size()), coordinate);
  }

  const Curve* curve_;
  Place seed_, place_;
  Curve::Tangent tangent_;
  double step_ = 0.01;
};

}  // namespace

Branch follow(const Curve& curve, const Place& seed, double low, double high) {
  Branch branch{.face = curve.face(), .samples = {curve.sample(seed)}};
  const auto along = curve.any_tangent(seed);
  const auto tangent = along ? curve.tangent(seed, *along) : std::nullopt;
  if (!tangent || Walker(curve, seed, *tangent).walk(branch, low, high)) return branch;

  auto& samples = branch.samples;
  for (std::size_t i = 1; i < samples.size(); ++i)
    samples[i - 1].link = std::exchange(samples[i].link, Sample::Link::smooth);
  std::ranges::reverse(samples);
  const Curve::Tangent back{plus(Vector(seed.size()), -1, tangent->direction), -tangent->orientation};
  Walker(curve, seed, back).walk(branch, low, high);
  return branch;
}

}  // namespace tercafs::steady
