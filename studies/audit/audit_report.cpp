#include <fmt/format.h>
#include <algorithm>

#include "common/range.hpp"
#include "phases/reconstruction.hpp"
#include "phases/run_report.hpp"
#include "studies/audit/audit.hpp"

namespace tercafs {
namespace {

const char* kind_of(const Finding& finding) {
  return finding.is_reading ? "reading" : finding.is_assumed ? "assumed" : "Table 1";
}

std::string effect_text(const Finding::Trial& trial) {
  if (trial.value.empty()) return "";
  return trial.status == StopReason::none ? fmt::format("{:+.1f}%", 100 * trial.effect)
                                          : std::string(status_word(trial.status));
}

Figure tornado(const Audit& result, bool readings) {
  std::vector<const Finding*> shown;
  for (const Finding& finding : result.findings)
    if (finding.is_reading == readings && shown.size() < 20) shown.insert(shown.begin(), &finding);
  Panel panel{.x = {.label = "largest change in a final count (% of its species)", .from_zero = true}};
  for (const Finding* finding : shown) {
    const auto y = static_cast<double>(panel.y.categories.size());
    panel.y.categories.push_back(readings ? fmt::format("{}={}", finding->name, finding->trials[1].value)
                                          : finding->name + (finding->is_assumed ? " (assumed)" : ""));
    const double lowered = 100 * finding->trials[0].effect;
    const double raised = 100 * finding->trials[1].effect;
    const double middle = lowered * raised > 0 ? 0 : 0.35;  // bars on one side share the row
    if (!readings) panel.boxes.push_back({"10% lower", 0, y - middle, lowered, y + 0.35, 0});
    panel.boxes.push_back({readings ? "" : "10% higher", 0, y - 0.35, raised, y + middle, 4});
  }
  panel.lines = {{"", {0, 0}, {-0.5, static_cast<double>(shown.size()) - 0.5}, kBlack, Stroke::thin}};
  return {readings ? "readings" : "tornado",
          readings ? "The other reading of the paper" : "The inputs that matter most",
          "One change at a time. A move that stops the run has no bar.",
          {panel},
          1,
          960,
          24 * static_cast<double>(shown.size())};
}

}  // namespace

DataFrame audit_frame(const Audit& result) {
  DataFrame frame({"rank", "name", "kind", "value", "effect", "population", "low", "low_status", "low_effect",
                   "high", "high_status", "high_effect"});
  double rank = 0;
  for (const Finding& finding : result.findings) {
    frame.number(++rank).text(finding.name).text(kind_of(finding));
    frame.number_or_text(finding.value);
    frame.number(std::abs(finding.stronger().effect)).text(finding.stronger().population);
    for (const Finding::Trial& trial : finding.trials) {
      frame.number_or_text(trial.value);
      frame.text(trial.value.empty() ? "" : status_word(trial.status))
          .number(trial.value.empty() || trial.status != StopReason::none ? kMissing : trial.effect);
    }
    frame.end_row();
  }
  return frame;
}

Report audit_report(const Deck& deck, const Audit& result) {
  Report report{"Audit: " + deck.heading()};
  report.stop = result.stop;
  report.inputs = {input_table(deck)};
  if (result.stop) return report;
  TextTable readings{"Readings", {"reading", "flipped to", "effect", "on"}};
  TextTable inputs{"The strongest inputs", {"input", "kind", "value", "10% lower", "10% higher", "most on"}};
  Strings stopping;
  for (const Finding& finding : result.findings) {
    if (finding.is_reading)
      readings.rows.push_back({finding.name, finding.trials[1].value, effect_text(finding.trials[1]),
                               finding.trials[1].population});
    else if (inputs.rows.size() < 12)
      inputs.rows.push_back({finding.name, kind_of(finding), finding.value, effect_text(finding.trials[0]),
                             effect_text(finding.trials[1]), finding.stronger().population});
    if (std::ranges::any_of(finding.trials, [](const auto& trial) {
          return trial.status != StopReason::none && trial.status != StopReason::invalid;
        }))
      stopping.push_back(finding.name);
  }
  report.results = {readings, inputs};
  report.notes = {
      "An effect is the largest change in a class's final count, as a share of its species' final total. An "
      "input of 0 does not move."};
  if (!stopping.empty())
    report.notes.push_back(
        fmt::format("Moving one of these stops the run, so its effect that way is not ranked: {}.",
                    shorten(join(stopping), 400)));
  report.figures = {tornado(result, true), tornado(result, false)};
  mark_reconstruction(report, deck);
  return report;
}

}  // namespace tercafs
