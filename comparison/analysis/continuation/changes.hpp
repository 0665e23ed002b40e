#pragma once

#include "comparison/analysis/continuation/curve.hpp"

namespace tercafs::steady {

/// Where two are found at one point, the first in this list names it.
enum class ChangeKind {
  pitchfork,
  transcritical,
  fold,
  hopf,
  period_doubling,
  neimark_sacker,
  border,     ///< at a kink or a jump in the rates
  degenerate  ///< a whole line of equilibria exists at this value alone
};
std::string name_of(ChangeKind kind);

/// A point where an eigenvalue crosses from stable to unstable, or a branch ends.
struct Change {
  ChangeKind kind{};
  Point place{};
  bool tips = false;  ///< the equilibrium is stable on one side
  bool is_dip = false;
  bool is_invasion = false;  ///< the mode that changes is one of the absent variables
  bool is_upright = false;   ///< it is only rounding, on a line of equilibria at one value of the input
  std::size_t present = 0;   ///< how many variables are present on the branch where it was found

  [[nodiscard]] double value() const { return place.back(); }
};

struct Findings {
  std::vector<Change> changes{};
  std::vector<Point> seeds{};  ///< on the branches that cross this one
};

/// Locates the changes on a branch, and adds a sample at each.
Findings find_changes(const Curve& curve, const Vector& floors, Branch& branch);

}  // namespace tercafs::steady
