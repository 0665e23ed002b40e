#include "studies/compare/mechanism_runs.hpp"

#include <algorithm>
#include <cmath>

#include "common/parallel.hpp"

namespace tercafs {
namespace {

Outcome run_with_series(const Deck& deck) {
  Outcome outcome;
  deck_subject(deck)->runner({}, true)->run({}, 0, {&outcome, 1});
  return outcome;
}

Contrast contrast_over(std::size_t steps, const std::vector<double>& full,
                       const std::vector<double>& without) {
  if (steps == 0) return {};
  Contrast contrast{
      .full = full[steps - 1], .without = without[steps - 1], .mean_full = 0, .mean_without = 0};
  for (std::size_t step = 0; step < steps; ++step) {
    contrast.mean_full += full[step] / static_cast<double>(steps);
    contrast.mean_without += without[step] / static_cast<double>(steps);
  }
  return contrast;
}

/// The totals come after the species, one of which a deck may have given the same name.
std::size_t place_of_total(const Strings& series, std::string_view name) {
  return static_cast<std::size_t>(series.rend() - std::find(series.rbegin(), series.rend(), name)) - 1;
}

}  // namespace

double MechanismStudy::ratio(const MechanismRun& run, std::string_view name) const {
  const Contrast& contrast = run.contrasts[place_of_total(series, name)];
  return by_means ? contrast.mean_without / contrast.mean_full : contrast.without / contrast.full;
}

double MechanismStudy::strength(const MechanismRun& run) const {
  double factor = 1;
  for (const char* name : {"herbivores", "carnivores"})
    if (const double change = ratio(run, name); !std::isnan(change))
      factor = std::max({factor, change, 1 / change});
  return factor;
}

MechanismStudy study_mechanisms(const Deck& deck, std::size_t threads) {
  const Outcome full = run_with_series(deck);
  MechanismStudy study{.series = deck_subject(deck)->series(), .steps_a_cycle = deck.i1};
  const std::size_t herbivores = place_of_total(study.series, "herbivores");
  const std::size_t carnivores = place_of_total(study.series, "carnivores");
  study.herbivores = full.series[herbivores];
  study.carnivores = full.series[carnivores];
  study.by_means = full.times.size() >= 10 * deck.i1;

  study.runs.resize(kMechanisms.size());
  const auto work = [&](std::size_t m, std::size_t) {
    Deck reduced = deck;
    kMechanisms[m].switch_off(reduced);
    const Outcome without = run_with_series(reduced);
    MechanismRun& run = study.runs[m] = {.mechanism = kMechanisms[m],
                                         .was_on = kMechanisms[m].is_on(deck),
                                         .status = without.status,
                                         .steps = std::min(full.times.size(), without.times.size()),
                                         .herbivores = without.series[herbivores],
                                         .carnivores = without.series[carnivores]};
    for (std::size_t s = 0; s < study.series.size(); ++s)
      run.contrasts.push_back(contrast_over(run.steps, full.series[s], without.series[s]));
  };
  run_in_order(kMechanisms.size(), threads, work, [](std::size_t, std::size_t) { return true; });

  std::ranges::stable_sort(study.runs, std::greater{},
                           [&](const MechanismRun& run) { return run.was_on ? study.strength(run) : 0; });
  return study;
}

DataFrame mechanisms_frame(const MechanismStudy& study) {
  DataFrame frame({"mechanism", "series", "full", "without", "ratio", "mean_full", "mean_without",
                   "mean_ratio", "step", "status"});
  for (const MechanismRun& run : study.runs) {
    for (std::size_t s = 0; s < study.series.size(); ++s) {
      const Contrast& each = run.contrasts[s];
      frame.text(run.mechanism.card).text(study.series[s]);
      frame.numbers(std::array{each.full, each.without, each.without / each.full, each.mean_full,
                               each.mean_without, each.mean_without / each.mean_full,
                               static_cast<double>(run.steps)});
      frame.text(run.was_on ? status_word(run.status) : "off").end_row();
    }
  }
  return frame;
}

}  // namespace tercafs
