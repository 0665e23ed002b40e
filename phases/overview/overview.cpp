#include "phases/overview/overview.hpp"

#include <algorithm>

#include "phases/overview/budgets.hpp"
#include "phases/overview/trends.hpp"
#include "phases/overview/world.hpp"

namespace tercafs {

void explain_trends(Report& report, const RunRecord& record) {
  const std::vector<Trend> trends = trends_of(record);
  if (trends.empty()) return;
  TextTable& counts = report.results[0];
  counts.header.emplace_back("why");
  for (std::size_t c = 0; c < counts.rows.size(); ++c) {
    const Population& population = record.deck.classes[c];
    const auto trend = std::ranges::find(trends, population.species, &Trend::species);
    counts.rows[c].push_back(trend == trends.end() ? "" : population.underfed ? "the same" : trend->brief);
  }
  const Strings notes = trend_notes(trends);
  report.notes.insert(report.notes.begin(), notes.begin(), notes.end());

  // The opening gives the totals, so it explains the species that does most to make them.
  const auto size_of = [&](const Trend& trend) {
    return record.count(trend.explodes ? record.tape.steps() - 1 : 0, trend.species, LifeStage::adult);
  };
  const Trend main = std::ranges::max(trends, {}, size_of);
  if (!report.opening.empty()) report.opening += " " + main.reason + " " + main.remedy;
}

void add_overview_figures(Report& report, const RunRecord& record) {
  if (record.tape.steps() == 0) return;
  report.figures.insert(report.figures.begin(), world_figure(record));
  const auto leading = static_cast<std::ptrdiff_t>(++report.leading_figures);
  if (record.whole_cycles() > 0)
    report.figures.insert(report.figures.begin() + leading, budget_figure(record));
}

}  // namespace tercafs
