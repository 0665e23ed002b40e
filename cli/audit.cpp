#include "studies/audit/audit.hpp"

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/results.hpp"
#include "cli/work.hpp"
#include "studies/audit/together.hpp"
#include "studies/sweep/sobol/sobol_report.hpp"

namespace tercafs::cli {
namespace {

constexpr Option kAuditRunsOption{"runs", "N", "Runs of --together (default: 4000)"};

/// Everything that either kind of audit can write, so that their results never mix.
Strings audit_files() {
  Strings names = band_figure_names();
  names.insert(names.end(), {"readings", "tornado", "audit.csv", "shares", "stops", "together.csv",
                             "bands.csv", "shares.csv", "statements.csv"});
  return names;
}

int run_joint_audit(const Arguments& arguments) {
  const Deck deck = load_deck(arguments);
  JointAuditOptions options{
      .seed = seed_of(arguments), .threads = threads_of(arguments), .progress = progress_bar(arguments)};
  options.runs = arguments.count("runs", options.runs, 2, 1e6);

  Results results(arguments, audit_files());
  JointAudit found;
  results.write("together.csv", [&](OutputFile& file) {
    options.write_rows = [&](std::string_view rows) { file.write(rows); };
    found = audit_together(deck, options);
  });
  results.mark_if_partial("together.csv", found.stop);
  results.write("bands.csv", csv_of(bands_frame(deck, found.bands)));
  results.write("shares.csv", csv_of(sobol_frame(found.shares)));
  results.write("statements.csv", csv_of(statements_frame(found)));
  return results.finish(joint_audit_report(deck, found));
}

int run_audit(const Arguments& arguments) {
  if (arguments.has("together")) return run_joint_audit(arguments);
  arguments.refuse({kAuditRunsOption, kSeedOption}, "an audit without --together");

  const Deck deck = load_deck(arguments);
  const std::size_t threads = threads_of(arguments);
  Results results(arguments, audit_files());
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
          {{{"together", "", "Vary all the assumed inputs and readings at once, and show what still holds"},
            kAuditRunsOption,
            kSeedOption,
            kThreadsOption},
           deck_options(),
           output_options()},
          {"tercafs audit", "tercafs audit --set EGGLOSS=BALANCED", "tercafs audit --together"},
          run_audit};
}

}  // namespace tercafs::cli
