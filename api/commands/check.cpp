#include <fmt/format.h>

#include "api/deck_input.hpp"

namespace tercafs::api {
namespace {

Result check_deck(const CheckRequest& request, Job& job) {
  const Deck deck = load_changed_deck(job, request.deck, request);
  Result result = job.finish();
  if (job.context.wants_summary)
    result.printout =
        fmt::format("{} is a valid deck. It gives {} of the inputs; the rest are the built-in ones.\n",
                    request.deck.empty() ? "1970" : request.deck, deck.origins.size());
  return result;
}

}  // namespace

Result run(const CheckRequest& request, const Context& context) {
  return perform(request, context, check_deck);
}

Fields fields_of(CheckRequest& request) {
  return Fields{operand(request.deck)} + deck_fields(request.set, request.climate, request.table);
}

Command check_command() {
  return command_of<CheckRequest>({"check",
                                   "DECK",
                                   "Report every error in a deck, without running it",
                                   {"tercafs check data/decks/satiation.deck"}});
}

}  // namespace tercafs::api
