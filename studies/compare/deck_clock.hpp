#pragma once

#include <span>

#include "plots/figure.hpp"

namespace tercafs {

/// How a figure shows a count that is known at each step of a deck's run.
struct DeckClock {
  std::size_t steps_a_cycle = 0;
  bool by_cycle = false;  ///< only the start and the end of each cycle are shown

  [[nodiscard]] const char* unit() const { return by_cycle ? "cycle" : "step"; }
  /// Steps count from 0.
  [[nodiscard]] bool shows(std::size_t step) const {
    return !by_cycle || step == 0 || (step + 1) % steps_a_cycle == 0;
  }
  [[nodiscard]] double time(std::size_t step) const {
    const std::size_t whole = by_cycle ? (step + 1) / steps_a_cycle : step + 1;
    return static_cast<double>(whole);
  }

  [[nodiscard]] Line line(std::string label, std::span<const double> counts, int ink, Stroke stroke) const {
    Line line{.label = std::move(label), .ink = ink, .stroke = stroke};
    for (std::size_t step = 0; step < counts.size(); ++step) {
      if (!shows(step)) continue;
      line.x.push_back(time(step));
      line.y.push_back(counts[step]);
    }
    return line;
  }
};

}  // namespace tercafs
