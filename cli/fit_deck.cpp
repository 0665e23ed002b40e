#include "cli/fit_deck.hpp"

#include "cli/deck_input.hpp"
#include "cli/fit_input.hpp"
#include "cli/results.hpp"
#include "cli/table_input.hpp"
#include "common/deck/punch.hpp"
#include "common/io/text_file.hpp"
#include "common/tables/workbook.hpp"
#include "phases/reconstruction.hpp"
#include "studies/fit/deck/fit_deck.hpp"
#include "studies/fit/deck/free_inputs.hpp"

namespace tercafs::cli {
namespace {

int publish_deck_fit(const Arguments& arguments, const Fit& fit, const Deck& fitted, Report report) {
  Results results(arguments, fit_outputs(arguments));
  results.write("fit.csv", fit_csv(fit));
  results.write("fitted.deck", punch(fitted));
  mark_reconstruction(report, fitted);
  return results.finish(report);
}

int fit_to_traces(const Arguments& arguments, const Deck& deck, const Traces& traces) {
  warn(traces.warnings);
  const std::string residuals = arguments.text("residuals");
  const DeckFit result = fit_deck(deck, traces,
                                  {.free = arguments.list("free"),
                                   .residuals = residuals.empty()    ? DeckResiduals::scaled
                                                : residuals == "log" ? DeckResiduals::log
                                                                     : DeckResiduals::raw,
                                   .seed = seed_of(arguments),
                                   .threads = threads_of(arguments),
                                   .progress = progress_bar(arguments)});
  return publish_deck_fit(arguments, result.fit, result.deck, deck_fit_report(traces, result));
}

int fit_to_totals(const Arguments& arguments, const Deck& deck, Table table) {
  FitOptions options = fit_options_of(arguments);
  options.free = with_families(deck, options.free);
  const auto subject = deck_subject(deck);
  DataSet input = data_of(arguments, std::move(table), {subject->series(), true});
  input.count_from_one();
  const Observations data = observe(input.table, subject->series(), subject->series().size(), input.map);
  const Fit fit = calibrate(*subject, data, options);

  Report report = fit_report(subject->title(), data, fit);
  report.inputs = {subject->input_table()};
  annotate(report, input);
  return publish_deck_fit(arguments, fit, with_estimates(deck, fit), report);
}

}  // namespace

int run_deck_fit(const Arguments& arguments) {
  arguments.refuse({{"fix"}}, "a deck, where all is fixed but what --free names");
  arguments.refuse({kMaxStepOption, kByOption, kBoundOption, kForecastOption}, "a deck");
  refuse_counts(arguments, "a deck");
  const Deck deck = load_deck(arguments);

  // The table may be a pipe, which can be read only once.
  const std::string& path = arguments.operands()[1];
  const std::string bytes = read_bytes(path, "table", 64 * kMegabyte);
  const DecimalMark mark = decimal_mark_of(arguments);
  // --map picks columns as totals, whatever their names.
  const SheetText sheet = is_workbook(bytes) ? read_sheet(bytes, path, arguments.text("sheet"),
                                                          mark == DecimalMark::comma ? ',' : '.')
                                             : SheetText{bytes};
  if (!arguments.has("map") && has_tape_columns(sheet.text, path)) {
    arguments.refuse(data_options(), "rows of a tape");
    warn(sheet.warnings);
    const bool settled = sheet.has_fractions && mark == DecimalMark::detect;
    return fit_to_traces(arguments, deck,
                         parse_traces(sheet.text, path, deck, settled ? DecimalMark::point : mark));
  }
  return fit_to_totals(arguments, deck, parse_table_with(bytes, path, table_options_of(arguments)));
}

}  // namespace tercafs::cli
