#include <fmt/format.h>
#include <algorithm>

#include "api/commands/fit_parts.hpp"
#include "api/deck_input.hpp"
#include "api/file_kind.hpp"
#include "api/previews.hpp"
#include "common/tables/labels.hpp"
#include "phases/reconstruction.hpp"
#include "phases/run.hpp"
#include "phases/run_report.hpp"
#include "studies/annotate.hpp"
#include "studies/compare/birth_pulse.hpp"
#include "studies/compare/deck_comparison.hpp"
#include "studies/compare/mechanism_runs.hpp"
#include "studies/compare/whole_animals.hpp"
#include "studies/groups/summaries.hpp"

namespace tercafs::api {
namespace {

/// Every file that the command may write, so that none of an older run is left beside the new ones.
Strings comparison_outputs() {
  return {"groups",   "mechanisms", "mechanism-runs", "birth-pulse",     "one-species", "two-species",
          "response", "chance",     "mechanisms.csv", "birth-pulse.ode", "compare.csv"};
}

std::vector<Figure> fit_figures(const CompareRequest& request, const Job& job, const Comparison& comparison,
                                const std::string& source_label) {
  if (!job.context.wants_figures) return {};
  return compare_figures(comparison, source_label, request.seed.value_or(1), job.threads());
}

void add_section(Report& report, const Report& section) {
  std::ranges::copy(section.results, std::back_inserter(report.results));
  std::ranges::copy(section.notes, std::back_inserter(report.notes));
  std::ranges::copy(section.figures, std::back_inserter(report.figures));
  std::ranges::copy(section.inputs, std::back_inserter(report.inputs));
}

Comparison fit_to_deck(const CompareRequest& request, const Job& job, const Deck& deck, const Table& table) {
  const auto contenders = deck_contenders(deck, table, as_text(request.map));
  FitOptions options = fit_options_of(request.residuals, request.seed, request.max_step);
  // Herbivores far outnumber carnivores, so raw residuals would all but ignore the carnivores.
  const auto stays_positive = [&](const auto& match) {
    return match.first == "t" || std::ranges::min(table.numbers(*table.find(match.second))) > 0;
  };
  if (request.residuals == Residuals::automatic)
    options.log_residuals = std::ranges::all_of(contenders, [&](const Contender& contender) {
      return std::ranges::all_of(contender.map, stays_positive);
    });
  return compare(table, contenders, options, job.threads());
}

Report fitted_section(const CompareRequest& request, const Job& job, const Deck& deck, const Table& table,
                      const Comparison& comparison) {
  Report section = compare_report("", comparison);
  section.figures = fit_figures(request, job, comparison, "Tercafs");
  if (deck.carnivores == 0) return section;
  section.notes.push_back(
      fmt::format("lv-encounter takes b = {} a step from the encounter integral, starts where the deck "
                  "does, and fits a, c and d.",
                  rounded(encounter_rate(deck))));
  section.figures.push_back(functional_response(deck, table));
  return section;
}

Result compare_deck(const CompareRequest& request, Job& job) {
  job.refuse(names_in<DataSelection>(), "a deck");
  const std::string unit = lower(join(request.by));
  if (!find_name({"", "step", "cycle"}, unit))
    throw InputError(fmt::format("--by must be one of step, cycle for a deck, not '{}'", shorten(unit)));
  refuse_counts(request.residuals, "a deck, whose counts are not whole");
  const Deck given = load_changed_deck(job, request.data, request);
  Common common(given);
  common.deck.chance = false;
  const Deck& deck = common.deck;
  common.bande.wanted = false;
  run_phases(common);
  const bool by_cycle = (unit.empty() && common.clock.cycle >= 10) || unit == "cycle";
  const Table table = deck_table(deck, by_cycle);
  const bool fittable = !common.clock.stop || table.lines.size() >= 4;
  const Comparison comparison = fittable ? fit_to_deck(request, job, deck, table) : Comparison{};

  const MechanismStudy study = study_mechanisms(deck, job.threads());
  Report report{.title = "The textbook models beside " + deck.heading(),
                .stop = common.clock.stop,
                .notes = {mechanisms_finding(study)},
                .opening = mechanisms_finding(study)};
  const BirthPulse pulse = birth_pulse_of(deck);
  if (!study.herbivores.empty()) {
    report.results = {mechanisms_table(study)};
    report.figures = mechanism_figures(study, by_cycle);
    const Report section =
        birth_pulse_report(pulse, study.herbivores, study.carnivores, by_cycle, request.seed.value_or(1));
    add_section(report, section);
    const Report chance = whole_animals_report(given, pulse, by_cycle,
                                               {.runs = kPulseRuns,
                                                .seed = request.seed.value_or(1),
                                                .threads = job.threads(),
                                                .progress = job.context.progress});
    add_section(report, chance);
    for (const Report* part : {&section, &chance})
      if (!part->opening.empty()) report.opening += " " + part->opening;
  }
  report.leading_figures = report.figures.size();
  if (fittable) add_section(report, fitted_section(request, job, deck, table, comparison));
  if (given.chance)
    report.notes.emplace_back(
        "The mechanisms and the fits need a deterministic run, so they take this deck with CHANCE=NO.");
  report.inputs.push_back(input_table(given));
  mark_reconstruction(report, given);

  job.open_folder(comparison_outputs());
  job.add_table("mechanisms.csv", mechanisms_frame(study), report.stop);
  job.add_text("birth-pulse.ode", birth_pulse_file(pulse, deck.cycles));
  job.add_table("compare.csv", compare_frame(comparison), report.stop);
  return job.finish(std::move(report));
}

Result compare_groups(const CompareRequest& request, Job& job, const DataSet& input) {
  const GroupOutput output{.title = "The textbook models beside " + file_name_of(input),
                           .table = "compare.csv",
                           .figure = "groups",
                           .names = comparison_outputs()};
  const auto contenders = contenders_for(input.table, input.map);
  const FitOptions options = fit_options_of(request.residuals, request.seed, request.max_step);
  return run_groups(job, input, output, [&](const Table& rows, std::size_t) {
    return group_result(compare(rows, contenders, options, 1));
  });
}

Result compare_models(const CompareRequest& request, Job& job) {
  if (request.data.empty() || !names_table(job.inputs, request.data, !request.map.empty()))
    return compare_deck(request, job);
  job.refuse({"set", "climate"}, "a data table");
  const DataSet input = load_data(job, request, {{"n", "x", "y", "n1", "n2"}, true});
  if (!input.groups.empty()) return compare_groups(request, job, input);
  const Table& table = input.table;
  const Comparison comparison =
      compare(table, contenders_for(table, input.map),
              fit_options_of(request.residuals, request.seed, request.max_step), job.threads());
  Report report = compare_report("The textbook models beside " + file_name_of(input), comparison);
  report.notes.push_back(fmt::format("The time is the column {}.", input.time_column));
  report.figures = fit_figures(request, job, comparison, "data");
  annotate(report, input);

  job.open_folder(comparison_outputs());
  job.add_table("compare.csv", compare_frame(comparison));
  return job.finish(std::move(report));
}

}  // namespace

TableOutline outline_of(const CompareRequest& request, const Context& context) {
  CompareRequest checked = request;
  Job job(context, fields_of(checked));
  const Table table = load_table(job, request.data, table_options_of(request.table, request.select));
  const auto series = [&]() -> Strings {
    try {
      const DataSet data = data_of(job, request, table, {{}, true});
      Strings names;
      for (const std::size_t column : series_columns(data.table, {*data.table.find(data.time_column)}))
        names.push_back(data.table.columns[column].name);
      return names;
    } catch (const InputError&) {
      return {};
    }
  };
  return {.columns = table.column_names(), .rows = table.lines.size(), .series = series()};
}

Result run(const CompareRequest& request, const Context& context) {
  return perform(request, context, compare_models);
}

Fields fields_of(CompareRequest& request) {
  return Fields{operand(request.data),
                map_field(request.map),
                residuals_field(request.residuals),
                list({"by", "COLUMN[,COLUMN]",
                      "Compare each group of rows by itself. For a deck, the unit of time: step or cycle "
                      "(default: cycle from 10 cycles on)",
                      true},
                     request.by, ""),
                max_step_field(request.max_step),
                seed_field(request.seed)} +
         fields_of(request.select) + deck_fields(request.set, request.climate, request.table);
}

Command compare_command() {
  return command_of<CompareRequest>(
      {"compare",
       "[DECK|DATA]",
       "Show how a deck differs from the textbook models, or fit those to data",
       {"tercafs compare", "tercafs compare data/series/simulated-lv.csv --map x=prey --map y=predators"},
       output_controls(true)});
}

}  // namespace tercafs::api
