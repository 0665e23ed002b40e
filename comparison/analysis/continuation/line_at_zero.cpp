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
  const auto is_neutral = [&](Place place, double tolerance) {
    const auto is_flat = [&](const Mode& mode) { return std::abs(mode.growth) < tolerance; };
    return std::ranges::all_of(std::array{result.low, result.high}, [&](double value) {
      place.back() = value;
      return std::ranges::any_of(modes_at(system, system.face_of(place), place), is_flat);
    });
  };
  std::erase_if(result.changes, [&](const Change& change) {
    if (change.is_invasion) return false;
    if (std::abs(change.value()) > input_floor)
      return change.kind <= ChangeKind::transcritical && is_neutral(change.place, 1e-13);
    return is_far_out(system, change.place) || (change.kind == ChangeKind::fold && change.value() == 0) ||
           is_neutral(change.place, 1e-4);
  });
}

/// A state that is an equilibrium on both sides of 0 can be judged there, clear of the rounding.
void add_lost_changes(System& system, Continuation& result) {
  const double side = 0.01 * std::min(-result.low, result.high);
  const auto count = [&](const Place& place, double sign) {
    return std::ranges::count_if(modes_at(system, system.face_of(place), place),
                                 [&](const Mode& mode) { return sign * mode.growth > 1e-6 * side; });
  };
  for (const Place& above : find_roots(system, side, 20).points) {
    Place below = above;
    below.back() = -side;
    if (!system.is_equilibrium(below, 1e-12) || count(above, 1) == count(below, 1) ||
        count(above, -1) == count(below, -1) ||
        (system.positive() && has_negative(std::span(above).first(system.size()))))
      continue;

    const auto is_listed = [&](const Change& change) {
      Place place = change.place;
      place.back() = side;
      return std::abs(change.value()) <= side && is_same_place(place, above, 1e-3);
    };
    if (std::ranges::any_of(result.changes, is_listed)) continue;
    Change change{
        .kind = ChangeKind::degenerate, .place = above, .tips = count(above, 1) == 0 || count(below, 1) == 0};
    change.place.back() = 0;
    result.changes.push_back(change);
  }
  std::ranges::sort(result.changes, {},
                    [](const Change& change) { return std::pair(change.value(), change.place); });
}

}  // namespace

bool crosses_line_at_zero(System& system, const Continuation& result) {
  return system.is_map() && result.low < 0 && result.high > 0 && !result.has_lines &&
         !find_roots(system, 0, 20).lines.empty();
}

bool is_far_out(System& system, const Place& place) {
  const Place start = system.start();
  for (std::size_t i = 0; i < system.size(); ++i)
    if (std::abs(place[i]) > 1e6 * std::max(1.0, std::abs(start[i]))) return true;
  return false;
}

void mend_line_at_zero(System& system, double input_floor, Continuation& result) {
  if (!crosses_line_at_zero(system, result)) return;
  drop_bends_of_line(system, input_floor, result);
  // What crosses a branch there is the line, and no second branch.
  for (Change& change : result.changes)
    if (change.value() == 0 && change.kind <= ChangeKind::transcritical) change.kind = ChangeKind::degenerate;
  add_lost_changes(system, result);
}

}  // namespace tercafs::steady
