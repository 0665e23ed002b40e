#pragma once

#include "comparison/language/model.hpp"

// A model file as people read it.
namespace tercafs {

struct Equation {
  std::string
      left{};  ///< empty for a line that is no equation, such as an event, which is then all in `right`
  std::string right{};
};

/// The rates, with each variable's reactions summed, and then the lines that define anything else. Arrays
/// stay as they were written.
std::vector<Equation> equations_of(const Model& model);

/// The comments at the head of the file after its title, less the labels.
Strings opening_comments(const Model& model);

}  // namespace tercafs
