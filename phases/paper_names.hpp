#pragma once

#include <string>
#include <vector>

namespace tercafs {

/// A name in the paper's glossary or equations that is neither an input nor one of the 35 subprograms.
struct PaperName {
  std::string name{};
  std::string meaning{};
  std::string now{};  ///< where its value is found today
};

/// A few names stand twice, because the paper uses them for two things.
const std::vector<PaperName>& paper_names();

}  // namespace tercafs
