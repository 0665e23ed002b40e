#pragma once

#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "cli/work.hpp"
#include "common/errors.hpp"
#include "common/numerics/random.hpp"
#include "comparison/agents/settings.hpp"

namespace tercafs::cli {

constexpr Option kMaxAnimalsOption{"max-animals", "N",
                                   "Stop the agents when they would pass this number (default: 2e6)"};

inline AgentSettings agent_settings_of(const Arguments& arguments) {
  AgentSettings settings;
  if (arguments.has("until")) settings.set("years", arguments.text("until"));
  for (const auto& [name, value] : arguments.pairs("set")) settings.set(name, value);
  settings.max_animals =
      arguments.number("max-animals", whole_numbers(1, 1e9)).value_or(settings.max_animals);
  if (settings.sheep + settings.wolves > settings.max_animals)
    throw InputError(
        fmt::format("{:.0f} animals at the start are past the cap of {:.0f}; raise --max-animals",
                    settings.sheep + settings.wolves, settings.max_animals));
  return settings;
}

inline RandomStream agent_random_of(const Arguments& arguments) {
  return {seed_of(arguments), arguments.serial("stream", 0)};
}

}  // namespace tercafs::cli
