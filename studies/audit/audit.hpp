#pragma once

#include <array>
#include <cmath>

#include "common/data_frame.hpp"
#include "common/deck/deck.hpp"
#include "common/parallel.hpp"
#include "plots/report.hpp"

namespace tercafs {

/// What one input or reading does to the final counts.
struct Finding {
  struct Trial {
    std::string value{};  ///< empty if the input cannot move that way
    StopReason status = StopReason::none;
    /// The largest change in a class's final count, signed, as a fraction of its species' final total.
    double effect = 0;
    std::string population{};
  };

  std::string name{}, value{};
  bool is_reading = false, is_assumed = false;
  std::array<Trial, 2> trials{};  ///< lowered and raised; a reading has only the second, its other word

  [[nodiscard]] const Trial& stronger() const {
    return std::abs(trials[0].effect) > std::abs(trials[1].effect) ? trials[0] : trials[1];
  }
};

struct Audit {
  Stop stop{};                      ///< of the deck's own run, which leaves nothing to compare with
  std::vector<Finding> findings{};  ///< the strongest first
};

/// Flips each reading, and moves each input by 10% both ways within its range.
Audit audit(const Deck& deck, std::size_t threads = 1, const Progress& progress = {});

DataFrame audit_frame(const Audit& result);
std::string audit_csv(const Audit& result);  ///< in compat/
Report audit_report(const Deck& deck, const Audit& result);

}  // namespace tercafs
