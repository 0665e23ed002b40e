#pragma once

#include <functional>

#include "phases/pp7_benson/pp7.hpp"

// What the figures of a tape are made of.
namespace tercafs {

/// A long tape is drawn a cycle at a time.
Plotter plotter_for(const Tape& tape, const std::string& title, bool pen);

/// An empty panel with the time axis, and the periods of each cycle if there is room to mark them.
Panel time_panel(const Plotter& plotter, std::string title, std::string unit, bool name_periods);
/// What a caption must say about that time axis.
const char* time_caption(const Plotter& plotter);

/// A point for each step, or on a long tape the mean or the peak of each cycle.
Line sampled(const Plotter& plotter, bool peaks, const std::function<double(std::size_t step)>& count_at);
/// Eggs and young are drawn only while they exist, unless that would leave lone points.
void keep_within(Line& line, const Plotter& plotter, const std::optional<Period>& period);

/// The count of a class in all zones.
double total_at(const Tape& tape, std::size_t step, Stage stage, std::size_t c);

/// Gives the same panel of every figure one scale: logarithmic if a linear one would flatten a curve's
/// history.
void share_scales(std::vector<Figure>& figures, const Tape& tape);

}  // namespace tercafs
