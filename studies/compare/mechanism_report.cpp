#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/compare/deck_clock.hpp"
#include "studies/compare/mechanism_runs.hpp"

namespace tercafs {
namespace {

constexpr int kHerbivoreInk = 0, kCarnivoreInk = 1;
/// Beyond this factor a population is exploding or dying away, and the ratio tells only how long the run was.
constexpr double kLargestRatio = 1e6;

/// Such as "93.3 times" or "-9.6%".
std::string change_text(double ratio) {
  if (std::isnan(ratio)) return "";
  if (std::isinf(ratio)) return "survive";
  if (ratio == 0) return "die out";
  if (ratio > kLargestRatio) return "over a million times";
  if (ratio < 1 / kLargestRatio) return "under a millionth";
  if (ratio >= 100) return fmt::format("{:.0f} times", ratio);
  if (ratio >= 2 || ratio < 0.01) return fmt::format("{:.3g} times", ratio);
  if (std::abs(ratio - 1) < 1e-9) return "no change";
  if (ratio > 1.1) return fmt::format("{:+.0f}%", 100 * (ratio - 1));
  return fmt::format("{:+.2g}%", 100 * (ratio - 1));
}

std::string remark_on(const MechanismStudy& study, const MechanismRun& run) {
  if (!run.was_on) return "already off in this deck";
  if (run.herbivores.size() > study.herbivores.size()) return "this run goes on where the full one stops";
  if (run.steps < study.herbivores.size())
    return fmt::format("this run stops ({}); compared up to step {}", status_word(run.status), run.steps);
  if (!study.by_means) return "";

  // A mean over the run hides an extinction.
  Strings lost;
  if (run.herbivores.back() == 0 && study.herbivores.back() > 0) lost.emplace_back("herbivores");
  if (run.carnivores.back() == 0 && study.carnivores.back() > 0) lost.emplace_back("carnivores");
  return lost.empty() ? "" : fmt::format("the {} die out", join(lost, " and "));
}

std::string bar_label(const MechanismStudy& study, const MechanismRun& run) {
  const std::string remark = !run.was_on ? " (already off)"
                             : run.steps < study.herbivores.size()
                                 ? fmt::format(" (stops after step {})", run.steps)
                                 : "";
  return fmt::format("without {}{}", run.mechanism.label, remark);
}

std::string_view measure_of(const MechanismStudy& study) {
  return study.by_means ? "on average over the run" : "at the end of the run";
}

Figure ratio_figure(const MechanismStudy& study) {
  // A population that dies out, or explodes, gets a bar to the edge.
  Panel panel{.x = {.label = fmt::format("adults without the mechanism, as a multiple of the full run's, {}",
                                         measure_of(study)),
                    .log = true}};
  double least = 1;
  double most = 1;
  for (std::size_t row = 0; row < study.runs.size(); ++row) {
    const MechanismRun& run = study.runs[study.runs.size() - 1 - row];
    panel.y.categories.push_back(bar_label(study, run));
    const auto add_bar = [&](const char* name, double bottom, int ink) {
      const double ratio = std::clamp(study.ratio(run, name), 1 / kLargestRatio, kLargestRatio);
      if (std::isnan(ratio)) return;
      panel.boxes.push_back({name, std::min(ratio, 1.0), bottom, std::max(ratio, 1.0), bottom + 0.33, ink});
      least = std::min(least, ratio);
      most = std::max(most, ratio);
    };
    add_bar("herbivores", static_cast<double>(row), kHerbivoreInk);
    add_bar("carnivores", static_cast<double>(row) - 0.33, kCarnivoreInk);
  }
  panel.x.low = std::max(least / 1.5, 1 / kLargestRatio);
  panel.x.high = std::min(most * 1.5, kLargestRatio);
  panel.lines = {{"", {1, 1}, {-0.5, static_cast<double>(study.runs.size()) - 0.5}, kBlack, Stroke::thin}};
  return {.name = "mechanisms",
          .title = "What each mechanism does",
          .caption =
              "Each pair of bars is a run with one mechanism switched off. A bar to the right of 1 means "
              "that the mechanism holds those animals down. The textbook models have none of the six.",
          .panels = {panel},
          .panel_height = 250};
}

Figure runs_figure(const MechanismStudy& study, const DeckClock& clock) {
  Figure figure{.name = "mechanism-runs",
                .title = "The run without each mechanism, beside the full run",
                .caption =
                    "Adults over all zones, on one logarithmic scale. Where a coloured line lies on a "
                    "black one, the mechanism hardly matters.",
                .columns = 3,
                .panel_height = 170};
  double least = kInfinity;
  double most = 0;
  for (const MechanismRun& run : study.runs) {
    if (!run.was_on) continue;
    figure.panels.push_back({.title = fmt::format("without {}", run.mechanism.label),
                             .x = {clock.unit()},
                             .lines = {clock.line("herbivores", run.herbivores, kHerbivoreInk, Stroke::solid),
                                       clock.line("carnivores", run.carnivores, kCarnivoreInk, Stroke::solid),
                                       clock.line("full run", study.herbivores, kBlack, Stroke::dashed),
                                       clock.line("", study.carnivores, kBlack, Stroke::dashed)}});
    for (const Line& line : figure.panels.back().lines) {
      for (const double count : line.y) {
        if (count > 0) least = std::min(least, count);
        most = std::max(most, count);
      }
    }
  }

  // One run that explodes or dies away must not flatten all the others.
  std::vector<double> full = study.herbivores;
  full.insert(full.end(), study.carnivores.begin(), study.carnivores.end());
  std::erase(full, 0.0);
  if (full.empty()) return {};
  const Axis counts{.label = "adults",
                    .log = true,
                    .low = std::max(least, std::ranges::min(full) / 1e3) / 1.5,
                    .high = std::min(most, std::ranges::max(full) * 1e3) * 1.5};
  for (Panel& panel : figure.panels) panel.y = counts;
  return figure;
}

}  // namespace

std::string mechanisms_finding(const MechanismStudy& study) {
  if (study.herbivores.empty()) return "The run stops at its first step, so there is nothing to compare.";
  if (!study.runs[0].was_on) return "This deck has all six mechanisms switched off.";
  const double strongest = study.strength(study.runs[0]);
  if (strongest < 1.001)
    return "No one mechanism moves the herbivores or the carnivores of this run by as much as 0.1%.";

  // The leaders have at least a quarter of the strongest effect, on a logarithmic scale.
  const double bar = std::pow(std::min(strongest, 1e3), 0.25);
  Strings leaders;
  double rest = 0;
  for (const MechanismRun& run : study.runs) {
    if (study.strength(run) >= bar)
      leaders.emplace_back(run.mechanism.label);
    else if (run.was_on)
      rest = std::max(rest, study.strength(run));
  }
  const std::string last = leaders.back();
  leaders.pop_back();
  std::string text = "Of the six mechanisms that the textbook models lack, the strongest here " +
                     (leaders.empty() ? "is " : "are " + join(leaders) + " and ") + last + ".";
  if (rest >= 2)
    return text + fmt::format(" No other moves a total by a factor of more than {:.0f}.", std::ceil(rest));
  if (rest > 0)
    text += fmt::format(" No other moves the herbivores or the carnivores by more than {:.0f}%.",
                        std::max(1.0, std::ceil(100 * (rest - 1))));
  return text;
}

TextTable mechanisms_table(const MechanismStudy& study) {
  TextTable table{fmt::format("What each mechanism does: the change in adults {}", measure_of(study)),
                  {"without", "card", "herbivores", "carnivores", ""}};
  for (const MechanismRun& run : study.runs) {
    const auto change = [&](const char* name) {
      return run.was_on ? change_text(study.ratio(run, name)) : "";
    };
    table.rows.push_back({std::string(run.mechanism.label), fmt::format("{}=NO", run.mechanism.card),
                          change("herbivores"), change("carnivores"), remark_on(study, run)});
  }
  return table;
}

std::vector<Figure> mechanism_figures(const MechanismStudy& study, bool by_cycle) {
  Figure runs = runs_figure(study, {.steps_a_cycle = study.steps_a_cycle, .by_cycle = by_cycle});
  if (runs.panels.empty()) return {};
  return {ratio_figure(study), std::move(runs)};
}

}  // namespace tercafs
