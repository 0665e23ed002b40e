#pragma once

#include "common/state.hpp"

namespace tercafs {

/// Phase 3: mating, laying, egg predation and hatching, and how the young will grow.
void pp3(Common& common);
/// A coefficient of the young, the fraction `f` of the way from hatching to adulthood.
inline double cff(double at_hatching, double adult, double f) {
  return at_hatching + (adult - at_hatching) * f;
}
/// Mates the females of a zone from K1 to K2, and lays their eggs at K3.
void accoup(Common& common, std::size_t zone);
/// Lets the carnivores of a zone eat its eggs from K3 to K4, and credits them with the meals.
void oeufs(Common& common, std::size_t zone);

}  // namespace tercafs
