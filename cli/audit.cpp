#include "studies/audit/audit.hpp"

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/results.hpp"
#include "cli/work.hpp"

namespace tercafs::cli {
namespace {

int run_audit(const Arguments& arguments) {
  const Deck deck = load_deck(arguments);
  const std::size_t threads = threads_of(arguments);
  Results results(arguments, {"readings", "tornado", "audit.csv"});
  const Audit found = audit(deck, threads, progress_bar(arguments));
  results.write("audit.csv", audit_csv(found));
  results.mark_if_partial("audit.csv", found.stop);
  return results.finish(audit_report(deck, found));
}

}  // namespace

Command audit_command() {
  return {"audit",
          "[DECK]",
          "Rank the readings and inputs by how far they move the final counts",
          {deck_options(), {kThreadsOption}, output_options()},
          {"tercafs audit", "tercafs audit --set EGGLOSS=BALANCED"},
          run_audit};
}

}  // namespace tercafs::cli
