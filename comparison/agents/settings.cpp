#include "comparison/agents/settings.hpp"
#include <numbers>

#include <fmt/format.h>

#include "common/errors.hpp"

namespace tercafs {
namespace {

const std::vector<AgentParameter>& agent_parameters() {
  constexpr Range count = whole_numbers(0, 1e8);
  constexpr Range length{.low = 0, .high = 1e9};
  constexpr Range size{.low = 1e-3, .high = 1e9};
  using S = AgentSettings;
  static const std::vector<AgentParameter> all{
      {"sheep", &S::sheep, count, "Sheep at the start (the MAPS sheet's)"},
      {"wolves", &S::wolves, count, "Wolves at the start (the MAPS sheet's)"},
      {"a", &S::a, {.low = 0, .high = 100}, "Lambs born a sheep a year"},
      {"c", &S::c, kFraction, "Share of the wolves that die a year"},
      {"alpha", &S::alpha, {.low = 0, .high = 100}, "Wolves born for each sheep eaten"},
      {"side", &S::side, size, "Side of the torus, in metres"},
      {"patch", &S::patch, size, "Side of a patch of wood or meadow, in metres"},
      {"sheep_speed", &S::sheep_speed, length, "Metres a sheep moves a day"},
      {"wolf_speed", &S::wolf_speed, length, "Metres a wolf moves a day"},
      {"distance", &S::distance, length, "Metres within which a wolf takes a sheep"},
      {"wood", &S::wood, kFraction, "Share of the patches that hide sheep"},
      {"years", &S::years, whole_numbers(0, 1e5), "Length of the run"},
      {"reproduction",
       &S::reproduction,
       whole_numbers(0, 1),
       "When births and deaths happen: yearly or daily",
       {"yearly", "daily"}},
      {"births",
       &S::births,
       whole_numbers(0, 1),
       "The numbers born and dying: even (as expected) or random",
       {"even", "random"}}};
  return all;
}

}  // namespace

const AgentParameter& agent_parameter(std::string_view name) {
  Strings names;
  for (const AgentParameter& parameter : agent_parameters()) names.emplace_back(parameter.name);
  if (const auto found = find_name(names, name)) return agent_parameters()[*found];
  throw InputError(fmt::format("agents has no parameter {}{}; it has {}", shorten(name),
                               did_you_mean(name, names), join(names)));
}

void AgentSettings::set(std::string_view name, std::string_view value) {
  const AgentParameter& parameter = agent_parameter(name);
  this->*parameter.field = require_value(value, parameter.name, parameter.range, parameter.choices);
}

double AgentSettings::well_mixed_b() const {
  return 365 * std::numbers::pi * distance * distance * (1 - wood) / (side * side);
}

TextTable settings_table(const AgentSettings& settings) {
  TextTable table{"Inputs of the agent model (the defaults are ours unless marked)",
                  {"name", "value", "meaning"}};
  for (const AgentParameter& parameter : agent_parameters()) {
    const double value = settings.*parameter.field;
    table.rows.push_back(
        {std::string(parameter.name),
         parameter.choices.empty() ? exact(value) : parameter.choices[static_cast<std::size_t>(value)],
         std::string(parameter.meaning)});
  }
  return table;
}

}  // namespace tercafs
