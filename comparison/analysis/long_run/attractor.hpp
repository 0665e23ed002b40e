#pragma once

#include <string>
#include <vector>

#include "comparison/solvers/run_options.hpp"

namespace tercafs {

/// What a run does in the long run.
struct Attractor {
  enum class Kind { equilibrium, cycle, quasiperiodic, chaos, unsettled };
  struct Extent {
    double low = 0, high = 0, mean = 0;
    bool gone = false;  ///< it is 0, or on its way there
  };

  Kind kind = Kind::unsettled;
  double period = kMissing;       ///< of a cycle, in the model's time
  double lyapunov = kMissing;     ///< the largest exponent, for each unit of time
  double lyapunov_error = 0;      ///< its standard error, in chaos
  double season = 0;              ///< 0 unless the rates repeat with t
  std::vector<Extent> extents{};  ///< of each variable; empty if the run stopped
  double peak_width =
      0;  ///< the share of a cycle that the first variable spends in the upper half of its swing
  std::string doubt{};  ///< why it is unsettled
  bool unbounded = false;
  bool below_zero = false;                    ///< it is unsettled because a variable falls below 0 for good
  std::vector<std::size_t> running_totals{};  ///< left out, because they keep changing but affect nothing
};

const std::string& name_of(Attractor::Kind kind);

/// How hard to look.
struct Effort {
  double tolerance = 0;              ///< of the solver
  double closure = 0;                ///< a cycle must close this well, as a share of its swing
  double nearness = 0;               ///< a run this near to a stable equilibrium has been caught by it
  double fading = 0;                 ///< a variable that falls, below this share of its peak, is dying out
  double steps = 0;                  ///< to wait for an equilibrium or a cycle
  std::size_t returns = 0;           ///< the most loops or seasons in a cycle
  std::size_t lyapunov_returns = 0;  ///< for an exponent; 0 to leave chaos unsettled
  bool exact = true;                 ///< periods and exponents are wanted, and not only the kind
};

constexpr Effort kThorough{.tolerance = 1e-11,
                           .closure = 1e-8,
                           .nearness = 1e-4,
                           .fading = 1e-7,
                           .steps = 2.5e5,
                           .returns = 64,
                           .lyapunov_returns = 6400};
/// As strict, but soon gives up.
constexpr Effort kCyclesOnly{
    .tolerance = 1e-11, .closure = 1e-8, .nearness = 1e-4, .fading = 1e-7, .steps = 3e4, .returns = 16};
/// For each of the many points of a diagram.
constexpr Effort kSurvey{.tolerance = 1e-8,
                         .closure = 1e-4,
                         .nearness = 2e-2,
                         .fading = 1e-4,
                         .steps = 8e3,
                         .returns = 8,
                         .lyapunov_returns = 320,
                         .exact = false};

constexpr std::size_t kMostAttractorVariables = 30;

/// Follows a model without events, delays or noise from its start, for as long as it takes to tell. Of the
/// options it uses only the longest step, and the length of the run as a first guess at the time scale.
Attractor find_attractor(const Model& model, const RunOptions& options, const Effort& effort = kThorough);

}  // namespace tercafs
