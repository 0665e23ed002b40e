#include <fmt/format.h>

#include "api/deck_input.hpp"
#include "api/model_input.hpp"
#include "api/previews.hpp"
#include "common/deck/mechanisms.hpp"
#include "common/deck/parameters.hpp"
#include "common/deck/punch.hpp"
#include "common/deck/reader.hpp"
#include "comparison/agents/settings.hpp"
#include "comparison/language/catalogue.hpp"
#include "comparison/language/equations.hpp"
#include "comparison/language/labels.hpp"
#include "lab/engine/calls.hpp"
#include "lab/engine/job.hpp"

namespace tercafs::lab {
namespace {

struct Example {
  std::string_view name, text;
};

struct Input {
  std::string_view name{}, meaning{}, unit{};
  double value = 0;
  Range range{};
  Strings choices{};
};

/// The page gives each of these a control or a line of its own.
void check_size(std::size_t count, std::string_view what) {
  constexpr std::size_t kMost = 3000;
  if (count > kMost)
    throw InputError(fmt::format("This has {} {}, and the page can show {}. Use the command line for it.",
                                 count, what, kMost));
}

val range_value(const Range& range) {
  return object({{"low", range.low},
                 {"high", range.high},
                 {"excludesLow", range.excludes_low},
                 {"whole", range.whole}});
}

val input_value(const Input& input) {
  return object({{"name", input.name},
                 {"meaning", input.meaning},
                 {"unit", input.unit},
                 {"value", input.value},
                 {"range", range_value(input.range)},
                 {"choices", input.choices}});
}

const char* section_word(Section section) {
  switch (section) {
    case Section::table1: return "table1";
    case Section::assumed: return "assumed";
    case Section::reading: return "reading";
    case Section::extension: return "extension";
    case Section::mechanism: break;
  }
  return "mechanism";
}

val deck_input_value(const Deck& deck, const Parameter& parameter) {
  const ParameterKind& kind = *parameter.kind;
  const Origin origin = parameter.origin(deck);
  return with(input_value({parameter.name(deck), kind.meaning, kind.unit, parameter.effective(deck),
                           kind.range, kind.choices}),
              {{"stem", kind.stem},
               {"owner", parameter.owner_name(deck)},
               {"section", section_word(kind.section)},
               {"origin", origin == Origin::table1    ? "table1"
                          : origin == Origin::assumed ? "assumed"
                                                      : "deck"}});
}

val climate_value(const Deck& deck, const Parameter& parameter) {
  return object(
      {{"name", parameter.name(deck)},
       {"zone", parameter.owner_name(deck)},
       {"quantity", parameter.kind->field.series == &Zone::temperature ? "temperature" : "humidity"},
       {"k", parameter.series(deck).k},
       {"values", parameter.series(deck).value}});
}

val mechanism_value(const Mechanism& mechanism) {
  return object({{"card", mechanism.card}, {"label", mechanism.label}, {"whenOff", mechanism.when_off}});
}

val agent_inputs() {
  return array_of(settings_table({}).rows, [](const Strings& row) {
    const AgentParameter& parameter = agent_parameter(row[0]);
    return input_value({parameter.name, parameter.meaning, "", AgentSettings{}.*parameter.field,
                        parameter.range, parameter.choices});
  });
}

}  // namespace

val call_catalogue(const val& /*nothing*/) {
  const std::vector<Example> decks{
#include <example_decks.inc>
  };
  const std::vector<Example> tables{
#include <example_series.inc>
  };
  const auto model_entry = [](const BuiltInModel& model) {
    return object({{"name", model.name},
                   {"title", load_model(std::string(model.name)).heading()},
                   {"text", model.text}});
  };
  const auto deck_entry = [](const Example& deck) {
    const std::string title = parse_deck(std::string(deck.text), std::string(deck.name)).deck.heading();
    return object({{"name", deck.name}, {"title", title}, {"text", deck.text}});
  };
  const auto table_entry = [](const Example& table) {
    return object({{"name", std::string(table.name) + ".csv"}, {"text", table.text}});
  };
  return object({{"version", TERCAFS_VERSION},
                 {"models", array_of(built_in_models(), model_entry)},
                 {"decks", array_of(decks, deck_entry)},
                 {"tables", array_of(tables, table_entry)},
                 {"agentInputs", agent_inputs()}});
}

val call_deck(const val& job) {
  const auto request = api::request_of<api::RunDeckRequest>(call_of(job, api::run_command()));
  const api::Context context = context_of(job);
  api::Job reading(context);
  const Deck deck = api::load_changed_deck(reading, request.deck, request);
  std::vector<val> inputs, climate;
  const auto parameters = all_parameters(deck);
  check_size(parameters.size(), "inputs");
  for (const Parameter& parameter : parameters) {
    if (parameter.is_climate())
      climate.push_back(climate_value(deck, parameter));
    else if (deck.plants || !parameter.kind->needs_plants)
      inputs.push_back(deck_input_value(deck, parameter));
  }
  return object({{"inputs", inputs},
                 {"climate", climate},
                 {"mechanisms", array_of(kMechanisms, mechanism_value)},
                 {"cards", punch(deck)}});
}

val call_model(const val& job) {
  const auto request = api::request_of<api::RunModelRequest>(call_of(job, api::model_command()));
  const api::Context context = context_of(job);
  api::Job reading(context);
  const Model model = api::load_model(reading, request.model, request.set);
  check_size(model.names.size(), "variables and parameters");
  const auto equations = equations_of(model);
  check_size(equations.size(), "equations");
  const Strings meanings = meanings_of(model, model.names);
  std::vector<val> variables, parameters;
  for (std::size_t i = 0; i < model.names.size(); ++i)
    (i < model.variables ? variables : parameters)
        .push_back(input_value({model.names[i], meanings[i], "", model.values[i], model.range_of(i)}));
  const auto equation_value = [](const Equation& equation) {
    return object({{"left", equation.left}, {"right", equation.right}});
  };
  return object({{"title", model.heading()},
                 {"about", opening_comments(model)},
                 {"equations", array_of(equations, equation_value)},
                 {"variables", variables},
                 {"parameters", parameters},
                 {"isMap", model.is_map},
                 {"hasReactions", !model.reactions.empty()},
                 {"isRandom", is_random(model, model.method.value_or(model.exact_method()))},
                 {"isPlain", model.is_plain()},
                 {"hasPlane", model.is_plain() && !model.uses_time()},
                 {"method", model.method ? name_of(*model.method) : ""},
                 {"start", model.start},
                 {"until", model.start + model.total},
                 {"dt", model.is_map ? 1 : model.dt.value_or(kDefaultStep)}});
}

val call_table(const val& job) {
  const auto request = api::request_of<api::CompareRequest>(call_of(job, api::compare_command()));
  const api::TableOutline table = api::outline_of(request, context_of(job));
  return object({{"columns", table.columns}, {"rows", table.rows}, {"series", table.series}});
}

}  // namespace tercafs::lab
