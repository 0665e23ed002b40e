#include "phases/run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "api/deck_input.hpp"
#include "api/previews.hpp"
#include "common/deck/punch.hpp"
#include "common/tape_file.hpp"
#include "comparison/solvers/accumulator.hpp"
#include "phases/listing.hpp"
#include "phases/overview/overview.hpp"
#include "phases/pp7_benson/pp7.hpp"
#include "phases/pp7_benson/totals.hpp"
#include "phases/reconstruction.hpp"
#include "phases/run_report.hpp"
#include "studies/chance/deck_ensemble.hpp"

namespace tercafs::api {
namespace {

Common common_for(const RunDeckRequest& request, Job& job) {
  Common common(load_changed_deck(job, request.deck, request));
  const bool is_repeated = request.runs.value_or(1) > 1;
  if (is_repeated && !common.deck.chance)
    throw InputError("--runs needs chance: every run of this deck is the same. Add --set CHANCE=YES");
  if (is_repeated) job.refuse({"stream"}, "an ensemble, whose runs use the streams from 0 on");
  if ((request.seed || request.stream) && !common.deck.chance)
    job.warn(
        {"warning: this deck draws no random numbers without CHANCE=YES, so every seed gives the same run"});
  common.random = {.seed = request.seed.value_or(1), .stream = request.stream.value_or(0)};
  return common;
}

/// PP1 to PP7, with the listing. Gives the report its figures.
RunRecord run_with_listing(const RunDeckRequest& request, Job& job, Common& common, Report& report) {
  RunRecord record;
  job.stream("listing.txt", [&](OutputFile& file) {
    std::optional<Listing> listing;
    if (job.context.wants_listing)
      common.printer = &listing.emplace(file, common.deck, request.listing_lines.value_or(5000));
    FlowLedger ledger(common.deck);
    if (FlowLedger::can_hold(common.deck)) common.ledger = &ledger;
    run_phases(common);
    if (job.context.wants_figures) {
      common.start_phase("PP7", "PLOTS");
      report.figures = pp7(common.bande.tape, common.deck.title, request.style == Style::benson);
      for (std::size_t zone = 0; zone < report.figures.size(); ++zone)
        common.print({"BENSON", "FIGURE LAID OUT; AMAX", {&common.bande.largest, 1}, zone});
      open_with_totals(report, common.bande.tape);
      std::ranges::move(habitat_figures(common), std::back_inserter(report.figures));
      report.inputs = {input_table(common.deck)};
    }
    if (listing) listing->finish(common);
    common.printer = nullptr;
    record = take_record(common);
  });
  return record;
}

void add_flows(Job& job, const std::shared_ptr<const RunRecord>& record, Report& report) {
  if (!FlowLedger::can_hold(record->deck)) {
    report.warnings.emplace_back(
        "this run could have over 50 million flows, so flows.csv and what is drawn from it are left out; run "
        "fewer CYCLES to get them");
    return;
  }
  job.add_file({.name = "flows.csv",
                .write = [record](OutputFile& file) { write_flows(file, *record); },
                .frame = [record] { return flows_frame(*record); },
                .stop = report.stop});
  explain_trends(report, *record);
  if (job.context.wants_figures) add_overview_figures(report, *record);
}

void add_ensemble(const RunDeckRequest& request, Job& job, const Deck& deck, Report& report) {
  const DeckEnsemble runs = run_deck_ensemble(deck, {.runs = *request.runs,
                                                     .seed = request.seed.value_or(1),
                                                     .threads = job.threads(),
                                                     .progress = job.context.progress});
  const Ensemble& ensemble = runs.ensemble;
  job.add_table("summary.csv", ensemble_frame(deck, runs), ensemble.stop);
  report.stop = ensemble.stop;
  report.results[0].heading += ", in the first run";
  report.results.insert(report.results.begin(), ensemble_table(deck, runs));
  report.notes.insert(report.notes.begin(),
                      "Only the summary and its figures are of all the runs. The rest is of the first.");
  if (ensemble.quantile_runs < ensemble.runs) report.notes.push_back(quantile_note(ensemble));
  if (!job.context.wants_figures) return;

  report.opening += " That is the first of the runs, whose bands follow the picture.";
  const auto figures = ensemble_figures(deck, runs);
  const auto after_world =
      std::ranges::find_if(report.figures, [](const Figure& figure) { return !figure.diagram; });
  report.figures.insert(after_world, figures.begin(), figures.end());
  report.leading_figures += figures.size();
}

Result run_deck(const RunDeckRequest& request, Job& job) {
  Common common = common_for(request, job);
  const Deck& deck = common.deck;
  Strings names = zone_figure_names(job.context, deck.zones.size());
  names.insert(names.end(),
               {"world", "budgets", "bands", "extinction", "totals", "climate", "preferenda", "gammas",
                "shares", "tape.csv", "flows.csv", "summary.csv", "listing.txt", "run.deck"});
  job.open_folder(names);

  Report report{deck.heading()};
  report.notes = fidelity_notes(deck);
  if (const std::string note = hunger_note(deck); !note.empty()) report.notes.push_back(note);
  if (deck.chance)
    report.notes.push_back(
        fmt::format("Chance follows the seed {}{}, which run.deck does not hold.", common.random.seed,
                    request.stream ? fmt::format(" and the stream {}", *request.stream) : ""));
  const auto record = std::make_shared<const RunRecord>(run_with_listing(request, job, common, report));
  report.stop = common.clock.stop;
  report.results = {count_table(record->tape)};

  job.add_file(
      {.name = "run.deck", .write = [record](OutputFile& file) { file.write(punch(record->deck)); }});
  job.add_file({.name = "tape.csv",
                .write = [record](OutputFile& file) { write_tape(file, record->tape); },
                .frame = [record] { return tape_frame(record->tape); },
                .stop = report.stop});
  add_flows(job, record, report);
  if (request.runs.value_or(1) > 1) add_ensemble(request, job, deck, report);
  mark_reconstruction(report, deck);
  return job.finish(std::move(report));
}

}  // namespace

RunRecord record_of(const RunDeckRequest& request, const Context& context) {
  Job job(context);
  Common common = common_for(request, job);
  if (!FlowLedger::can_hold(common.deck)) throw InputError("this run has too many flows to draw");
  return record_run(common);
}

Result run(const RunDeckRequest& request, const Context& context) {
  return perform(request, context, run_deck);
}

Fields fields_of(RunDeckRequest& request) {
  return Fields{operand(request.deck)} + deck_fields(request.set, request.climate, request.table) +
         Fields{
             style_field(request.style),
             count({"listing-lines", "N", "Most lines a phase may print in the listing (default: 5000)"},
                   request.listing_lines),
             count({"runs", "N", "Repeat a deck that has CHANCE=YES, for bands and the chance of dying out"},
                   request.runs, 1, 1e9),
             seed_field(request.seed),
             serial({"stream", "N", "Repeat run N of an ensemble or a sweep (default: 0)"}, request.stream)};
}

Command run_command() {
  return command_of<RunDeckRequest>(
      {"run",
       "[DECK]",
       "Run the 1970 model, PP1 to PP7, on a deck or on Table 1",
       {"tercafs run", "tercafs run --set EGGLOSS=BALANCED --set CYCLES=3 --style benson",
        "tercafs run data/decks/burrows.deck --format png", "tercafs run --set CHANCE=YES --runs 200"},
       output_controls(true)});
}

}  // namespace tercafs::api
