#pragma once

#include <span>
#include "comparison/engine/machine.hpp"
#include "comparison/language/model.hpp"
#include "studies/fit/minimiser.hpp"

namespace tercafs {

/// Every variable at every one of some times.
struct Path {
  std::vector<double> times{};
  std::vector<std::vector<double>> values{};
};

/// The mean size of some values; 1 if all are 0.
double typical_size(const std::vector<double>& values);

/// Finds parameters from a path without integrating the model along it. Both arguments must outlive it.
class RateMatcher {
 public:
  RateMatcher(const Model& model, const Unknowns& unknowns)
      : model_(model), unknowns_(unknowns), rates_(rates_and_slopes()) {}

  /// Sets the unknown parameters in `values` so that the rates explain the path's changes best, and returns
  /// what is left.
  double match(const Path& path, std::vector<double>& values);

 private:
  /// The rates, per head where they can be, then their derivatives by each unknown parameter.
  Evaluator rates_and_slopes();
  void fill_mismatch(const Path& path, std::vector<double> inputs, std::span<double> residuals,
                     Matrix* jacobian);

  const Model& model_;
  const Unknowns& unknowns_;
  std::vector<bool> per_head_;
  Evaluator rates_;
};

}  // namespace tercafs
