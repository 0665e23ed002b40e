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
class BranchTracer {
 public:
  BranchTracer(const Curve& curve, Point seed, Curve::Tangent tangent)
      : curve_(&curve), seed_(seed), point_(std::move(seed)), tangent_(std::move(tangent)) {}

  /// Adds to the branch, whose last sample is the seed. True if it has come round to that again.
  bool walk(Branch& branch, double low, double high) {
    for (std::size_t steps = 0; steps < kMostSteps; ++steps) {
      const Point before = point_;
      auto link = advance();
      if (!link) link = turn_corner();
      if (!link) {
        if (is_at_switch())
          branch.borders.push_back(point_);
        else if (!is_far_out(1e6) && !is_near_zero())
          branch.losses.push_back(point_);
        return false;
      }
      branch.samples.emplace_back(curve_->sample(point_)).link = *link;
      if (steps > 3 && curve_->passes_through(before, point_, seed_)) return true;
      if (point_.back() < low || point_.back() > high || is_far_out(1e10) || has_left_populations())
        return false;
    }
    branch.losses.push_back(point_);
    return false;
  }

 private:
  struct Step {
    Point point;
    Curve::Tangent tangent;
    double bend;
  };

  [[nodiscard]] std::optional<Step> try_step(const Vector& direction, double size) const {
    const Point guess = plus(point_, size, direction);
    const auto point = curve_->correct(guess, direction);
    const auto tangent = point ? curve_->tangent(*point, direction) : std::nullopt;
    if (!point || !tangent) return std::nullopt;
    const double stretch = curve_->length(point_, tangent->direction);
    const double turn = curve_->length(point_, plus(direction, -1 / stretch, tangent->direction));
    return Step{*point, *tangent, std::max(turn, 2 * curve_->distance(guess, *point) / size)};
  }

  void take(const Step& step) {
    point_ = step.point;
    tangent_ = step.tangent;
  }

  std::optional<Sample::Link> advance() {
    const Vector switches = curve_->system().switches(point_);
    for (; step_ >= kShortestStep; step_ /= 2) {
      const auto step = try_step(tangent_.direction, step_);
      if (!step || !(step->bend < 0.15)) continue;
      const bool switched = curve_->system().switches(step->point) != switches;
      const bool crossed = step->tangent.orientation != tangent_.orientation;
      if (crossed && step_ > (switched ? 8 * kShortestStep : kCrossingStep)) continue;
      take(*step);
      if (step->bend < 0.07) step_ = std::min(2 * step_, kLongestStep);
      return !crossed ? Sample::Link::smooth : switched ? Sample::Link::corner : Sample::Link::branch_point;
    }
    return std::nullopt;
  }

  [[nodiscard]] Point just_ahead() const { return plus(point_, 100 * kShortestStep, tangent_.direction); }

  [[nodiscard]] bool is_at_switch() const {
    return curve_->system().switches(just_ahead()) != curve_->system().switches(point_);
  }

  /// At a kink in the rates the branch goes on along the tangent of the other side, one way or the other.
  std::optional<Sample::Link> turn_corner() {
    const auto beyond = is_at_switch() ? curve_->any_tangent(just_ahead()) : std::nullopt;
    if (!beyond) return std::nullopt;
    const Vector switches = curve_->system().switches(point_);
    for (const double size : {2e-10, 1e-8, 1e-6}) {
      for (const double side : {1.0, -1.0}) {
        const auto step = try_step(plus(Vector(point_.size()), side, *beyond), size);
        if (!step || !(step->bend < 0.15) || curve_->system().switches(step->point) == switches) continue;
        take(*step);
        step_ = size;
        return Sample::Link::corner;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] bool is_far_out(double factor) const {
    return std::ranges::any_of(curve_->face().present, [&](std::size_t i) {
      return std::abs(point_[i]) > factor * std::max(curve_->scale(seed_, i), 1e3 * floor(i));
    });
  }

  /// Rates often have no value where a variable or a parameter is 0.
  [[nodiscard]] bool is_near_zero() const {
    const auto is_small = [&](std::size_t i) { return std::abs(point_[i]) < floor(i); };
    return is_small(point_.size() - 1) || std::ranges::any_of(curve_->face().present, is_small);
  }

  [[nodiscard]] bool has_left_populations() const {
    return curve_->system().positive() && std::ranges::any_of(curve_->face().present, [&](std::size_t i) {
             return point_[i] < -0.1 * floor(i);
           });
  }

  [[nodiscard]] double floor(std::size_t coordinate) const {
    return curve_->scale(Point(point_.size()), coordinate);
  }

  const Curve* curve_;
  Point seed_, point_;
  Curve::Tangent tangent_;
  double step_ = 0.01;
};

}  // namespace

Branch follow(const Curve& curve, const Point& seed, double low, double high) {
  Branch branch{.face = curve.face(), .samples = {curve.sample(seed)}};
  const auto along = curve.any_tangent(seed);
  const auto tangent = along ? curve.tangent(seed, *along) : std::nullopt;
  if (!tangent || BranchTracer(curve, seed, *tangent).walk(branch, low, high)) return branch;

  auto& samples = branch.samples;
  for (std::size_t i = 1; i < samples.size(); ++i)
    samples[i - 1].link = std::exchange(samples[i].link, Sample::Link::smooth);
  std::ranges::reverse(samples);
  const Curve::Tangent back{plus(Vector(seed.size()), -1, tangent->direction), -tangent->orientation};
  BranchTracer(curve, seed, back).walk(branch, low, high);
  return branch;
}

}  // namespace tercafs::steady
