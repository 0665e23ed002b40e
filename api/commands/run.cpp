#include "phases/run.hpp"
#include <algorithm>
#include <optional>

#include "api/deck_input.hpp"
#include "common/deck/punch.hpp"
#include "common/tape_file.hpp"
#include "phases/listing.hpp"
#include "phases/pp7_benson/pp7.hpp"
#include "phases/pp7_benson/totals.hpp"
#include "phases/reconstruction.hpp"
#include "phases/run_report.hpp"

namespace tercafs::api {
namespace {

Result run_deck(const RunDeckRequest& request, Job& job) {
  Common common(load_changed_deck(job, request.deck, request));
  const Deck& deck = common.deck;
  Strings names = zone_figure_names(job.context, deck.zones.size());
  names.insert(names.end(), {"totals", "climate", "preferenda", "gammas", "shares", "tape.csv", "listing.txt",
                             "run.deck"});
  job.open_folder(names);

  Report report{deck.heading()};
  report.notes = fidelity_notes(deck);
  if (const std::string note = hunger_note(deck); !note.empty()) report.notes.push_back(note);
  job.stream("listing.txt", [&](OutputFile& file) {
    std::optional<Listing> listing;
    if (job.context.wants_listing)
      common.printer = &listing.emplace(file, deck, request.listing_lines.value_or(5000));
    run_phases(common);
    if (job.context.wants_figures) {
      common.start_phase("PP7", "PLOTS");
      report.figures = pp7(common.bande.tape, deck.title, request.style == Style::benson);
      for (std::size_t zone = 0; zone < report.figures.size(); ++zone)
        common.print({"BENSON", "FIGURE LAID OUT; AMAX", {&common.bande.largest, 1}, zone});
      open_with_totals(report, common.bande.tape);
      std::ranges::move(habitat_figures(common), std::back_inserter(report.figures));
      report.inputs = {input_table(deck)};
    }
    if (listing) listing->finish(common);
    common.printer = nullptr;
  });
  report.stop = common.clock.stop;
  report.results = {count_table(common.bande.tape)};
  mark_reconstruction(report, deck);

  const auto tape = std::make_shared<const Tape>(std::move(common.bande.tape));
  job.add_file({.name = "run.deck", .write = [deck](OutputFile& file) { file.write(punch(deck)); }});
  job.add_file({.name = "tape.csv",
                .write = [tape](OutputFile& file) { write_tape(file, *tape); },
                .frame = [tape] { return tape_frame(*tape); },
                .stop = report.stop});
  return job.finish(std::move(report));
}

}  // namespace

Result run(const RunDeckRequest& request, const Context& context) {
  return perform(request, context, run_deck);
}

Fields fields_of(RunDeckRequest& request) {
  return Fields{operand(request.deck)} + deck_fields(request.set, request.climate, request.table) +
         Fields{style_field(request.style),
                count({"listing-lines", "N", "Most lines a phase may print in the listing (default: 5000)"},
                      request.listing_lines)};
}

Command run_command() {
  return command_of<RunDeckRequest>(
      {"run",
       "[DECK]",
       "Run the 1970 model, PP1 to PP7, on a deck or on Table 1",
       {"tercafs run", "tercafs run --set EGGLOSS=BALANCED --set CYCLES=3 --style benson",
        "tercafs run data/decks/burrows.deck --format png"},
       output_controls(false)});
}

}  // namespace tercafs::api
