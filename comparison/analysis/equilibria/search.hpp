#pragma once

#include <cmath>

#include "comparison/analysis/equilibria/equilibria.hpp"
#include "comparison/analysis/equilibria/system.hpp"

namespace tercafs::steady {

/// Up to this many species, every combination of absent ones is searched.
constexpr std::size_t kMostCombinedSpecies = 10;
constexpr std::string_view kLineOfEquilibria = "line of equilibria";

/// Newton's method at the point's own value of the varied input. Species that are 0 stay so.
std::optional<Point> settle(System& system, Point point, bool stay_positive = false);

/// Starts for a search: for each combination of absent species, the model's own and then sizes ever farther
/// from it. There are about `count`, and at least two for each combination.
std::vector<Point> scattered_starts(const System& system, std::size_t count, std::uint64_t seed);

struct Roots {
  std::vector<Point> points{};
  std::vector<Point> lines{};  ///< one point on each line or surface of equilibria
  bool cut_short = false;      ///< there were too many to list
};

/// The equilibria at one value of the varied input. A positive model's have no negative part.
Roots find_roots(System& system, double value, std::size_t starts, std::uint64_t seed = 0);
/// With their types, in order.
std::vector<Equilibrium> classified(System& system, const Roots& roots);

/// Whether a variable is so far beyond a usual size that rounding may be all that is left of the rates.
inline bool is_far_out(double value, double usual) { return std::abs(value) >= 1e6 * std::abs(usual); }
bool has_negative(std::span<const double> state);
/// Whether each part agrees to this share of its size.
bool is_same_point(const Point& a, const Point& b, double tolerance);

}  // namespace tercafs::steady
