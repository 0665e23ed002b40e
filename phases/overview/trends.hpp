#pragma once

#include "phases/overview/record.hpp"

namespace tercafs {

/// A species whose adults explode or dwindle over a run.
struct Trend {
  std::size_t species = 0;
  bool explodes = false;
  std::string brief{};   ///< to stand beside its count
  std::string reason{};  ///< a sentence
  std::string remedy{};  ///< a sentence, which several species may share
};

std::vector<Trend> trends_of(const RunRecord& record);

/// The reasons of the first few, and then each remedy once.
Strings trend_notes(const std::vector<Trend>& trends);

}  // namespace tercafs
