#include "comparison/analysis/continuation/line_at_zero.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "comparison/analysis/equilibria/search.hpp"

namespace tercafs::steady {
namespace {

/// Rounding bends the line into folds, into changes far out along it, and into others beside a state whose
/// eigenvalue is 1 at any value.
void drop_bends_of_line(System& system, double input_floor, Continuation& result) {
  const auto is_neutral = [&](Point point, double tolerance) {
    const auto is_flat = [&](const Mode& mode) { return std::abs(mode.growth) < tolerance; };
    return std::ranges::all_of(std::array{result.low, result.high}, [&](double value) {
      point.back() = value;
      return std::ranges::any_of(modes_at(system, system.face_of(point), point), is_flat);
    });
  };
  std::erase_if(result.changes, [&](const Change& change) {
    if (change.is_invasion) return false;
    if (std::abs(change.value()) > input_floor)
      return change.kind <= ChangeKind::transcritical && is_neutral(change.place, 1e-13);
    return is_far_along_line(system, change.place) ||
           (change.kind == ChangeKind::fold && change.value() == 0) || is_neutral(change.place, 1e-4);
  });
}

/// A state that is an equilibrium on both sides of 0 can be classified there, clear of the rounding.
void add_lost_changes(System& system, Continuation& result) {
  const double side = 0.01 * std::min(-result.low, result.high);
  const auto count = [&](const Point& point, double sign) {
    return std::ranges::count_if(modes_at(system, system.face_of(point), point),
                                 [&](const Mode& mode) { return sign * mode.growth > 1e-6 * side; });
  };
  for (const Point& above : find_roots(system, side, 20).points) {
    Point below = above;
    below.back() = -side;
    if (!system.is_equilibrium(below, 1e-12) || count(above, 1) == count(below, 1) ||
        count(above, -1) == count(below, -1))
      continue;

    const auto is_listed = [&](const Change& change) {
      Point point = change.place;
      point.back() = side;
      return std::abs(change.value()) <= side && is_same_point(point, above, 1e-3);
    };
    if (std::ranges::any_of(result.changes, is_listed)) continue;
    Change change{
        .kind = ChangeKind::degenerate, .place = above, .tips = count(above, 1) == 0 || count(below, 1) == 0};
    change.place.back() = 0;
    result.changes.push_back(change);
  }
}

}  // namespace

bool is_far_along_line(System& system, const Point& point) {
  const Point start = system.start();
  // A gene that starts very rare is not far out when it is fixed, at 1.
  for (std::size_t i = 0; i < system.size(); ++i)
    if (is_far_out(point[i], std::max(1.0, std::abs(start[i])))) return true;
  return false;
}

void mend_line_at_zero(System& system, double input_floor, Continuation& result) {
  if (!result.crosses_line_at_zero()) return;
  drop_bends_of_line(system, input_floor, result);
  // What crosses a branch there is the line, and no second branch.
  for (Change& change : result.changes)
    if (change.value() == 0 && change.kind <= ChangeKind::transcritical) change.kind = ChangeKind::degenerate;
  add_lost_changes(system, result);
}

}  // namespace tercafs::steady
