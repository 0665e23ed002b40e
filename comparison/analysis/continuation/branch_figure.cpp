#include "comparison/analysis/continuation/branch_figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "comparison/language/labels.hpp"

namespace tercafs::steady {
namespace {

enum class Stability : std::uint8_t { unstable, neutral, stable };

/// Of the piece between two samples. One at a change is neither stable nor unstable, so the other decides.
Stability stability_between(const Sample& a, const Sample& b) {
  double most = -1;
  for (std::size_t i = 0; i < a.modes.size(); ++i) {
    const double growth = (a.is_change && !b.is_change ? 0 : a.modes[i].growth) +
                          (b.is_change && !a.is_change ? 0 : b.modes[i].growth);
    most = std::max(most, std::isnan(growth) ? 0 : growth);
  }
  return most > 0 ? Stability::unstable : most == 0 ? Stability::neutral : Stability::stable;
}

/// The ends of the part of a chord that is shown.
std::optional<std::array<Point, 2>> visible_part(const Point& a, const Point& b,
                                                 const Continuation& continuation, bool populations) {
  double from = 0;
  double to = 1;
  const auto keep_above_zero = [&](double first, double last) {
    if (first < 0 && last < 0)
      to = -1;
    else if (first < 0)
      from = std::max(from, first / (first - last));
    else if (last < 0)
      to = std::min(to, first / (first - last));
  };
  keep_above_zero(a.back() - continuation.low, b.back() - continuation.low);
  keep_above_zero(continuation.high - a.back(), continuation.high - b.back());
  for (std::size_t i = 0; i + 1 < a.size() && populations; ++i) keep_above_zero(a[i], b[i]);
  if (from >= to) return std::nullopt;
  const Vector chord = plus(b, -1, a);
  return std::array{from == 0 ? a : plus(a, from, chord), to == 1 ? b : plus(a, to, chord)};
}

/// A branch that runs off to infinity must not flatten the rest.
void limit_view(Axis& axis, const Continuation& continuation, const std::vector<Line>& lines) {
  Vector heights;  // at even steps of the input
  double least = 0;
  double most = 0;
  const double step = (continuation.high - continuation.low) / 200;
  for (const Line& line : lines) {
    for (std::size_t i = 1; i < line.x.size(); ++i) {
      const double steps = std::abs(std::floor(line.x[i] / step) - std::floor(line.x[i - 1] / step));
      if (!(steps < 1000)) continue;
      heights.insert(heights.end(), static_cast<std::size_t>(steps), line.y[i]);
      least = std::min({least, line.y[i - 1], line.y[i]});
      most = std::max({most, line.y[i - 1], line.y[i]});
    }
  }
  std::erase(heights, 0.0);
  if (heights.empty()) return;
  std::ranges::sort(heights);
  const double low = std::min(0.0, heights[heights.size() / 20]);
  const double high = std::max(0.0, heights[heights.size() - 1 - heights.size() / 20]);
  if (most - least <= 10 * (high - low)) return;
  axis.low = std::max(least, 1.5 * low) - 0.04 * (high - low);
  axis.high = std::min(most, 1.5 * high) + 0.04 * (high - low);
}

/// Branches that differ only in other variables lie on each other, and their dashes would fill the gaps.
bool is_drawn(const Line& line, const Line& piece) {
  const auto is_flat = [&](double y) { return y == piece.y[0]; };
  if (!std::ranges::all_of(piece.y, is_flat)) return false;
  const auto [from, to] = std::ranges::minmax(piece.x);
  double covered = 0;
  for (std::size_t i = 1; i < line.x.size(); ++i)
    if (is_flat(line.y[i]) && is_flat(line.y[i - 1]))
      covered += std::abs(std::clamp(line.x[i], from, to) - std::clamp(line.x[i - 1], from, to));
  return covered >= 0.999 * (to - from);
}

std::vector<Line> branch_lines(const Continuation& continuation, std::size_t variable, bool populations) {
  std::vector<Line> lines{{.label = "unstable equilibrium", .ink = 1, .stroke = Stroke::own_dashes},
                          {.label = "neutral equilibrium", .ink = 3, .stroke = Stroke::own_dashes},
                          {.label = "stable equilibrium", .ink = 0, .stroke = Stroke::solid}};
  Line piece;
  Stability kind{};
  const auto finish_piece = [&] {
    Line& line = lines[static_cast<std::size_t>(kind)];
    if (!piece.x.empty() && !is_drawn(line, piece)) {
      piece.x.push_back(kMissing);
      piece.y.push_back(kMissing);
      line.x.insert(line.x.end(), piece.x.begin(), piece.x.end());
      line.y.insert(line.y.end(), piece.y.begin(), piece.y.end());
    }
    piece = {};
  };
  for (const Branch& branch : continuation.branches) {
    for (std::size_t i = 1; i < branch.samples.size(); ++i) {
      const Sample& a = branch.samples[i - 1];
      const Sample& b = branch.samples[i];
      if (a.point == b.point) continue;
      const auto part = visible_part(a.point, b.point, continuation, populations);
      if (!part || stability_between(a, b) != kind) finish_piece();
      if (!part) continue;
      kind = stability_between(a, b);
      for (const Point& end : std::span(*part).last(piece.x.empty() ? 2 : 1)) {
        piece.x.push_back(end.back());
        piece.y.push_back(end[variable]);
      }
    }
    finish_piece();
  }
  std::erase_if(lines, [](const Line& line) { return line.x.empty(); });
  return lines;
}

}  // namespace

Figure branch_figure(const Model& model, const Continuation& continuation, bool populations) {
  const std::string& name = model.names[continuation.input];
  Figure figure{
      .name = "bifurcation",
      .title = fmt::format("{}: long-run behaviour against {}", model.name, name),
      .caption = "Equilibria are solid where stable and dashed where not. Each marked point is a change.",
      .panel_height = model.variables == 1 ? 400.0 : 250.0};
  for (std::size_t i = 0; i < std::min<std::size_t>(model.variables, 4); ++i) {
    Panel panel{.x = {(continuation.input < model.variables ? "start of " : "") + label_of(model, name)},
                .y = {label_of(model, model.names[i])},
                .lines = branch_lines(continuation, i, populations)};
    if (continuation.low < continuation.high) {
      panel.x.low = continuation.low;
      panel.x.high = continuation.high;
    }
    limit_view(panel.y, continuation, panel.lines);

    Line points{.ink = kBlack, .stroke = Stroke::markers};
    for (const Change& change : continuation.changes) {
      points.x.push_back(change.value());
      points.y.push_back(change.place[i]);
      if (change.tips || continuation.changes.size() <= 8)
        panel.labels.push_back({name_of(change.kind), change.value(), change.place[i]});
    }
    if (!points.x.empty()) panel.lines.push_back(points);
    figure.panels.push_back(std::move(panel));
  }
  return figure;
}

}  // namespace tercafs::steady
