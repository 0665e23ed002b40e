#include <fmt/format.h>

#include "api/deck_input.hpp"
#include "common/deck/glossary.hpp"
#include "common/deck/reader.hpp"
#include "common/tape_file.hpp"
#include "phases/pp6_tape/pp6.hpp"
#include "phases/pp7_benson/pp7.hpp"
#include "phases/pp7_benson/totals.hpp"
#include "phases/reconstruction.hpp"
#include "phases/run_report.hpp"

namespace tercafs::api {
namespace {

/// The run.deck beside a tape, if it fits the tape. It knows the title and the mating period.
std::optional<Deck> deck_beside(const std::filesystem::path& path, const Tape& tape) {
  try {
    Deck deck = read_deck(path.parent_path() / "run.deck").deck;
    const bool fits = path.filename() == "tape.csv" && deck.classes.size() == tape.classes.size() &&
                      deck.i1 >= tape.i1 && (!tape.eggs || tape.eggs->first == deck.k3);
    return fits ? std::optional(std::move(deck)) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

Result plot_tape(const PlotRequest& request, Job& job) {
  std::filesystem::path path = request.tape;
  if (std::error_code unreadable; is_directory(path, unreadable)) path /= "tape.csv";
  Tape tape = read_tape(path);
  const auto deck = deck_beside(path, tape);
  Report report{deck && !deck->title.empty() ? deck->title : path.filename().string()};
  report.results = {count_table(tape)};
  if (deck) {
    mark_periods(tape, *deck);
    report.inputs = {input_table(*deck)};
  } else {
    report.notes = {"No run.deck of this tape stands beside it, so the mating period is not marked."};
  }
  if (exists(path.parent_path() / partial_marker(path.filename().string()))) report.title += " (partial)";
  report.figures = pp7(tape, report.title, request.style == Style::benson);
  open_with_totals(report, tape);
  // A tape alone does not say which inputs made it, so it gets the mark of the built-in deck.
  mark_reconstruction(report, deck.value_or(deck_1970()));

  Strings names = zone_figure_names(job.context, tape.zones.size());
  names.emplace_back("totals");
  job.open_folder(names);
  return job.finish(std::move(report));
}

}  // namespace

Result run(const PlotRequest& request, const Context& context) {
  return perform(request, context, plot_tape);
}

Fields fields_of(PlotRequest& request) { return {operand(request.tape), style_field(request.style)}; }

Command plot_command() {
  return command_of<PlotRequest>(
      {"plot",
       "TAPE",
       "Draw the figures of a tape: PP7 alone",
       {"tercafs run --no-plots && tercafs plot out/run/tape.csv --style benson --format pdf"},
       {"out", "format", "json"}});
}

}  // namespace tercafs::api
