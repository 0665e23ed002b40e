#pragma once

#include <cmath>
#include <complex>

#include "common/numerics/linear_algebra.hpp"
#include "comparison/analysis/long_run/attractor.hpp"
#include "comparison/engine/routine.hpp"
#include "comparison/solvers/solver.hpp"

namespace tercafs::attractor {

using State = std::vector<double>;

/// Evenly spaced rows of a run.
struct Window {
  Trajectory run{};
  double spacing = 0;
  std::vector<Attractor::Extent> extents{};

  [[nodiscard]] double at(std::size_t row, std::size_t i) const { return run.row(row)[i]; }
  [[nodiscard]] State state(std::size_t row) const { return {run.row(row).begin(), run.row(row).end()}; }
  [[nodiscard]] double swing(std::size_t i) const { return extents[i].high - extents[i].low; }
  [[nodiscard]] double size(std::size_t i) const { return std::max(extents[i].high, -extents[i].low); }
};

/// A run that can be carried on stretch by stretch. Every stretch starts at the model's first time, so in a
/// seasonal model each must last whole seasons. It is compiled once, and can be started many times.
class Orbit {
 public:
  Orbit(Model given, const RunOptions& options, const Effort& wanted);
  Orbit(const Orbit&) = delete;
  Orbit& operator=(const Orbit&) = delete;
  ~Orbit() = default;

  /// From these starts and parameters. False if the rates depend on t and have no season.
  bool start(std::span<const double> values);
  /// Moves on, and returns the rows on the way. They are incomplete if `stop` has been set.
  Window advance(double span, std::size_t intervals = 1);
  /// A run to the side, from `phase` into the season, which leaves `state` alone.
  Window probe(const State& from, double span, std::size_t intervals = 1, double phase = 0);

  /// The rates, or a map's next state, and their Jacobian.
  std::pair<State, Matrix> linearise(const State& at, double phase = 0);
  /// Whether each change is within this share of the terms that cancel in it. Not for seasonal models.
  bool is_at_rest(const State& at, double tolerance);
  /// Leaves out the variables that have been 0 all along, and one eigenvalue for each conserved total.
  std::vector<std::complex<double>> eigenvalues_within(const Matrix& matrix, double neutral);
  /// How many weighted sums of the variables never change.
  std::size_t count_totals();
  /// How many variables are free to change independently.
  std::size_t dimension();

  /// Whether variable i, of this size and changing so, is dying out.
  [[nodiscard]] bool is_fading(std::size_t i, double size, double before, double after) const;
  /// Maps and seasonal models are followed as stroboscopic maps, with this period. It is 0 for any other.
  [[nodiscard]] double strobe_period() const { return season > 0 ? season : model.is_map ? 1 : 0; }
  /// How many iterations of that map it takes to cover a time.
  [[nodiscard]] double iterations_in(double time) const { return std::ceil(time / strobe_period() - 1e-6); }
  [[nodiscard]] std::size_t size() const { return model.variables; }

  const Model model;
  const Effort effort;
  const double usual_span;
  std::vector<bool> proportional;  ///< the rate is a multiple of the variable, so that 0 stays 0

  State state, peaks;
  State noise;  ///< a variable below this size is only rounding
  double season = 0, elapsed = 0, steps = 0;
  Stop stop;
  bool lost = false;  ///< a population came back from a trough too deep for a number to hold

 private:
  Routine compile_linearisation();
  [[nodiscard]] Routine compile_balance() const;
  std::span<const double> balance_at(const State& at);

  RunOptions options_;
  std::unique_ptr<Solver> solver_;
  Routine linearisation_, balance_;
  std::vector<double> values_, inputs_;
  std::vector<bool> underflowed_;
};

}  // namespace tercafs::attractor
