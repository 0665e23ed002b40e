#pragma once

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

#include "common/numerics/factored_matrix.hpp"

namespace tercafs::adaptive {

/// A switch, and its modes on the two sides of a surface.
struct Sides {
  std::size_t which = 0;
  double low = 0, high = 0;
};

/// A surface whose two sides each push the state to the other, so that it moves along it.
struct Slide {
  std::vector<Sides> members{};          ///< the switches on it; the function of the first measures it
  std::vector<std::size_t> followers{};  ///< the switches that are live because of it
  const std::vector<std::size_t>* reach = nullptr;  ///< the rates that it can change, if known

  // What the last blend found.
  double share = 0;  ///< of the time spent in the high mode. The slide ends when this leaves 0 to 1
  double drift = 0;  ///< the switching function's rate at a share of a half: its sign is the side to leave by
  bool repels = false;

  [[nodiscard]] bool has(std::size_t which) const {
    return std::ranges::count(members, which, &Sides::which) > 0;
  }
  [[nodiscard]] bool holds() const { return share >= 0 && share <= 1 && !repels; }
};

/// Filippov's rates: the mixture of the sides' rates that keeps the state on every sliding surface.
class FilippovRates {
 public:
  /// The rates and then the rate of every switching function, with the listed slides high and the others low.
  using Corner = std::function<std::span<const double>(std::span<const std::size_t> high)>;

  /// Returns that same list for the mixture, and fills in the slides.
  std::span<const double> blend(std::span<Slide> slides, std::size_t variables, const Corner& corner);

 private:
  /// What is added by having all of some slides high at once.
  struct Effect {
    std::vector<std::size_t> high;
    std::vector<double> values;
  };
  [[nodiscard]] bool are_apart(std::span<const Slide> slides, std::size_t variables);
  void blend_apart(std::span<Slide> slides, std::size_t variables, const Corner& corner);
  void blend_together(std::span<Slide> slides, std::size_t variables, const Corner& corner);
  void find_effects(std::size_t slides, const Corner& corner);
  void improve_shares(std::span<Slide> slides, std::size_t variables);
  void mix(std::span<const Slide> slides);

  std::vector<Effect> effects_;
  std::vector<double> mixture_, correction_;
  std::vector<std::size_t> owners_;
  MatrixEntries entries_;
  FactoredMatrix matrix_;
};

}  // namespace tercafs::adaptive
