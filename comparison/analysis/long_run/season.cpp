#include "comparison/analysis/long_run/season.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tercafs {
namespace {

/// An expression as slope * t, plus a part that repeats.
struct Trend {
  double slope = 0;
  bool timed = false;             ///< it changes with t
  std::optional<double> value{};  ///< if it changes with neither t nor the variables
};

/// The trend of op(a, b, c), or none if it has another form. Adds the period that the operation brings.
std::optional<Trend> trend_of(Op op, const Trend& a, const Trend& b, const Trend& c,
                              std::vector<double>& periods) {
  using std::numbers::pi;
  if (a.value && b.value && c.value && !is_look_up(op))
    return Trend{.value = evaluate(op, *a.value, *b.value, *c.value)};
  if (op == Op::multiply && (a.value == 0.0 || b.value == 0.0)) return Trend{.value = 0};

  const bool timed = a.timed || b.timed || c.timed;
  if (a.slope == 0 && b.slope == 0 && c.slope == 0) return Trend{.timed = timed};
  const auto sum = [&](double other) {
    return Trend{std::abs(a.slope + other) < 1e-12 * std::abs(other) ? 0 : a.slope + other, timed};
  };
  const auto repeating = [&](double length, double slope) {
    periods.push_back(std::abs(length / a.slope));
    return Trend{slope, timed};
  };

  if (op == Op::add) return sum(b.slope);
  if (op == Op::subtract) return sum(-b.slope);
  if (op == Op::negate) return Trend{-a.slope, timed};
  if (op == Op::multiply && a.value) return Trend{*a.value * b.slope, timed};
  if (op == Op::multiply && b.value) return Trend{a.slope * *b.value, timed};
  if (op == Op::divide && b.value) return Trend{a.slope / *b.value, timed};
  if (op == Op::sin || op == Op::cos) return repeating(2 * pi, 0);
  if (op == Op::tan) return repeating(pi, 0);
  if (op == Op::mod && b.value) return repeating(*b.value, 0);
  if (op == Op::floor) return repeating(1, a.slope);
  return std::nullopt;
}

std::optional<double> common_period(std::vector<double> periods) {
  constexpr int kMostMultiples = 400;
  const double longest = std::ranges::max(periods);
  for (int multiple = 1; multiple <= kMostMultiples && std::isfinite(longest); ++multiple) {
    const auto divides = [&](double period) {
      const double count = multiple * longest / period;
      return std::abs(count - std::round(count)) <= 1e-11 * count;
    };
    if (std::ranges::all_of(periods, divides)) return multiple * longest;
  }
  return std::nullopt;
}

}  // namespace

std::optional<double> season_of(const Model& model, std::span<const double> values) {
  if (!model.uses_time()) return 0;
  std::vector<Trend> trends(model.graph.size());
  trends[Graph::kZero].value = 0;
  std::vector<double> periods;
  for (const Node node : model.graph.needed_by(model.rates)) {
    const Graph::Entry& entry = model.graph[node];
    if (entry.op == Op::constant) {
      trends[node].value = entry.value;
    } else if (entry.op == Op::input) {
      const auto input = static_cast<std::size_t>(entry.value);
      if (input == model.time_input()) trends[node] = {.slope = 1, .timed = true};
      if (input >= model.variables && input < model.time_input()) trends[node].value = values[input];
    } else {
      const auto [a, b, c] = entry.operands;
      const auto trend = trend_of(entry.op, trends[a], trends[b], trends[c], periods);
      if (!trend) return std::nullopt;
      trends[node] = *trend;
    }
  }

  if (std::ranges::any_of(model.rates, [&](Node rate) { return trends[rate].slope != 0; }))
    return std::nullopt;
  if (periods.empty() || std::ranges::none_of(model.rates, [&](Node rate) { return trends[rate].timed; }))
    return 0;
  if (model.is_map) periods.push_back(1);
  const auto season = common_period(periods);
  return season && model.is_map ? std::round(*season) : season;
}

}  // namespace tercafs
