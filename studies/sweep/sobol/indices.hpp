#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "common/range.hpp"

// Sobol's indices by Saltelli's design. Each point has two independent draws of all the factors, A and B. Its
// runs are A, B, and for each factor in turn, A with that factor taken from B.
namespace tercafs {

/// With its 95% interval.
struct SobolIndex {
  double value = kMissing, low = kMissing, high = kMissing;
};

/// The shares of an output's variance that a factor causes alone, and with all its interactions.
struct SobolShare {
  SobolIndex first{}, total{};
};

struct SobolOutput {
  std::string name{};
  std::uint64_t points = 0;          ///< those in which every run gave it a value
  bool varies = false;               ///< if not, or with under two points, its indices are missing
  std::vector<SobolShare> shares{};  ///< by factor
};

struct SobolIndices {
  Strings factors{};
  std::uint64_t points = 0;
  std::vector<SobolOutput> outputs{};
};

/// Takes the values of one point, by run and then by output. A value may be kMissing.
using SobolVisitor = std::function<void(std::span<const double>)>;

struct SobolSample {
  Strings factors{}, outputs{};
  /// Whether every run has its own random numbers. The last factor then stands for them: its run repeats A.
  bool has_chance = false;
  /// Called twice, so that no point need be kept.
  std::function<void(const SobolVisitor&)> for_each_point{};
};

/// By the estimators of Saltelli (first order) and Jansen (total).
SobolIndices sobol_indices(const SobolSample& sample);

}  // namespace tercafs
