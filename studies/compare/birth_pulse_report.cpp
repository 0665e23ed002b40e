#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/compare/birth_pulse.hpp"
#include "studies/compare/deck_clock.hpp"

namespace tercafs {
namespace {

/// Two curves have parted when one is this many times the other.
constexpr double kParted = 2;

struct PulsePair {
  const char* name;
  const std::vector<double>& tercafs;
  const PulseSeries& pulse;

  /// How far the pulse model is from the deck's run, as a factor of 1 or more.
  [[nodiscard]] double gap(std::size_t step) const {
    if (step >= pulse.curve.size()) return kInfinity;
    const double ours = tercafs[step];
    const double theirs = pulse.curve[step];
    return ours == theirs ? 1 : std::max(ours, theirs) / std::min(ours, theirs);
  }
};

std::string pulse_finding(std::span<const PulsePair> pairs, std::size_t steps_a_cycle) {
  constexpr std::string_view kSubject = "Lotka-Volterra with a birth pulse, given the deck's starting rates,";
  double widest = 0;
  for (std::size_t step = 0; step < pairs[0].tercafs.size(); ++step) {
    for (const PulsePair& pair : pairs) {
      if (pair.gap(step) > kParted)
        return fmt::format(
            "{} parts from the run in cycle {}, where its {} are off by a factor of more than {}.", kSubject,
            step / steps_a_cycle + 1, pair.name, kParted);
      if (pair.tercafs[step] > 0)
        widest = std::max(widest, std::abs(pair.pulse.curve[step] / pair.tercafs[step] - 1));
    }
  }
  return fmt::format("{} stays within {:.0f}% of the run with nothing fitted.", kSubject,
                     std::max(1.0, std::ceil(100 * widest)));
}

TextTable pulse_rates(const BirthPulse& pulse) {
  const auto row = [](const char* name, double value, const char* meaning) {
    return Strings{name, fmt::format("{:.4g}", value), meaning};
  };
  return {"Lotka-Volterra with a birth pulse: rates derived from the deck",
          {"rate", "value", "meaning"},
          {row("a", pulse.a, "young a herbivore, at each pulse"),
           row("b", pulse.b, "herbivores met in a step, for each pair"),
           row("c", pulse.c, "deaths a carnivore, in a step"),
           row("d", pulse.d, "young a carnivore, for each herbivore"),
           row("m", pulse.m, "other deaths a herbivore, in a step")}};
}

Strings pulse_ending(const PulsePair& pair) {
  const std::size_t last = pair.tercafs.size() - 1;
  const PulseSeries& pulse = pair.pulse;
  return {pair.name, rounded(pair.tercafs[last]),
          last < pulse.curve.size() ? rounded(pulse.curve[last]) : "unbounded",
          last < pulse.low.size()
              ? fmt::format("{} to {}", rounded(pulse.low[last]), rounded(pulse.high[last]))
              : "unbounded"};
}

Panel pulse_panel(const PulsePair& pair, const DeckClock& clock) {
  const Line run = clock.line("Tercafs", pair.tercafs, kBlack, Stroke::dashed);
  const Line curve = clock.line("birth pulse", pair.pulse.curve, 0, Stroke::solid);
  const Line low = clock.line("", pair.pulse.low, 0, Stroke::solid);
  const Line high = clock.line("", pair.pulse.high, 0, Stroke::solid);
  Panel panel{.x = {clock.unit()},
              .y = {pair.name},
              .lines = {curve, run},
              .bands = {{"90% of its stochastic runs", low.x, low.y, high.y, 5}}};

  // A pulse model that explodes or crashes must not flatten the run.
  std::vector<double> drawn = curve.y;
  for (const Line* line : {&run, &low, &high}) drawn.insert(drawn.end(), line->y.begin(), line->y.end());
  const auto [fewest, most] = std::ranges::minmax(run.y);
  const auto [lowest, highest] = std::ranges::minmax(drawn);
  panel.y.log = fewest > 0 && (highest > 5 * most || most > 30 * fewest);
  const double reach = panel.y.log ? 100 : 5;
  if (most > 0 && highest > reach * most) panel.y.high = reach * most;
  if (panel.y.log && lowest < fewest / reach) panel.y.low = fewest / reach;
  return panel;
}

}  // namespace

Report birth_pulse_report(const BirthPulse& pulse, const std::vector<double>& herbivores,
                          const std::vector<double>& carnivores, bool by_cycle, std::uint64_t seed) {
  const PulseRun run = run_birth_pulse(pulse, herbivores.size(), seed);
  std::vector<PulsePair> pairs{{"herbivores", herbivores, run.herbivores}};
  if (pulse.y > 0) pairs.push_back({"carnivores", carnivores, run.carnivores});

  TextTable endings{"Adults at the end of the run",
                    {"", "Tercafs", "birth pulse", "90% of its stochastic runs"}};
  Figure figure{
      .name = "birth-pulse",
      .title = "Lotka-Volterra with a birth pulse, with nothing fitted",
      .caption = fmt::format(
          "The textbook model keeps the rates that the deck's animals have at the start, while in "
          "Tercafs's they change with the counts. The band holds 90% of {} runs in which each animal "
          "is born and dies by chance. With large counts it is too thin to see.",
          kPulseRuns),
      .columns = pairs.size(),
      .panel_height = 240};
  for (const PulsePair& pair : pairs) {
    endings.rows.push_back(pulse_ending(pair));
    figure.panels.push_back(pulse_panel(pair, {.steps_a_cycle = pulse.i1, .by_cycle = by_cycle}));
  }

  Report report{.results = {pulse_rates(pulse), endings},
                .notes = {pulse_finding(pairs, pulse.i1)},
                .figures = {figure}};
  report.opening = report.notes[0];
  if (pulse.a_at_best > 1.01 * pulse.a)
    report.notes.push_back(fmt::format(
        "The pulse's a allows for unmated females and lost eggs at the starting counts. If every female bred "
        "and every egg hatched, it would be {:.4g} and not {:.4g}.",
        pulse.a_at_best, pulse.a));
  return report;
}

}  // namespace tercafs
