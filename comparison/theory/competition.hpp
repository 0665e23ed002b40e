#pragma once

#include <optional>
#include "comparison/theory/theory.hpp"

namespace tercafs {

/// n1' = n1 (a1 - b11 n1 - b12 n2), and n2' = n2 (a2 - b21 n1 - b22 n2), all six above 0.
struct Competition {
  double a1, b11, b12, a2, b21, b22;

  enum class Outcome { first_wins, second_wins, coexistence, start_decides, neutral };
  [[nodiscard]] Outcome outcome() const;
};

/// The chance that, of two populations that change by one individual at a time, the second dies out first.
/// Solved on the states up to `most`. None if there are too many of them.
std::optional<double> chance_first_outlasts(const Model& model, int most);

void competition_theory(Evidence& evidence);
void stochastic_competition_theory(Evidence& evidence);

}  // namespace tercafs
