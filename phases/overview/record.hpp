#pragma once

#include <span>

#include "common/data_frame.hpp"
#include "common/io/output_file.hpp"
#include "common/state.hpp"

// A finished run, by species.
namespace tercafs {

/// All that the overview of a run draws on. Steps are numbered as on the tape.
struct RunRecord {
  Deck deck{};
  Tape tape{};
  std::vector<Flow> flows{};

  [[nodiscard]] double count(std::size_t step, std::size_t species, LifeStage stage) const;
  [[nodiscard]] double adults_in(std::size_t step, std::size_t species, std::size_t zone) const;
  /// Those of the steps from `first` up to, but not including, `end`.
  [[nodiscard]] std::span<const Flow> flows_in(std::size_t first, std::size_t end) const;
  [[nodiscard]] std::size_t whole_cycles() const { return tape.steps() / deck.i1; }
};

/// Takes the tape and any ledger from a finished run.
RunRecord take_record(Common& common);
/// Runs the phases with a ledger, and takes the record.
RunRecord record_run(Common& common);

/// The columns cycle, k, species, stage, cause, by and count.
DataFrame flows_frame(const RunRecord& record);
void write_flows(OutputFile& file, const RunRecord& record);

/// The sums of some flows of one species.
class Budget {
 public:
  Budget(std::span<const Flow> flows, std::size_t species, std::size_t carnivores);

  /// How many, whether they came or went.
  [[nodiscard]] double of(LifeStage stage, Cause cause) const {
    return std::abs(sums_[static_cast<std::size_t>(stage)][static_cast<std::size_t>(cause)]);
  }
  [[nodiscard]] double eaten_by(LifeStage stage, std::size_t carnivore) const {
    return eaten_[carnivore][static_cast<std::size_t>(stage)];
  }
  /// Eaten or dead of any cause.
  [[nodiscard]] double lost(LifeStage stage) const;

 private:
  std::array<std::array<double, kCauseNames.size()>, kLifeStageNames.size()> sums_{};
  std::vector<std::array<double, kLifeStageNames.size()>> eaten_;
};

/// About how many mothers laid a species' eggs in a cycle, counted from 0. Missing if mothers lay none.
double mothers_in(const RunRecord& record, std::size_t cycle, std::size_t species);
/// The share of its females that they are.
double mated_share(const RunRecord& record, std::size_t cycle, std::size_t species);

}  // namespace tercafs
