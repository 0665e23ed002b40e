#include "phases/run.hpp"
#include <algorithm>
#include <optional>

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/results.hpp"
#include "common/deck/punch.hpp"
#include "common/tape_file.hpp"
#include "phases/listing.hpp"
#include "phases/pp7_benson/pp7.hpp"
#include "phases/pp7_benson/totals.hpp"
#include "phases/reconstruction.hpp"
#include "phases/run_report.hpp"

namespace tercafs::cli {
namespace {

int run_deck(const Arguments& arguments) {
  Common common(load_deck(arguments));
  const Deck& deck = common.deck;
  const std::size_t lines = arguments.count("listing-lines", 5000);
  Strings names = zone_figure_names(arguments, deck.zones.size());
  names.insert(names.end(), {"totals", "climate", "preferenda", "gammas", "shares", "tape.csv", "listing.txt",
                             "run.deck"});
  Results results(arguments, names);

  Report report{deck.heading()};
  report.notes = fidelity_notes(deck);
  if (const std::string note = hunger_note(deck); !note.empty()) report.notes.push_back(note);
  results.write("listing.txt", [&](OutputFile& file) {
    std::optional<Listing> listing;
    if (Results::wants_contents()) common.printer = &listing.emplace(file, deck, lines);
    run_phases(common);
    if (results.wants_plots()) {
      common.start_phase("PP7", "PLOTS");
      report.figures = pp7(common.bande.tape, deck.title, arguments.text("style") == "benson");
      for (std::size_t zone = 0; zone < report.figures.size(); ++zone)
        common.print({"BENSON", "FIGURE LAID OUT; AMAX", {&common.bande.largest, 1}, zone});
      open_with_totals(report, common.bande.tape);
      std::ranges::move(habitat_figures(common), std::back_inserter(report.figures));
      report.inputs = {input_table(deck)};
    }
    if (listing) listing->finish(common);
    common.printer = nullptr;
  });
  results.write_if_wanted("run.deck", [&](OutputFile& file) { file.write(punch(deck)); });
  results.write_if_wanted("tape.csv", [&](OutputFile& file) { write_tape(file, common.bande.tape); });
  results.mark_if_partial("tape.csv", common.clock.stop);
  report.stop = common.clock.stop;
  report.results = {count_table(common.bande.tape)};
  mark_reconstruction(report, deck);
  return results.finish(report);
}

}  // namespace

Command run_command() {
  return {
      "run",
      "[DECK]",
      "Run the 1970 model, PP1 to PP7, on a deck or on Table 1",
      {deck_options(),
       {kStyleOption, {"listing-lines", "N", "Most lines a phase may print in the listing (default: 5000)"}},
       output_options()},
      {"tercafs run", "tercafs run --set EGGLOSS=BALANCED --set CYCLES=3 --style benson",
       "tercafs run data/decks/burrows.deck --format png"},
      run_deck};
}

}  // namespace tercafs::cli
