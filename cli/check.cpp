#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"

namespace tercafs::cli {
namespace {

int check_deck(const Arguments& arguments) {
  const Deck deck = load_deck(arguments);
  if (!arguments.has("quiet"))
    fmt::print("{} is a valid deck. It gives {} of the inputs; the rest are the built-in ones.\n",
               arguments.operands()[0], deck.origins.size());
  return kDone;
}

}  // namespace

Command check_command() {
  return {"check",
          "DECK",
          "Report every error in a deck, without running it",
          {deck_options()},
          {"tercafs check data/decks/satiation.deck"},
          check_deck};
}

}  // namespace tercafs::cli
