#include "studies/audit/audit.hpp"

#include "api/deck_input.hpp"
#include "common/deck/extensions.hpp"
#include "studies/audit/together.hpp"
#include "studies/sweep/sobol/sobol_report.hpp"

namespace tercafs::api {
namespace {

/// Everything that either kind of audit can write, so that their results never mix.
Strings audit_files() {
  Strings names = band_figure_names();
  names.insert(names.end(), {"readings", "tornado", "audit.csv", "shares", "stops", "together.csv",
                             "bands.csv", "shares.csv", "statements.csv"});
  return names;
}

Result audit_jointly(const AuditRequest& request, Job& job, const Deck& deck) {
  JointAuditOptions options{
      .seed = request.seed.value_or(1), .threads = job.threads(), .progress = job.context.progress};
  options.runs = request.runs.value_or(options.runs);
  JointAudit found;
  job.stream("together.csv", [&](OutputFile& file) {
    options.write_rows = [&](std::string_view rows) { file.write(rows); };
    found = audit_together(deck, options);
  });
  if (job.folder() != nullptr) job.folder()->mark_if_partial("together.csv", found.stop);
  job.add_table("bands.csv", bands_frame(deck, found.bands));
  job.add_table("shares.csv", sobol_frame(found.shares));
  job.add_table("statements.csv", statements_frame(found));
  return job.finish(joint_audit_report(deck, found));
}

Result audit_deck(const AuditRequest& request, Job& job) {
  if (!request.together) job.refuse({"runs", "seed"}, "an audit without --together");
  const Deck deck = load_changed_deck(job, request.deck, request);
  require_no_chance(deck, "an audit");
  job.open_folder(audit_files());
  if (request.together) return audit_jointly(request, job, deck);

  const Audit found = audit(deck, job.threads(), job.context.progress);
  job.add_table("audit.csv", audit_frame(found), found.stop);
  return job.finish(audit_report(deck, found));
}

}  // namespace

Result run(const AuditRequest& request, const Context& context) {
  return perform(request, context, audit_deck);
}

Fields fields_of(AuditRequest& request) {
  return Fields{operand(request.deck),
                flag({"together", "",
                      "Vary all the assumed inputs and readings at once, and show what still holds"},
                     request.together),
                count({"runs", "N", "Runs of --together (default: 4000)"}, request.runs, 2, 1e6),
                seed_field(request.seed)} +
         deck_fields(request.set, request.climate, request.table);
}

Command audit_command() {
  return command_of<AuditRequest>(
      {"audit",
       "[DECK]",
       "Rank the readings and inputs by how far they move the final counts",
       {"tercafs audit", "tercafs audit --set EGGLOSS=BALANCED", "tercafs audit --together"},
       output_controls(true)});
}

}  // namespace tercafs::api
