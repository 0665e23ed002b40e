#include <fmt/format.h>
#include <algorithm>

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/fit_groups.hpp"
#include "cli/fit_input.hpp"
#include "cli/model_input.hpp"
#include "cli/results.hpp"
#include "phases/reconstruction.hpp"
#include "phases/run.hpp"
#include "phases/run_report.hpp"
#include "studies/compare/birth_pulse.hpp"
#include "studies/compare/deck_comparison.hpp"
#include "studies/compare/mechanism_runs.hpp"

namespace tercafs::cli {
namespace {

bool is_data_file(const Arguments& arguments) {
  return !arguments.operands().empty() && names_table(arguments.operands()[0], arguments.has("map"));
}

/// Every file that the command may write, so that none of an older run is left beside the new ones.
Strings comparison_outputs() {
  return {"groups",      "mechanisms", "mechanism-runs", "birth-pulse",     "one-species",
          "two-species", "response",   "mechanisms.csv", "birth-pulse.ode", "compare.csv"};
}

Results comparison_results(const Arguments& arguments) { return {arguments, comparison_outputs()}; }

std::vector<Figure> fit_figures(const Arguments& arguments, const Comparison& comparison,
                                const std::string& source_label) {
  if (arguments.has("no-plots")) return {};
  return compare_figures(comparison, source_label, seed_of(arguments), threads_of(arguments));
}

void add_section(Report& report, const Report& section) {
  std::ranges::copy(section.results, std::back_inserter(report.results));
  std::ranges::copy(section.notes, std::back_inserter(report.notes));
  std::ranges::copy(section.figures, std::back_inserter(report.figures));
  std::ranges::copy(section.inputs, std::back_inserter(report.inputs));
}

Comparison fit_to_deck(const Arguments& arguments, const Deck& deck, const Table& table) {
  const auto contenders = deck_contenders(deck, table, column_map_of(arguments));
  FitOptions options = fit_options_of(arguments);
  // Herbivores far outnumber carnivores, so raw residuals would all but ignore the carnivores.
  const auto stays_positive = [&](const auto& match) {
    return match.first == "t" || std::ranges::min(table.numbers(*table.find(match.second))) > 0;
  };
  if (!arguments.has("residuals"))
    options.log_residuals = std::ranges::all_of(contenders, [&](const Contender& contender) {
      return std::ranges::all_of(contender.map, stays_positive);
    });
  return compare(table, contenders, options, threads_of(arguments));
}

Report fitted_section(const Arguments& arguments, const Deck& deck, const Table& table,
                      const Comparison& comparison) {
  Report section = compare_report("", comparison);
  section.figures = fit_figures(arguments, comparison, "Tercafs");
  if (deck.carnivores == 0) return section;
  section.notes.push_back(
      fmt::format("lv-encounter takes b = {} a step from the encounter integral, starts where the deck "
                  "does, and fits a, c and d.",
                  rounded(encounter_rate(deck))));
  section.figures.push_back(functional_response(deck, table));
  return section;
}

int compare_deck(const Arguments& arguments) {
  arguments.refuse(data_options(), "a deck");
  const std::string unit = lower(join(arguments.all("by")));
  if (!find_name({"", "step", "cycle"}, unit))
    throw InputError(fmt::format("--by must be one of step, cycle for a deck, not '{}'", shorten(unit)));
  refuse_counts(arguments, "a deck, whose counts are not whole");
  Common common(load_deck(arguments));
  const Deck& deck = common.deck;
  common.bande.wanted = false;
  run_phases(common);
  const bool by_cycle = (unit.empty() && common.clock.cycle >= 10) || unit == "cycle";
  const Table table = deck_table(deck, by_cycle);
  const bool fittable = !common.clock.stop || table.lines.size() >= 4;
  const Comparison comparison = fittable ? fit_to_deck(arguments, deck, table) : Comparison{};

  const MechanismStudy study = study_mechanisms(deck, threads_of(arguments));
  Report report{.title = "The textbook models beside " + deck.heading(),
                .stop = common.clock.stop,
                .notes = {mechanisms_finding(study)},
                .opening = mechanisms_finding(study)};
  const BirthPulse pulse = birth_pulse_of(deck);
  if (!study.herbivores.empty()) {
    report.results = {mechanisms_table(study)};
    report.figures = mechanism_figures(study, by_cycle);
    const Report section =
        birth_pulse_report(pulse, study.herbivores, study.carnivores, by_cycle, seed_of(arguments));
    add_section(report, section);
    report.opening += " " + section.opening;
  }
  report.leading_figures = report.figures.size();
  if (fittable) add_section(report, fitted_section(arguments, deck, table, comparison));
  report.inputs.push_back(input_table(deck));
  mark_reconstruction(report, deck);

  Results results = comparison_results(arguments);
  results.write("mechanisms.csv", csv_of(mechanisms_frame(study)));
  results.write("birth-pulse.ode", birth_pulse_file(pulse, deck.cycles));
  results.write("compare.csv", compare_csv(comparison));
  for (const char* name : {"mechanisms.csv", "compare.csv"}) results.mark_if_partial(name, report.stop);
  return results.finish(report);
}

int run_compare(const Arguments& arguments) {
  if (!is_data_file(arguments)) return compare_deck(arguments);
  arguments.refuse({kSetOption, kClimateOption}, "a data table");
  const DataSet input = load_data(arguments, arguments.operands()[0], {{"n", "x", "y", "n1", "n2"}, true});
  if (!input.groups.empty()) return compare_groups(arguments, input, comparison_outputs());
  const Table& table = input.table;
  const Comparison comparison =
      compare(table, contenders_for(table, input.map), fit_options_of(arguments), threads_of(arguments));
  Report report = compare_report(
      "The textbook models beside " + std::filesystem::path(table.name).filename().string(), comparison);
  report.notes.push_back(fmt::format("The time is the column {}.", input.time_column));
  report.figures = fit_figures(arguments, comparison, "data");
  annotate(report, input);

  Results results = comparison_results(arguments);
  results.write("compare.csv", compare_csv(comparison));
  return results.finish(report);
}

}  // namespace

Command compare_command() {
  return {"compare",
          "[DECK|DATA]",
          "Show how a deck differs from the textbook models, or fit those to data",
          {{kMapOption,
            kResidualsOption,
            {"by", "COLUMN[,COLUMN]",
             "Compare each group of rows by itself. For a deck, the unit of time: step or cycle (default: "
             "cycle from 10 cycles on)",
             true},
            kMaxStepOption,
            kSeedOption,
            kThreadsOption},
           data_options(),
           deck_options(),
           output_options()},
          {"tercafs compare", "tercafs compare data/series/simulated-lv.csv --map x=prey --map y=predators"},
          run_compare};
}

}  // namespace tercafs::cli
