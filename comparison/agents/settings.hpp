#pragma once

#include <string_view>

#include "common/range.hpp"
#include "common/text_table.hpp"

namespace tercafs {

/// The inputs of the wolf-sheep model. agent_parameter() describes each.
struct AgentSettings {
  double sheep = 833, wolves = 30;
  double a = 0.3, c = 0.25, alpha = 0.03;
  double side = 8466, patch = 100, sheep_speed = 500, wolf_speed = 2000, distance = 25, wood = 0;
  double years = 100;
  double reproduction = 0;  ///< 0 for yearly, 1 for daily
  double births = 0;        ///< 0 for even, 1 for random
  double max_animals = 2e6;

  /// Throws an InputError if the name is unknown or the value is not valid.
  void set(std::string_view name, std::string_view value);
  /// The predation rate that random placing would give: 365 pi distance^2 (1 - wood) / side^2.
  [[nodiscard]] double well_mixed_b() const;
};

struct AgentParameter {
  std::string_view name;
  double AgentSettings::* field;
  Range range;
  std::string_view meaning;
  Strings choices{};
};

/// In any letter case. Throws an InputError that suggests the nearest name.
const AgentParameter& agent_parameter(std::string_view name);

TextTable settings_table(const AgentSettings& settings);

}  // namespace tercafs
