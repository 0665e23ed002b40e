#include "plots/callouts.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "common/range.hpp"

namespace tercafs {
namespace {

/// Calls `visit` about once a pixel along a straight stroke.
void along(const Point& from, const Point& to, const auto& visit) {
  const double length = std::ceil(std::hypot(to[0] - from[0], to[1] - from[1]));
  if (!std::isfinite(length)) return;
  for (int i = 0; i <= static_cast<int>(length); ++i) {
    const double f = i / std::max(length, 1.0);
    visit(Point{from[0] + f * (to[0] - from[0]), from[1] + f * (to[1] - from[1])});
  }
}

void along(const NamedCurve& curve, const auto& visit) {
  for (std::size_t i = 0; i < curve.points.size(); ++i) {
    const bool joined = i + 1 < curve.points.size() && !std::isnan(curve.points[i + 1][1]);
    along(curve.points[i], curve.points[joined ? i + 1 : i], visit);
  }
}

/// What has been drawn where, in small square cells.
class Sheet {
 public:
  static constexpr int kBlank = -1, kCrossing = -2, kLettering = -3;  ///< any other mark is a curve's number

  Sheet(double width, double height)
      : columns_(cell(width) + 1), rows_(cell(height) + 1), marks_(index(0, rows_), kBlank) {}

  [[nodiscard]] bool holds(const Point& at) const {
    return at[0] >= 0 && at[1] >= 0 && cell(at[0]) < columns_ && cell(at[1]) < rows_;
  }
  [[nodiscard]] int mark_at(const Point& at) const {
    return holds(at) ? marks_[index(cell(at[0]), cell(at[1]))] : kLettering;
  }
  void draw(const Point& at, int mark) {
    if (!holds(at)) return;
    int& there = marks_[index(cell(at[0]), cell(at[1]))];
    there = there == kBlank || there == mark || mark == kLettering ? mark : kCrossing;
  }

  /// Whether a rectangle lies on the sheet and holds no mark but `own`.
  [[nodiscard]] bool is_clear(const Point& centre, const Point& half, int own = kBlank) const {
    const Point low{centre[0] - half[0], centre[1] - half[1]};
    const Point high{centre[0] + half[0], centre[1] + half[1]};
    if (!holds(low) || !holds(high)) return false;
    for (int row = cell(low[1]); row <= cell(high[1]); ++row)
      for (int column = cell(low[0]); column <= cell(high[0]); ++column)
        if (const int mark = marks_[index(column, row)]; mark != kBlank && mark != own) return false;
    return true;
  }

 private:
  static int cell(double pixels) { return static_cast<int>(pixels / 2); }
  [[nodiscard]] std::size_t index(int column, int row) const {
    return static_cast<std::size_t>(row) * static_cast<std::size_t>(columns_) +
           static_cast<std::size_t>(column);
  }

  int columns_, rows_;
  std::vector<int> marks_;
};

/// Points of a curve where a leader may end, some tens of them.
std::vector<Point> anchors_of(const NamedCurve& curve, const Sheet& sheet) {
  std::vector<Point> all;
  along(curve, [&](const Point& at) {
    if (sheet.holds(at)) all.push_back(at);
  });
  std::vector<Point> anchors;
  for (std::size_t i = 0; i < all.size(); i += 2 + all.size() / 80) anchors.push_back(all[i]);
  return anchors;
}

/// A leader that ends where other curves pass could mean any of them.
double ambiguity(const Sheet& sheet, const Point& anchor, int curve) {
  double cost = 0;
  for (const double reach : {0.0, 2.0, 4.0, 7.0})
    if (!sheet.is_clear(anchor, {reach, reach}, curve)) cost += 240 / (reach + 1);
  return cost;
}

/// A leader had better cross no curve, and must cross no name.
double crossings(const Sheet& sheet, const Callout& callout, int curve) {
  double cost = 0;
  along(callout.leader_from, callout.leader_to, [&](const Point& at) {
    const int mark = sheet.mark_at(at);
    if (mark != Sheet::kBlank && mark != curve) cost += mark == Sheet::kLettering ? kInfinity : 8;
  });
  return cost;
}

std::optional<Callout> best_callout(const Sheet& sheet, const NamedCurve& curve, int number) {
  constexpr int kDirections = 12;
  const Point half{curve.label_width / 2 + 2, kCalloutHeight / 2 + 2};
  std::optional<Callout> best;
  double least = kInfinity;
  for (const Point& anchor : anchors_of(curve, sheet)) {
    const double doubt = ambiguity(sheet, anchor, number);
    for (const double length : {10, 16, 26, 40, 60, 90, 130, 190, 270}) {
      for (int turn = 0; turn < kDirections && doubt + length < least; ++turn) {
        const double angle = 2 * std::numbers::pi * turn / kDirections;
        const Point way{std::cos(angle), -std::sin(angle)};
        const Point end{anchor[0] + length * way[0], anchor[1] + length * way[1]};
        // The leader meets the name's box at the side or corner that faces the curve.
        const Callout callout{.centre = {end[0] + half[0] * std::round(0.99 * way[0]),
                                         end[1] + half[1] * std::round(0.99 * way[1])},
                              .leader_from = anchor,
                              .leader_to = end};
        if (!sheet.is_clear(callout.centre, half)) continue;
        if (const double cost = doubt + length + crossings(sheet, callout, number); cost < least) {
          least = cost;
          best = callout;
        }
      }
    }
  }
  return best;
}

}  // namespace

std::vector<std::optional<Callout>> place_callouts(const std::vector<NamedCurve>& curves, double width,
                                                   double height) {
  Sheet sheet(width, height);
  for (std::size_t c = 0; c < curves.size(); ++c)
    along(curves[c], [&](const Point& at) { sheet.draw(at, static_cast<int>(c)); });

  std::vector<std::optional<Callout>> callouts(curves.size());
  for (std::size_t c = 0; c < curves.size(); ++c) {
    if (curves[c].label_width <= 0) continue;
    const auto callout = callouts[c] = best_callout(sheet, curves[c], static_cast<int>(c));
    if (!callout) continue;
    along(callout->leader_from, callout->leader_to,
          [&](const Point& at) { sheet.draw(at, Sheet::kCrossing); });
    const double half_width = curves[c].label_width / 2;
    for (int row = 0; row <= static_cast<int>(kCalloutHeight); ++row) {
      const double y = callout->centre[1] - kCalloutHeight / 2 + row;
      along({callout->centre[0] - half_width, y}, {callout->centre[0] + half_width, y},
            [&](const Point& at) { sheet.draw(at, Sheet::kLettering); });
    }
  }
  return callouts;
}

}  // namespace tercafs
