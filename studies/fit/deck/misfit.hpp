#pragma once

#include <set>

#include "common/state.hpp"
#include "studies/fit/deck/climate_ties.hpp"
#include "studies/fit/deck/free_inputs.hpp"
#include "studies/fit/deck/traces.hpp"
#include "studies/fit/likelihood.hpp"

namespace tercafs {

/// What a fit of a deck is asked.
struct DeckProblem {
  Deck deck{};
  Traces traces{};
  Observations data{};  ///< the same points, as the likelihood takes them
  FreeInputs inputs{};
  ClimateTies ties{};
  ErrorModel errors{};
  std::vector<double> scales{};  ///< for each point, what its difference is divided by
  /// A sum of squares below this is rounding, which tells no two fits apart.
  double least_sse = 0;

  [[nodiscard]] Coordinates start() const;
  [[nodiscard]] Unknowns unknowns() const;
  /// With each input held between its `low` and `high`.
  [[nodiscard]] Coordinates bounded(Coordinates at) const;
  /// For a climate row, the same row of the zone before it, if that is free too.
  [[nodiscard]] std::optional<std::size_t> neighbour_of(std::size_t u) const;
  /// The variance of one residual, as a fit with this sum of squares estimates it.
  [[nodiscard]] double variance(double sse) const;
};

/// How far a deck's run is from the traces. Each thread needs its own.
class Misfit {
 public:
  /// `smooth` holds the stepped inputs still, so that the others can be settled to the last digit.
  /// `paired` is for intervals: see fill_slopes.
  enum class Slopes { all, smooth, paired };

  explicit Misfit(const DeckProblem& problem);

  /// Of counts, the deviance. Infinite where the deck is not valid or its run stops. An input beyond a bound
  /// counts as on it.
  double sse(const Coordinates& at);
  /// The misfit must outlive it.
  Likelihood likelihood();
  /// Levenberg-Marquardt, within the bounds. It leaves the inputs in `held` alone.
  Minimum descend(const Coordinates& from, Slopes slopes, const std::set<std::size_t>& held = {});

  [[nodiscard]] const DeckProblem& problem() const { return problem_; }
  /// As the last run left it.
  [[nodiscard]] const Common& common() const { return common_; }
  [[nodiscard]] std::size_t runs() const { return runs_; }

 private:
  /// The differences, scaled differences or log ratios. The inputs in `held` get no slope.
  ResidualFunction curve(Slopes slopes, const std::set<std::size_t>& held);
  bool fill(const Coordinates& at, std::span<double> residuals);
  void fill_slopes(const Coordinates& at, std::span<const double> centre, const std::set<std::size_t>& still,
                   bool paired, Matrix& jacobian);
  /// As input `u` rises, and `against` falls by as much.
  std::vector<double> slope(const Coordinates& at, std::span<const double> centre, std::size_t u,
                            std::optional<std::size_t> against);

  const DeckProblem& problem_;
  Common common_;
  std::vector<double> residuals_;
  std::size_t runs_ = 0;
};

}  // namespace tercafs
