#pragma once

#include "common/tape.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// What all the figures of one tape share.
struct Plotter {
  const Tape& tape;
  std::string title{};
  bool pen = false;
  std::size_t steps_a_point = 1;  ///< I1 on a long tape, which is drawn a cycle at a time
};

/// Phase 7: one figure for each zone, all on the same scales. `pen` asks for the plotter's black strokes.
std::vector<Figure> pp7(const Tape& tape, const std::string& title, bool pen);
/// One zone's figure: a panel for each stage of the carnivores and of the herbivores, or with the pen one
/// graph up to AMAX.
Figure benson(const Plotter& plotter, std::size_t zone);
/// One curve.
Line trace(const Plotter& plotter, std::size_t zone, Stage stage, std::size_t c);

}  // namespace tercafs
