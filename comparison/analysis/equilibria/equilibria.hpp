#pragma once

#include <complex>
#include <memory>
#include <optional>
#include <span>

#include "comparison/engine/machine.hpp"
#include "comparison/language/model.hpp"

namespace tercafs {

namespace steady {
class System;
}

struct Equilibrium {
  std::vector<double> state{};
  std::vector<std::complex<double>> eigenvalues{};  ///< the least stable first
  /// Of the least stable: its real part, or in a map its modulus less 1. Exactly 0 within rounding.
  double growth = 0;
  std::string type{};  ///< such as "saddle", "centre" or "stable focus"
};

/// Finds the states that do not change, by Newton's method with exact derivatives from many starts.
class EquilibriumFinder {
 public:
  /// Throws an InputError if the rates depend on t.
  explicit EquilibriumFinder(const Model& model);
  EquilibriumFinder(const EquilibriumFinder& other);
  EquilibriumFinder& operator=(const EquilibriumFinder& other);
  ~EquilibriumFinder();

  /// For these parameters, and on any totals that these starts conserve, in order. A positive model's have
  /// no negative part.
  std::vector<Equilibrium> find_all(const std::vector<double>& values, std::size_t starts = 400);
  /// The one that Newton's method reaches from the starts in `values`, with the same variables at 0.
  std::optional<Equilibrium> find_near(std::vector<double> values);

  /// The change of each variable: per head for one that has itself as a factor. Its zeros are the nullclines.
  std::span<const double> reduced_change(std::span<const double> values);
  std::span<const double> change(std::span<const double> values);
  /// Whether a variable at 0 stays there.
  [[nodiscard]] bool rests_at_zero(std::size_t variable) const;

 private:
  std::unique_ptr<steady::System> system_;
};

/// "-0.25 ± 1.2i, -3".
std::string eigenvalue_text(const Equilibrium& equilibrium);

}  // namespace tercafs
