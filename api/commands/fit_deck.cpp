#include "studies/fit/deck/fit_deck.hpp"
#include "api/commands/fit_parts.hpp"
#include "api/deck_input.hpp"
#include "common/deck/punch.hpp"
#include "common/tables/workbook.hpp"
#include "phases/reconstruction.hpp"
#include "studies/annotate.hpp"
#include "studies/fit/deck/free_inputs.hpp"

namespace tercafs::api {
namespace {

Result finish_deck_fit(Job& job, const Fit& fit, const Deck& fitted, Report report) {
  job.open_folder(fit_outputs(job.context));
  job.add_table("fit.csv", fit_frame(fit));
  job.add_text("fitted.deck", punch(fitted));
  mark_reconstruction(report, fitted);
  return job.finish(std::move(report));
}

Result fit_to_traces(const FitRequest& request, Job& job, const Deck& deck, const Traces& traces) {
  job.warn(traces.warnings);
  const DeckFit result =
      fit_deck(deck, traces,
               {.free = request.free,
                .residuals = request.residuals == Residuals::automatic ? DeckResiduals::scaled
                             : request.residuals == Residuals::log     ? DeckResiduals::log
                                                                       : DeckResiduals::raw,
                .seed = request.seed.value_or(1),
                .threads = job.threads(),
                .progress = job.context.progress});
  return finish_deck_fit(job, result.fit, result.deck, deck_fit_report(traces, result));
}

Result fit_to_totals(const FitRequest& request, Job& job, const Deck& deck, Table table) {
  FitOptions options = fit_options_of(request.residuals, request.seed, request.max_step);
  options.free = with_families(deck, request.free);
  const auto subject = deck_subject(deck);
  DataSet input = data_of(job, request, std::move(table), {subject->series(), true});
  input.count_from_one();
  const Observations data = observe(input.table, subject->series(), subject->series().size(), input.map);
  const Fit fit = calibrate(*subject, data, options);

  Report report = fit_report(subject->title(), data, fit);
  report.inputs = {subject->input_table()};
  annotate(report, input);
  return finish_deck_fit(job, fit, with_estimates(deck, fit), report);
}

}  // namespace

Result fit_deck_to_table(const FitRequest& request, Job& job) {
  job.refuse({"fix"}, "a deck, where all is fixed but what --free names");
  job.refuse({"max-step", "by", "bound", "until"}, "a deck");
  refuse_counts(request.residuals, "a deck");
  const Deck deck = load_changed_deck(job, request.model, request);

  const std::string& path = request.data;
  const std::string bytes = job.inputs.read(path, "table", kLargestInput);
  const DecimalMark mark = request.table.decimal;
  // --map picks columns as totals, whatever their names.
  const SheetText sheet = is_workbook(bytes) ? read_sheet(bytes, path, request.table.sheet,
                                                          mark == DecimalMark::comma ? ',' : '.')
                                             : SheetText{bytes};
  if (request.map.empty() && has_tape_columns(sheet.text, path)) {
    job.refuse(names_in<DataSelection>(), "rows of a tape");
    job.warn(sheet.warnings);
    const bool settled = sheet.has_fractions && mark == DecimalMark::detect;
    return fit_to_traces(request, job, deck,
                         parse_traces(sheet.text, path, deck, settled ? DecimalMark::point : mark));
  }
  return fit_to_totals(request, job, deck,
                       parse_table_with(bytes, path, table_options_of(request.table, request.select)));
}

}  // namespace tercafs::api
