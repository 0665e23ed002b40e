#include "api/deck_input.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/table_input.hpp"
#include "common/deck/dated_climate.hpp"
#include "common/deck/extensions.hpp"
#include "common/deck/parameters.hpp"
#include "common/deck/reader.hpp"
#include "common/deck/validation.hpp"

namespace tercafs::api {

Deck load_deck(Job& job, const std::string& name, const Settings& set, const std::string& climate,
               const TableReading& table) {
  const bool built_in = name.empty() || (name == "1970" && !job.inputs.is_regular(name));
  LoadedDeck loaded =
      built_in ? LoadedDeck{deck_1970()} : parse_deck(job.inputs.read(name, "deck", kLargestInput), name);
  job.warn(loaded.warnings);
  if (!climate.empty()) {
    Table rows =
        parse_table_with(job.inputs.read(climate, "table", kLargestInput), climate, table_options_of(table));
    job.warn(apply_dated_climate(loaded.deck, std::move(rows), time_options_of(table)));
  }
  for (const auto& [input, value] : set) {
    try {
      set_parameter(loaded.deck, input, value.text);
    } catch (const InputError& error) {
      throw InputError(fmt::format("--set: {}", error.what()));
    }
  }
  validate(loaded.deck);
  job.warn(idle_inputs(loaded.deck));
  if (built_in && !loaded.deck.origins.empty()) loaded.deck.title += ", with changes";
  return std::move(loaded.deck);
}

Strings zone_figure_names(const Context& context, std::size_t zones) {
  const auto left_over = [&](const std::string& name) {
    std::error_code unreadable;
    return !context.out.empty() && std::ranges::any_of(std::array{".svg", ".png", ".pdf"}, [&](auto format) {
      return exists(context.out / (name + format), unreadable);
    });
  };
  Strings names;
  for (std::string name;
       name = fmt::format("figure{}", names.size() + 1), names.size() < zones || left_over(name);)
    names.push_back(name);
  return names;
}

}  // namespace tercafs::api
