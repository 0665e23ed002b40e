#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "phases/overview/record.hpp"
#include "phases/run.hpp"
#include "phases/words.hpp"
#include "studies/chance/deck_ensemble.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostBandPanels = 12, kMostCyclesByStep = 12;

const Spread& spread_of(const Deck& deck, const DeckEnsemble& runs, std::size_t step, std::size_t species) {
  return runs.ensemble.at(
      step, species < deck.carnivores ? deck.classes.size() + species : species + deck.carnivores);
}

/// Wilson's (1927) score interval, which also holds where the event came in no run or in all.
std::string interval_of(double share, double runs) {
  constexpr double kZ = 1.959964;  // 95%
  const double pull = kZ * kZ / runs;
  const double centre = (share + pull / 2) / (1 + pull);
  const double half = std::sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
  return fmt::format("{} to {}", percent(share == 0 ? 0 : centre - half),
                     percent(share == 1 ? 1 : centre + half));
}

/// With enough digits to show its width.
std::string range_text(double low, double high) {
  const int digits = high > low ? std::max(3, 2 + static_cast<int>(std::log10(high / (high - low)))) : 15;
  const auto text = [&](double count) {
    if (digits == 3) return rough_count(count);
    const std::string shown = fmt::format("{:.{}g}", count, digits);
    return count < 1e12 ? head_count(*parse_number(shown)) : shown;
  };
  return fmt::format("{} to {}", text(low), text(high));
}

/// A long run is drawn at the end of each cycle only.
std::size_t steps_a_point(const Deck& deck, const DeckEnsemble& runs) {
  return runs.ensemble.rows() > kMostCyclesByStep * deck.i1 ? deck.i1 : 1;
}

Axis time_axis(const Deck& deck, std::size_t stride) {
  return {stride > 1 ? "end of cycle" : deck.cycles > 1 ? "step, over all cycles" : "step K"};
}

Panel band_panel(const DeckEnsemble& runs, const RunRecord& plain, std::size_t species) {
  const Deck& deck = plain.deck;
  const std::size_t stride = steps_a_point(deck, runs);
  Panel panel{.title = species_label(deck.species[species]),
              .x = time_axis(deck, stride),
              .y = {"adults"},
              .lines = {{.label = "median", .stroke = Stroke::solid},
                        {.label = "without chance", .ink = kBlack, .stroke = Stroke::dashed}},
              .bands = {{.label = "90% of runs"}, {}}};
  for (std::size_t step = stride - 1; step < runs.ensemble.rows(); step += stride) {
    const auto x = static_cast<double>(panel.lines[0].x.size() + 1);
    const auto& quantiles = spread_of(deck, runs, step, species).quantiles;
    for (Line& line : panel.lines) line.x.push_back(x);
    panel.lines[0].y.push_back(quantiles[2]);
    panel.lines[1].y.push_back(step < plain.tape.steps() ? plain.count(step, species, LifeStage::adult)
                                                         : kMissing);
    for (std::size_t i = 0; i < 2; ++i) {
      panel.bands[i].x.push_back(x);
      panel.bands[i].low.push_back(quantiles[i]);
      panel.bands[i].high.push_back(quantiles[4 - i]);
    }
  }
  // An explosion would flatten all that comes before it.
  const auto& high = panel.bands[0].high;
  panel.y.log = high[0] > 0 && largest_size(high) > 100 * high[0];
  if (panel.y.log) panel.y.label += " (log scale)";
  return panel;
}

Panel extinction_panel(const Deck& deck, const DeckEnsemble& runs) {
  const std::size_t stride = steps_a_point(deck, runs);
  Panel panel{.x = time_axis(deck, stride),
              .y = {.label = "runs with no adults left (%)", .from_zero = true}};
  for (std::size_t s = 0; s < deck.species.size(); ++s) {
    if (spread_of(deck, runs, 0, s).extinct == 1) continue;
    Line line{species_label(deck.species[s]), {}, {}, static_cast<int>(s)};
    for (std::size_t step = stride - 1; step < runs.ensemble.rows(); step += stride) {
      line.x.push_back(static_cast<double>(line.x.size() + 1));
      line.y.push_back(100 * spread_of(deck, runs, step, s).extinct);
    }
    if (line.y.back() > 0) panel.lines.push_back(std::move(line));
  }
  fade_minor_lines(panel);
  return panel;
}

}  // namespace

TextTable ensemble_table(const Deck& deck, const DeckEnsemble& runs) {
  const Ensemble& ensemble = runs.ensemble;
  TextTable table{fmt::format("Adults at the end of {}", counted(ensemble.runs, "run")),
                  {"species", "mean", "sd", "90% of runs", "dies out", "95% interval"}};
  for (std::size_t s = 0; s < deck.species.size() && ensemble.rows() > 0; ++s) {
    if (spread_of(deck, runs, 0, s).extinct == 1) continue;  // it was never there
    const Spread& last = spread_of(deck, runs, ensemble.rows() - 1, s);
    table.rows.push_back({species_label(deck.species[s]), rounded(last.mean),
                          std::isnan(last.sd) ? "" : rounded(last.sd),
                          range_text(last.quantiles[0], last.quantiles[4]), percent(last.extinct),
                          interval_of(last.extinct, static_cast<double>(ensemble.runs))});
  }
  return table;
}

std::vector<Figure> ensemble_figures(const Deck& deck, const DeckEnsemble& runs) {
  if (runs.ensemble.rows() == 0) return {};
  Common common(deck);
  common.deck.chance = false;
  run_phases(common);
  const RunRecord plain{.deck = deck, .tape = std::move(common.bande.tape)};

  Figure bands{
      .name = "bands",
      .title = fmt::format("{} with whole animals: {}", counted(runs.ensemble.runs, "run"), deck.heading()),
      .caption =
          "The pale band holds 90% of the runs at each step, and the darker one half of them. The dashed "
          "line is the run without chance.",
      .columns = deck.species.size() == 1 ? 1U : 2U,
      .panel_height = 170};
  for (std::size_t s = 0; s < deck.species.size() && bands.panels.size() < kMostBandPanels; ++s)
    if (spread_of(deck, runs, 0, s).extinct < 1) bands.panels.push_back(band_panel(runs, plain, s));
  if (deck.species.size() > kMostBandPanels)
    bands.caption += fmt::format(" It shows at most {} species; summary.csv has all.", kMostBandPanels);
  if (bands.panels.empty()) return {};

  std::vector figures{bands};
  if (Panel panel = extinction_panel(deck, runs); !panel.lines.empty())
    figures.push_back({.name = "extinction",
                       .title = "The chance of dying out",
                       .caption = "A species with no adults can come back only from that cycle's eggs or "
                                  "young. One that is not drawn lasted in every run.",
                       .panels = {std::move(panel)},
                       .panel_height = 240});
  return figures;
}

}  // namespace tercafs
