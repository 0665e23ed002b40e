#pragma once

#include "comparison/language/model.hpp"

// What figures call a model's columns: the comment `# Labels: x=prey, y=predators`. As a comment it leaves
// the file fit for XPPAUT, and renames nothing.
namespace tercafs {

/// "prey" for each name that has a label, and otherwise nothing.
Strings meanings_of(const Model& model, const Strings& names);
/// "prey (x)" for each name that has a label, and otherwise the name itself.
Strings labels_of(const Model& model, Strings names);
std::string label_of(const Model& model, const std::string& name);

/// A model's text without those comments, which change no result.
std::string without_labels(std::string_view text);

}  // namespace tercafs
