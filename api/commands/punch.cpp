#include "common/deck/punch.hpp"

#include "api/deck_input.hpp"

namespace tercafs::api {
namespace {

Result punch_deck(const PunchRequest& request, Job& job) {
  const Deck deck = load_changed_deck(job, request.deck, request);
  Result result = job.finish();
  result.printout = punch(deck);
  return result;
}

}  // namespace

Result run(const PunchRequest& request, const Context& context) {
  return perform(request, context, punch_deck);
}

Fields fields_of(PunchRequest& request) {
  return Fields{operand(request.deck)} + deck_fields(request.set, request.climate, request.table);
}

Command punch_command() {
  return command_of<PunchRequest>({"punch",
                                   "[DECK]",
                                   "Print the full deck as numbered 80-column cards",
                                   {"tercafs punch --set VA=80 > slow.deck"}});
}

}  // namespace tercafs::api
