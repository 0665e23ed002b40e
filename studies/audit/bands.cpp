#include "studies/audit/bands.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tercafs {
namespace {

constexpr std::size_t kMostBandSteps = 300, kMostBandZones = 6, kMostBandClasses = 16;
constexpr std::size_t kMostKeptCounts = 20'000'000, kFewestKeptRuns = 200;
constexpr std::array kBandLevels{0.05, 0.25, 0.5, 0.75, 0.95};

/// A long tape is read at the ends of cycles, since any other stride would beat against the seasons.
std::vector<std::size_t> steps_kept(const Tape& tape) {
  const std::size_t cycles = tape.steps() / tape.i1;
  const auto stride_for = [](std::size_t count) { return (count - 1) / kMostBandSteps + 1; };
  const bool by_cycle = tape.steps() > kMostBandSteps && cycles >= 10;
  const std::size_t stride = by_cycle ? tape.i1 * stride_for(cycles) : stride_for(tape.steps());

  std::vector<std::size_t> steps{0};
  for (std::size_t end = std::max<std::size_t>(stride, 2); end < tape.steps(); end += stride)
    steps.push_back(end - 1);
  steps.push_back(tape.steps() - 1);
  return steps;
}

double count_in(const Tape& tape, const CountBand& band, std::size_t step) {
  if (!band.zone) return tape.adults(step, band.population);
  const auto at = [&](Stage stage) { return tape.at(step, *band.zone, stage, band.population); };
  return at(band.stage) + (band.stage == Stage::egg_open ? at(Stage::egg_burrow) : 0);
}

double quantile_of_sorted(const std::vector<double>& values, double level) {
  const double place = level * static_cast<double>(values.size() - 1);
  const auto below = static_cast<std::size_t>(place);
  return std::lerp(values[below], values[std::min(below + 1, values.size() - 1)], place - std::floor(place));
}

const char* stage_word(Stage stage, bool plural) {
  if (stage == Stage::young) return "young";
  if (stage == Stage::adult) return plural ? "adults" : "adult";
  return plural ? "eggs" : "egg";
}

Panel band_panel(const Deck& deck, const CountBands& bands, const CountBand& band, bool with_key) {
  const auto& [q05, q25, median, q75, q95] = band.quantiles;
  const double least = std::min(std::ranges::min(q05), std::ranges::min(band.own));
  const bool log = least >= 1 && std::ranges::max(q95) > 20 * least;
  Panel panel{.title = fmt::format("{} {}", deck.classes[band.population].name, stage_word(band.stage, true)),
              .x = {.label = deck.cycles > 1 ? "step, across cycles" : "step K"},
              .y = {.label = log ? "count, log scale" : "count", .log = log, .from_zero = !log}};

  std::vector<double> x;
  for (const std::size_t step : bands.steps) x.push_back(static_cast<double>(step + 1));
  const auto key = [&](const char* label) { return with_key ? label : ""; };
  panel.bands = {{.label = key("90%"), .x = x, .low = q05, .high = q95, .ink = kGrey},
                 {.label = key("50%"), .x = x, .low = q25, .high = q75, .ink = 0}};
  panel.lines = {{.label = key("median"), .x = x, .y = median, .ink = 0, .stroke = Stroke::solid},
                 {.label = key("deck"), .x = x, .y = band.own, .ink = 1, .stroke = Stroke::dashed}};
  return panel;
}

}  // namespace

BandCollector::BandCollector(const Tape& own) : layout_{.steps = steps_kept(own)} {
  for (std::size_t c = 0; c < own.classes.size(); ++c) layout_.bands.push_back({.population = c});

  const bool shows_broods = layout_.steps[1] + 1 < own.i1;
  for (std::size_t zone = 0; zone < std::min(own.zones.size(), kMostBandZones); ++zone)
    for (std::size_t c = 0; c < own.classes.size(); ++c)
      for (const Stage stage : {Stage::adult, Stage::egg_open, Stage::young})
        if (stage == Stage::adult || shows_broods)
          layout_.bands.push_back({.zone = zone, .stage = stage, .population = c});

  for (CountBand& band : layout_.bands)
    for (const std::size_t step : layout_.steps) band.own.push_back(count_in(own, band, step));
}

std::vector<double> BandCollector::counts_of(const Tape& tape) const {
  std::vector<double> counts;
  counts.reserve(layout_.bands.size() * layout_.steps.size());
  for (const CountBand& band : layout_.bands)
    for (const std::size_t step : layout_.steps) counts.push_back(count_in(tape, band, step));
  return counts;
}

void BandCollector::add(std::vector<double> counts) {
  if (runs_.size() < std::max(kFewestKeptRuns, kMostKeptCounts / counts.size()))
    runs_.push_back(std::move(counts));
}

CountBands BandCollector::result() const {
  if (runs_.empty()) return {};
  CountBands result = layout_;
  result.runs = runs_.size();

  std::vector<double> values(runs_.size());
  for (std::size_t i = 0; i < runs_[0].size(); ++i) {
    for (std::size_t run = 0; run < runs_.size(); ++run) values[run] = runs_[run][i];
    std::ranges::sort(values);
    CountBand& band = result.bands[i / result.steps.size()];
    for (std::size_t q = 0; q < kBandLevels.size(); ++q)
      band.quantiles[q].push_back(quantile_of_sorted(values, kBandLevels[q]));
  }
  return result;
}

DataFrame bands_frame(const Deck& deck, const CountBands& bands) {
  DataFrame frame({"cycle", "k", "zone", "stage", "population", "deck", "q05", "q25", "q50", "q75", "q95"});
  for (std::size_t i = 0; i < bands.steps.size(); ++i) {
    const std::size_t cycle = bands.steps[i] / deck.i1 + 1;
    const std::size_t k = bands.steps[i] % deck.i1 + 1;
    for (const CountBand& band : bands.bands) {
      frame.number(static_cast<double>(cycle)).number(static_cast<double>(k));
      frame.text(band.zone ? lower(deck.zones[*band.zone].name) : "(all)")
          .text(stage_word(band.stage, false));
      frame.text(deck.classes[band.population].name).number(band.own[i]);
      for (const auto& quantile : band.quantiles) frame.number(quantile[i]);
      frame.end_row();
    }
  }
  return frame;
}

std::vector<Figure> band_figures(const Deck& deck, const CountBands& bands, std::size_t runs_tried) {
  const std::string caption = fmt::format(
      "At each step the bands hold the middle 50% and 90% of the finished runs, and the dashed line is the "
      "deck's own run. Each panel has its own scale.{}",
      deck.classes.size() > kMostBandClasses
          ? fmt::format(" The first {} classes are drawn.", kMostBandClasses)
          : "");

  std::vector<Figure> figures;
  for (const CountBand& band : bands.bands) {
    if (band.population >= kMostBandClasses) continue;
    const std::size_t place = band.zone ? *band.zone + 1 : 0;
    if (place == figures.size()) {
      const std::string what =
          band.zone ? fmt::format("The {} zone", lower(deck.zones[*band.zone].name)) : "Adults in all zones";
      figures.push_back({.name = band_figure_names()[place],
                         .title = fmt::format("{}, in {} finished runs of {}", what, bands.runs, runs_tried),
                         .caption = caption,
                         .columns = 2,
                         .panel_height = band.zone ? 110.0 : 150.0});
    }
    Figure& figure = figures.back();
    if (band.stage != Stage::adult) figure.columns = 3;
    figure.panels.push_back(band_panel(deck, bands, band, figure.panels.empty()));
  }
  return figures;
}

Strings band_figure_names() {
  Strings names{"bands"};
  for (std::size_t zone = 1; zone <= kMostBandZones; ++zone) names.push_back(fmt::format("bands{}", zone));
  return names;
}

}  // namespace tercafs
