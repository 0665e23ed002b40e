#include "phases/run_report.hpp"

#include <fmt/format.h>

#include <map>

#include "common/deck/extensions.hpp"
#include "common/deck/parameters.hpp"
#include "phases/words.hpp"

namespace tercafs {

TextTable count_table(const Tape& tape) {
  TextTable table{"Adults in all zones", {"class", "kind", "start", "final"}};
  for (std::size_t c = 0; c < tape.classes.size() && tape.steps() > 0; ++c) {
    const std::string& name = tape.classes[c];
    const char* kind = !is_carnivore_class(name) ? "herbivore"
                       : is_underfed_class(name) ? "carnivore, underfed"
                                                 : "carnivore, fed";
    table.rows.push_back({name, kind, rounded(tape.adults(0, c)), rounded(tape.adults(tape.steps() - 1, c))});
  }
  return table;
}

TextTable input_table(const Deck& deck) {
  TextTable inputs{"Every input and its origin", {"name", "value", "unit", "origin", "meaning"}};
  for (const Parameter& parameter : parameters_of(deck))
    inputs.rows.push_back({parameter.name(deck), parameter.text(deck), std::string(parameter.kind->unit),
                           std::string(origin_word(parameter.origin(deck))),
                           std::string(parameter.kind->meaning)});
  return inputs;
}

Strings fidelity_notes(const Deck& deck) {
  std::map<Origin, int> count;
  Strings readings;
  for (const Parameter& parameter : parameters_of(deck)) {
    if (parameter.kind->section == Section::reading)
      readings.push_back(fmt::format("{}={}", parameter.name(deck), parameter.text(deck)));
    else
      ++count[parameter.origin(deck)];
  }
  Strings notes{
      fmt::format(
          "Inputs: {} from Table 1, {} assumed, {} others from the deck or command line. These are the "
          "paper's equations; "
          "the results have not been compared with its curves.",
          count[Origin::table1], count[Origin::assumed], count[Origin::deck] + count[Origin::command_line]),
      fmt::format("Readings: {}.", join(readings, " "))};
  if (const std::string beyond = beyond_1970(deck); !beyond.empty()) notes.push_back(beyond);
  return notes;
}

std::string hunger_note(const Deck& deck) {
  for (std::size_t fed = 0; fed < deck.carnivore_classes(); fed += 2)
    if (deck.mortality(fed + 1) > deck.mortality(fed)) return {};
  if (deck.carnivores == 0) return {};
  return "Hunger kills no carnivore in this deck: the underfed have no higher mortality (M) than the fed.";
}

}  // namespace tercafs
