#include "studies/compare/whole_animals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "phases/overview/record.hpp"
#include "phases/words.hpp"
#include "studies/compare/deck_clock.hpp"

namespace tercafs {
namespace {

/// The ends of the range that holds 90% of the runs, at each step.
struct Ranges {
  std::vector<double> low{}, high{};

  /// As a share of its middle, so that models of different means can be compared.
  [[nodiscard]] double half_width(std::size_t step) const {
    return step < low.size() && high[step] > 0 ? (high[step] - low[step]) / (high[step] + low[step])
                                               : kMissing;
  }
};

struct Rivals {
  const char* name;
  Ranges tercafs, textbook;
};

Ranges ranges_of(const DeckEnsemble& runs, std::size_t column) {
  return {.low = runs.ensemble.series(column, [](const Spread& spread) { return spread.quantiles.front(); }),
          .high = runs.ensemble.series(column, [](const Spread& spread) { return spread.quantiles.back(); })};
}

/// So that a comparison which nobody asked to be random takes a few seconds more at most.
std::size_t affordable_runs(const Deck& deck, std::size_t wanted) {
  constexpr double kMostDraws = 2e7;
  const double draws =
      static_cast<double>(deck.cycles * deck.i1) *
      static_cast<double>(deck.zones.size() * deck.classes.size() * (deck.carnivore_classes() + 1));
  return deck.chance ? wanted
                     : static_cast<std::size_t>(std::min(kMostDraws / draws, static_cast<double>(wanted)));
}

Band band_around_middle(std::string label, const Ranges& ranges, const DeckClock& clock, int ink) {
  std::vector<double> widths;
  for (std::size_t step = 0; step < ranges.low.size(); ++step)
    widths.push_back(100 * ranges.half_width(step));
  const Line line = clock.line("", widths, ink, Stroke::solid);
  Band band{std::move(label), line.x, line.y, line.y, ink};
  for (double& low : band.low) low = -low;
  return band;
}

/// From the first cycle of the run without chance.
std::string reason_for_width(Deck deck) {
  deck.chance = false;
  deck.cycles = 1;
  Common common(deck);
  const RunRecord record = record_run(common);
  double mothers = 0;
  double recruits = 0;
  bool raided = false;
  for (std::size_t s = deck.carnivores; s < deck.species.size() && record.whole_cycles() > 0; ++s) {
    if (const double own = mothers_in(record, 0, s); !std::isnan(own)) mothers += own;
    const Budget budget(record.flows, s, deck.carnivores);
    recruits += budget.of(LifeStage::adult, Cause::matured);
    raided = raided || budget.of(LifeStage::egg, Cause::eaten) > 0;
  }
  if (recruits <= mothers) return "";
  return fmt::format(
      " Its {} new herbivores come from about {} mothers, so luck strikes {} at a time{}. The textbook draws "
      "each birth by itself.",
      rough_count(recruits), rough_count(mothers), rough_count(recruits / mothers),
      raided ? ", and eggs are lost by the clutch" : "");
}

std::string width_finding(const Deck& deck, const Rivals& herbivores) {
  constexpr double kAlike = 1.25;  // widths from some hundred runs are uncertain by a tenth
  const double ours = herbivores.tercafs.half_width(deck.i1 - 1);
  const double theirs = herbivores.textbook.half_width(deck.i1 - 1);
  if (!(ours > 0 && theirs > 0)) return "";
  const std::string lead = "With whole animals, the herbivores' band after one cycle is";
  if (ours < kAlike * theirs && theirs < kAlike * ours)
    return lead + " about as wide as in stochastic Lotka-Volterra.";
  return fmt::format("{} {} times as wide in Tercafs's model as in stochastic Lotka-Volterra.{}", lead,
                     rough_count(*parse_number(fmt::format("{:.2g}", ours / theirs))),
                     ours > theirs ? reason_for_width(deck) : "");
}

Strings width_row(const Rivals& rivals, std::size_t cycle, std::size_t i1) {
  const double ours = rivals.tercafs.half_width(cycle * i1 - 1);
  const double theirs = rivals.textbook.half_width(cycle * i1 - 1);
  const auto cell = [](double width) { return std::isnan(width) ? "" : "±" + percent(width); };
  return {rivals.name, fmt::to_string(cycle), cell(ours), cell(theirs),
          theirs > 0 && !std::isnan(ours) ? fmt::format("{:.3g}", ours / theirs) : ""};
}

}  // namespace

Report whole_animals_report(const Deck& deck, const BirthPulse& pulse, bool by_cycle,
                            EnsembleOptions options) {
  constexpr std::size_t kFewestRuns = 40;  // two lie beyond each end of the band
  Report report;
  options.runs = affordable_runs(deck, options.runs);
  if (options.runs < kFewestRuns) {
    report.notes = {
        "This deck is slow to run with whole animals, so their bands are left out. CHANCE=YES adds them."};
    return report;
  }
  const DeckEnsemble runs = run_deck_ensemble(deck, options);
  const std::size_t cycles = runs.ensemble.rows() / deck.i1;
  if (cycles == 0 || runs.ensemble.runs < kFewestRuns) {
    report.notes = {"The runs with whole animals stop early, so their bands are left out."};
    return report;
  }

  const PulseRun textbook = run_birth_pulse(pulse, runs.ensemble.rows(), options.seed);
  std::vector<Rivals> all{{"herbivores",
                           ranges_of(runs, runs.herbivores_column()),
                           {textbook.herbivores.low, textbook.herbivores.high}}};
  if (std::round(pulse.y) > 0 && runs.ensemble.at(0, runs.carnivores_column()).mean > 0)
    all.push_back({"carnivores",
                   ranges_of(runs, runs.carnivores_column()),
                   {textbook.carnivores.low, textbook.carnivores.high}});

  TextTable table{"How far chance moves the adults: the band that holds 90% of the runs",
                  {"", "after cycle", "Tercafs", "Lotka-Volterra", "times as wide"}};
  Figure figure{
      .name = "chance",
      .title = "Chance in Tercafs's model, and in Lotka-Volterra with a birth pulse",
      .caption = fmt::format(
          "Each band holds 90% of the runs, and is drawn around its own middle. Tercafs's model ran {} "
          "times with whole animals, and Lotka-Volterra {} times.",
          runs.ensemble.runs, kPulseRuns),
      .columns = all.size(),
      .panel_height = 240};
  const DeckClock clock{.steps_a_cycle = deck.i1, .by_cycle = by_cycle};
  for (const Rivals& rivals : all) {
    table.rows.push_back(width_row(rivals, 1, deck.i1));
    if (cycles > 1) table.rows.push_back(width_row(rivals, cycles, deck.i1));
    figure.panels.push_back({.title = rivals.name,
                             .x = {clock.unit()},
                             .y = {"from the middle (%)"},
                             .bands = {band_around_middle("Tercafs", rivals.tercafs, clock, 1),
                                       band_around_middle("Lotka-Volterra", rivals.textbook, clock, 0)}});
  }
  report.results = {table};
  report.figures = {figure};
  report.opening = width_finding(deck, all[0]);
  if (!report.opening.empty()) report.notes = {report.opening};
  return report;
}

}  // namespace tercafs
