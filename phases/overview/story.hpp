#pragma once

#include "phases/overview/scene.hpp"

// The sentences in the picture of the world.
namespace tercafs {

/// What happens at one step of the tape.
std::string step_story(const RunRecord& record, std::size_t step);
/// The two rules behind the curves' surprises: hunger moves carnivores between classes, and a brood grows up
/// at once.
Strings curve_stories(const RunRecord& record);
/// The whole picture, for a reader who cannot see it.
std::string scene_in_words(const Scene& scene);

}  // namespace tercafs
