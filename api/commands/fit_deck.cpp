#include "studies/fit/deck/fit_deck.hpp"

#include <fmt/format.h>

#include "api/commands/fit_parts.hpp"
#include "api/deck_input.hpp"
#include "common/deck/extensions.hpp"
#include "common/deck/punch.hpp"
#include "common/deck/validation.hpp"
#include "common/tables/workbook.hpp"
#include "phases/reconstruction.hpp"
#include "studies/annotate.hpp"
#include "studies/fit/deck/free_inputs.hpp"
#include "studies/groups/summaries.hpp"

namespace tercafs::api {
namespace {

Result finish_deck_fit(Job& job, const Fit& fit, const Deck& fitted, Report report,
                       bool has_forecast = false) {
  job.open_folder(fit_outputs(job.context));
  job.add_table("fit.csv", fit_frame(fit));
  if (has_forecast) job.add_table("curve.csv", curves_frame(fit));
  job.add_text("fitted.deck", punch(fitted));
  mark_reconstruction(report, fitted);
  return job.finish(std::move(report));
}

DeckResiduals deck_residuals(Residuals residuals) {
  switch (residuals) {
    case Residuals::raw: return DeckResiduals::raw;
    case Residuals::log: return DeckResiduals::log;
    case Residuals::poisson: return DeckResiduals::poisson;
    case Residuals::negbin: return DeckResiduals::negbin;
    default: return DeckResiduals::scaled;
  }
}

Result fit_to_traces(const FitRequest& request, Job& job, const Deck& deck, const FitOptions& options,
                     const Traces& traces) {
  job.warn(traces.warnings);
  const DeckFit result = fit_deck(deck, traces,
                                  {.free = options.free,
                                   .residuals = deck_residuals(request.residuals),
                                   .seed = options.seed,
                                   .threads = job.threads(),
                                   .progress = job.context.progress,
                                   .fixed = options.fixed,
                                   .bounds = options.bounds});
  return finish_deck_fit(job, result.fit, result.deck, deck_fit_report(traces, result));
}

Result fit_to_totals(const FitRequest& request, Job& job, const Deck& deck, FitOptions options, Table table) {
  for (const auto& name : group_columns(request.by))
    if (!table.find(name) && find_name({"series", "species", "well", "column", "row"}, name))
      throw InputError(
          fmt::format("--by {} does not apply to a deck, whose series are all of one run; group by a column "
                      "of labels, such as a site",
                      name));
  const auto subject = deck_subject(deck);
  DataSet input = data_of(job, request, std::move(table), {subject->series(), true});
  input.count_from_one();
  options.until = forecast_end(request, input, 1);
  const Strings names = subject->series();
  if (!input.groups.empty()) {
    const GroupOutput output{.title = fmt::format("{} fitted to {}", subject->title(), file_name_of(input)),
                             .table = "fit.csv",
                             .figure = "fit",
                             .names = fit_outputs(job.context),
                             .deck = &deck};
    return run_groups(job, input, output, [&](const Table& rows, std::size_t) {
      const Observations data = observe(rows, names, names.size(), input.map);
      return group_result(subject->title(), data, fit_deck_totals(deck, data, options));
    });
  }
  const Observations data = observe(input.table, names, names.size(), input.map);
  const Fit fit = fit_deck_totals(deck, data, options);

  Report report = fit_report(subject->title(), data, fit);
  report.inputs = {subject->input_table()};
  annotate(report, input);
  return finish_deck_fit(job, fit, with_estimates(deck, fit), report, options.until.has_value());
}

}  // namespace

Result fit_deck_to_table(const FitRequest& request, Job& job) {
  job.refuse({"max-step"}, "a deck");
  Deck deck = load_changed_deck(job, request.model, request);
  const FitOptions options = fit_options_of(
      request, [&](const std::string& name, std::string_view value) { set_inputs(deck, name, value); });
  validate(deck);
  require_no_chance(deck, "a fit");

  const std::string& path = request.data;
  const std::string bytes = job.inputs.read(path, "table", kLargestInput);
  const DecimalMark mark = request.table.decimal;
  // --map picks columns as totals, whatever their names.
  const SheetText sheet = is_workbook(bytes) ? read_sheet(bytes, path, request.table.sheet,
                                                          mark == DecimalMark::comma ? ',' : '.')
                                             : SheetText{bytes};
  if (request.map.empty() && has_tape_columns(sheet.text, path)) {
    job.refuse(names_in<DataSelection>(), "rows of a tape");
    job.refuse({"until"}, "rows of a tape; run fitted.deck with more CYCLES, or fit totals");
    job.refuse({"by"}, "rows of a tape, which are all of one run");
    job.warn(sheet.warnings);
    const bool settled = sheet.has_fractions && mark == DecimalMark::detect;
    return fit_to_traces(request, job, deck, options,
                         parse_traces(sheet.text, path, deck, settled ? DecimalMark::point : mark));
  }
  return fit_to_totals(request, job, deck, options,
                       parse_table_with(bytes, path, table_options_of(request.table, request.select)));
}

}  // namespace tercafs::api
