#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "common/deck/deck.hpp"
#include "common/tape.hpp"

namespace tercafs {

enum class LifeStage : std::uint8_t { adult, egg, young };
constexpr std::array<std::string_view, 3> kLifeStageNames{"adult", "egg", "young"};

enum class Cause : std::uint8_t { laid, eaten, starved, died, lethal, hatched, matured };
constexpr std::array<std::string_view, 7> kCauseNames{"laid",   "eaten",   "starved", "died",
                                                      "lethal", "hatched", "matured"};

/// One reason why a stage of a species changed, in all zones together, from the step before.
struct Flow {
  std::uint32_t step = 0;  ///< as on the tape
  std::uint8_t species = 0;
  LifeStage stage{};
  Cause cause{};
  std::uint8_t by = 0;  ///< the carnivore that ate them
  double count = 0;     ///< negative for a loss
};

/// Adds up the flows of a run over classes and zones. A run without one pays nothing for it.
class FlowLedger {
 public:
  /// Whether a run of this deck is sure to have no more than 50 million flows, as many as a tape may have
  /// rows.
  static bool can_hold(const Deck& deck);

  explicit FlowLedger(const Deck& deck);

  void add(const Flow& flow);
  /// The flows between the steps and stages that the run's tape has, in order. This empties the ledger.
  std::vector<Flow> close(const Tape& tape);

 private:
  std::size_t carnivores_;
  std::vector<Flow> flows_;
  std::vector<std::size_t> latest_;  ///< for each kind of flow, 1 + the place of its last entry
};

}  // namespace tercafs
