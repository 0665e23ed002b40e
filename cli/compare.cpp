#include <fmt/format.h>
#include <algorithm>

#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/fit_input.hpp"
#include "cli/results.hpp"
#include "common/deck/reader.hpp"
#include "phases/run.hpp"
#include "phases/run_report.hpp"
#include "studies/compare/deck_comparison.hpp"

namespace tercafs::cli {
namespace {

/// A file of unclear name is a deck if it reads as one, or if it does not read as a table either.
bool is_data_file(const Arguments& arguments) {
  if (arguments.operands().empty()) return false;
  const std::string& path = arguments.operands()[0];
  const std::string extension = lower(std::filesystem::path(path).extension().string());
  if (path == "1970" || extension == ".deck") return false;
  const auto reads = [](const auto& read) {
    try {
      return read();
    } catch (const InputError&) {
      return false;
    }
  };
  if (reads([&] { return !read_deck(path).deck.origins.empty(); })) return false;
  return extension == ".csv" || extension == ".tsv" || arguments.has("map") ||
         reads([&] { return read_table(path, DecimalMark::comma).lines.size() > 2; });
}

int publish_comparison(const Arguments& arguments, const Comparison& comparison, Report& report,
                       const std::string& source_label) {
  Results results(arguments, {"one-species", "two-species", "response", "compare.csv"});
  results.write("compare.csv", compare_csv(comparison));
  results.mark_if_partial("compare.csv", report.stop);
  if (results.wants_plots() && !comparison.standings.empty()) {
    const auto figures = compare_figures(comparison, source_label, seed_of(arguments), threads_of(arguments));
    report.figures.insert(report.figures.begin(), figures.begin(), figures.end());
  }
  return results.finish(report);
}

int compare_deck(const Arguments& arguments) {
  Common common(load_deck(arguments));
  const Deck& deck = common.deck;
  common.bande.wanted = false;
  run_phases(common);
  const bool by_cycle = arguments.text("by", common.clock.cycle >= 10 ? "cycle" : "step") == "cycle";
  const Table table = deck_table(deck, by_cycle);

  const std::string title = "The textbook models beside " + deck.heading();
  Report report{title};
  Comparison comparison;
  if (!common.clock.stop || table.lines.size() >= 4) {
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
    comparison = compare(table, contenders, options, threads_of(arguments));
    report = compare_report(title, comparison);
    if (deck.carnivores > 0) {
      report.notes.push_back(
          fmt::format("lv-encounter takes b = {} a step from the encounter integral, starts where the deck "
                      "does, and fits a, c and d.",
                      rounded(encounter_rate(deck))));
      report.figures = {functional_response(deck, table)};
    }
  }
  report.stop = common.clock.stop;
  report.inputs.push_back(input_table(deck));
  return publish_comparison(arguments, comparison, report, "Tercafs");
}

int run_compare(const Arguments& arguments) {
  if (!is_data_file(arguments)) return compare_deck(arguments);
  arguments.refuse({kSetOption, kClimateOption, {"by"}}, "a data table");
  const Table table = load_table(arguments, arguments.operands()[0]);
  warn(table.warnings);
  const Comparison comparison = compare(table, contenders_for(table, column_map_of(arguments)),
                                        fit_options_of(arguments), threads_of(arguments));
  Report report = compare_report(
      "The textbook models beside " + std::filesystem::path(table.name).filename().string(), comparison);
  report.notes.push_back(fmt::format("The time is the column {}.",
                                     table.columns[find_time_column(table, column_map_of(arguments))].name));
  return publish_comparison(arguments, comparison, report, "data");
}

}  // namespace

Command compare_command() {
  return {"compare",
          "[DECK|DATA]",
          "Fit the textbook models to a Tercafs run or to data, and rank them",
          {{kMapOption,
            kResidualsOption,
            {"by", "step|cycle", "A deck's unit of time (default: cycle from 10 cycles on)"},
            kSeedOption,
            kThreadsOption},
           deck_options(),
           output_options()},
          {"tercafs compare", "tercafs compare data/series/simulated-lv.csv --map x=prey --map y=predators"},
          run_compare};
}

}  // namespace tercafs::cli
