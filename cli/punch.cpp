#include "common/deck/punch.hpp"

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"

namespace tercafs::cli {
namespace {

int punch_deck(const Arguments& arguments) {
  fmt::print("{}", punch(load_deck(arguments)));
  return kDone;
}

}  // namespace

Command punch_command() {
  return {"punch",
          "[DECK]",
          "Print the full deck as numbered 80-column cards",
          {deck_options()},
          {"tercafs punch --set VA=80 > slow.deck"},
          punch_deck};
}

}  // namespace tercafs::cli
