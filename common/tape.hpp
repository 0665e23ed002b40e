#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "common/text.hpp"

namespace tercafs {

enum class Stage : std::size_t { adult, egg_open, egg_burrow, young };
constexpr std::array kStages{Stage::adult, Stage::egg_open, Stage::egg_burrow, Stage::young};
constexpr std::array<std::string_view, 4> kStageNames{"adult", "egg_open", "egg_burrow", "young"};

/// The steps of a cycle from `first` up to, but not including, `end`.
struct Period {
  std::size_t first = 0, end = 0;
};

/// Every count of a run: what PP6 writes and PP7 draws. Steps are numbered from 0 across all cycles.
struct Tape {
  Strings zones{}, classes{};
  std::size_t i1 = 0;                               ///< steps in a cycle
  std::optional<Period> mating{}, eggs{}, young{};  ///< absent if not known
  /// By step, zone, stage and class. kMissing for a stage that a stopped run never reached.
  std::vector<double> counts{};
  std::vector<double> plants{};  ///< by step and zone; empty without plants

  [[nodiscard]] std::size_t counts_per_step() const { return zones.size() * kStages.size() * classes.size(); }
  [[nodiscard]] std::size_t steps() const { return counts.empty() ? 0 : counts.size() / counts_per_step(); }
  [[nodiscard]] std::size_t index(std::size_t step, std::size_t zone, Stage stage, std::size_t c) const {
    return ((step * zones.size() + zone) * kStages.size() + static_cast<std::size_t>(stage)) *
               classes.size() +
           c;
  }
  [[nodiscard]] double at(std::size_t step, std::size_t zone, Stage stage, std::size_t c) const {
    return counts[index(step, zone, stage, c)];
  }
  [[nodiscard]] bool has_stage(Stage stage) const {
    for (std::size_t i = 0; i < counts.size(); ++i)
      if (kStages[i / classes.size() % kStages.size()] == stage && !std::isnan(counts[i])) return true;
    return false;
  }
  /// The adults of a class in all zones.
  [[nodiscard]] double adults(std::size_t step, std::size_t c) const {
    double total = 0;
    for (std::size_t zone = 0; zone < zones.size(); ++zone) total += at(step, zone, Stage::adult, c);
    return total;
  }
};

}  // namespace tercafs
