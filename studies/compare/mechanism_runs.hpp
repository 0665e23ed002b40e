#pragma once

#include "common/data_frame.hpp"
#include "common/deck/mechanisms.hpp"
#include "plots/report.hpp"
#include "studies/subject.hpp"

// What each mechanism of a deck does: the run without it, beside the full run.
namespace tercafs {

/// One series of adults in both runs, over the steps that both reached. Missing if there are none.
struct Contrast {
  double full = kMissing, without = kMissing;  ///< at the last of those steps
  double mean_full = kMissing, mean_without = kMissing;
};

struct MechanismRun {
  Mechanism mechanism{};
  bool was_on = true;
  StopReason status = StopReason::none;
  std::size_t steps = 0;                           ///< that both runs reached
  std::vector<Contrast> contrasts{};               ///< for each of MechanismStudy::series
  std::vector<double> herbivores{}, carnivores{};  ///< at each step of this run
};

struct MechanismStudy {
  Strings series{};
  std::vector<double> herbivores{}, carnivores{};  ///< at each step of the full run
  std::vector<MechanismRun> runs{};                ///< the strongest mechanism first
  std::size_t steps_a_cycle = 0;
  /// A long run may swing, so that its last step says little: it is judged by its means.
  bool by_means = false;

  /// Without the mechanism, over the full run. Missing if both are 0.
  [[nodiscard]] double ratio(const MechanismRun& run, std::string_view name) const;
  /// The larger factor, up or down, by which it moves the herbivores or the carnivores.
  [[nodiscard]] double strength(const MechanismRun& run) const;
};

MechanismStudy study_mechanisms(const Deck& deck, std::size_t threads);

/// A row for each mechanism and series.
DataFrame mechanisms_frame(const MechanismStudy& study);
/// Which mechanisms matter most, in a sentence or two.
std::string mechanisms_finding(const MechanismStudy& study);
TextTable mechanisms_table(const MechanismStudy& study);
/// The ratios as bars, and each run through time.
std::vector<Figure> mechanism_figures(const MechanismStudy& study, bool by_cycle);

}  // namespace tercafs
