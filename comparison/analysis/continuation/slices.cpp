#include "comparison/analysis/continuation/slices.hpp"

#include <algorithm>
#include <cmath>

namespace tercafs::steady {

void refine(const Curve& curve, Branch& branch, double low, double high) {
  std::vector<Sample> ahead(branch.samples.rbegin(), branch.samples.rend() - 1);
  std::vector<Sample>& done = branch.samples;
  done.resize(1);
  const double width = std::max(high - low, 1e-9 * std::abs(high));
  const double pieces = curve.system().size() > kManyVariables ? 20 : 100;
  while (!ahead.empty()) {
    const Sample& a = done.back();
    const Sample& b = ahead.back();
    const double least = std::min(a.value(), b.value());
    const double most = std::max(a.value(), b.value());
    const double longest = width / pieces / (a.is_change || b.is_change ? 30 : 1);
    const bool split = most >= low && least <= high && most - least > longest && width > 0 &&
                       b.link != Sample::Link::corner && curve.distance(a.point, b.point) > 1e-11;
    if (const auto middle = split ? curve.between(a.point, b.point, 0.5) : std::nullopt) {
      ahead.push_back(curve.sample(*middle));
    } else {
      done.push_back(std::move(ahead.back()));
      ahead.pop_back();
    }
  }
}

Roots roots_at(System& system, const Continuation& continuation, double value) {
  Roots roots;
  const auto add = [&](Point guess, double tolerance) {
    guess.back() = value;
    const auto root = settle(system, guess);
    if (!root || (system.positive() && has_negative(std::span(*root).first(system.size())))) return;
    const auto is_same = [&](const Point& other) { return is_same_point(other, *root, tolerance); };
    if (std::ranges::none_of(roots.points, is_same)) roots.points.push_back(*root);
  };

  // A branch only touches the value of its fold.
  for (const Change& change : continuation.changes)
    if (std::abs(change.value() - value) <= 1e-13 * std::abs(value)) add(change.place, 1e-6);
  const double tolerance = roots.points.empty() ? 1e-8 : 1e-5;
  for (const Branch& branch : continuation.branches) {
    for (std::size_t i = 1; i < branch.samples.size(); ++i) {
      const Point& a = branch.samples[i - 1].point;
      const Point& b = branch.samples[i].point;
      const double share = (value - a.back()) / (b.back() - a.back());
      if (share >= 0 && share <= 1) add(plus(a, share, plus(b, -1, a)), tolerance);
    }
  }
  return roots;
}

}  // namespace tercafs::steady
