#pragma once

#include "comparison/analysis/equilibria/equilibria.hpp"
#include "comparison/analysis/equilibria/system.hpp"

namespace tercafs::steady {

/// Up to this many species, every combination of absent ones is searched.
constexpr std::size_t kMostCombinedSpecies = 10;
constexpr std::string_view kLineOfEquilibria = "line of equilibria";

/// Newton's method at the place's own value of the varied input. Species that are 0 stay so.
std::optional<Place> settle(System& system, Place place, bool stay_positive = false);

/// Starts for a search: for each combination of absent species, the model's own and then sizes ever farther
/// from it. There are about `count`, and at least two for each combination.
std::vector<Place> scattered_starts(const System& system, std::size_t count, std::uint64_t seed);

struct Roots {
  std::vector<Place> points{};
  std::vector<Place> lines{};  ///< one place on each line or surface of equilibria
  bool cut_short = false;      ///< there were too many to list
};

/// The equilibria at one value of the varied input. A positive model's have no negative part.
Roots find_roots(System& system, double value, std::size_t starts, std::uint64_t seed = 0);
/// With their types, in order.
std::vector<Equilibrium> classified(System& system, const Roots& roots);

bool has_negative(std::span<const double> state);
/// Whether each part agrees to this share of its size.
bool is_same_place(const Place& a, const Place& b, double tolerance);

}  // namespace tercafs::steady
