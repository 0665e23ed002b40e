#include <fmt/format.h>

#include <algorithm>

#include "phases/reconstruction.hpp"
#include "phases/run_report.hpp"
#include "studies/audit/plausible.hpp"
#include "studies/audit/together.hpp"
#include "studies/sweep/sobol/sobol_report.hpp"

namespace tercafs {
namespace {

double share_of(std::size_t part, std::size_t whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

bool is_firm(const Claim& claim, const JointAudit& audit) {
  return share_of(claim.holds_in, audit.finished) >= kNearlyEvery;
}

/// Rounded down, so that 100% means every run.
std::string percent_of(std::size_t part, std::size_t whole) {
  const std::size_t thousandths = 1000 * part / whole;
  return fmt::format("{}.{}%", thousandths / 10, thousandths % 10);
}

TextTable claim_table(const JointAudit& audit, bool firm) {
  TextTable table{firm ? "True in nearly every finished run" : "True of the deck's own run, but not settled",
                  {"statement", "holds in"}};
  for (const Claim& claim : audit.claims)
    if (is_firm(claim, audit) == firm)
      table.rows.push_back({claim.text, percent_of(claim.holds_in, audit.finished)});
  return table;
}

TextTable final_band_table(const Deck& deck, const CountBands& bands) {
  TextTable table{"Final adults", {"class", "the deck's run", "5%", "median", "95%"}};
  const auto last = [](const std::vector<double>& counts) {
    return counts.back() < 1e12 ? fmt::format("{:.0f}", counts.back()) : rounded(counts.back());
  };
  for (const CountBand& band : bands.bands)
    if (!band.zone)
      table.rows.push_back({deck.classes[band.population].name, last(band.own), last(band.quantiles.front()),
                            last(band.quantiles[2]), last(band.quantiles.back())});
  return table;
}

TextTable group_share_table(const SobolIndices& shares) {
  TextTable table{"Share of the spread due to each group: alone (and with interactions)", {"final total of"}};
  table.header.insert(table.header.end(), shares.factors.begin(), shares.factors.end());
  const auto percent = [](const SobolIndex& index) {
    return std::lround(100 * std::clamp(index.value, 0.0, 1.0));
  };
  for (const SobolOutput& output : shares.outputs) {
    if (!output.varies) continue;
    Strings& row = table.rows.emplace_back(Strings{output.name});
    for (const SobolShare& share : output.shares)
      row.push_back(fmt::format("{}% ({}%)", percent(share.first), percent(share.total)));
  }
  return table;
}

TextTable run_count_table(const JointAudit& audit) {
  TextTable table{"Runs", {"status", "runs", "share"}};
  const auto add = [&](StopReason reason, std::size_t runs) {
    table.rows.push_back({std::string(status_word(reason)), std::to_string(runs),
                          fmt::format("{:.1f}%", 100 * share_of(runs, audit.runs))});
  };
  add(StopReason::none, audit.finished);
  for (const auto& [reason, count] : audit.stops) add(reason, count.runs);
  return table;
}

Figure stops_figure(const Deck& deck, const JointAudit& audit) {
  const auto last_step = static_cast<double>(deck.cycles * deck.i1);
  Panel panel{.x = {.label = deck.cycles > 1 ? "step, across cycles" : "step K", .low = 0, .high = last_step},
              .y = {.label = "stopped so far (% of runs)", .from_zero = true}};
  for (const auto& [reason, count] : audit.stops) {
    Line line{.label = std::string(status_word(reason)),
              .x = {0},
              .y = {0},
              .ink = static_cast<int>(panel.lines.size()) + 1,
              .stroke = Stroke::solid};
    for (const auto& [step, runs] : count.by_step) {
      const double before = line.y.back();
      line.x.insert(line.x.end(), {step, step});
      line.y.insert(line.y.end(), {before, before + 100 * share_of(runs, audit.runs)});
    }
    line.x.push_back(last_step);
    line.y.push_back(line.y.back());
    panel.lines.push_back(std::move(line));
  }
  return {.name = "stops",
          .title = fmt::format("{} of the {} runs stopped", audit.runs - audit.finished, audit.runs),
          .caption = "When the runs stopped, and why. They are in neither the bands nor the statements.",
          .panels = {panel},
          .panel_height = 220};
}

std::string joint_opening(const JointAudit& audit) {
  return fmt::format(
      "The deck was run {} times with {} assumed inputs and readings drawn at once from plausible ranges; {} "
      "runs finished and {} stopped. Of {} statements that are true of the deck's own run, {} hold in at "
      "least "
      "{:.0f}% of the finished runs.",
      audit.runs, audit.varied, audit.finished, audit.runs - audit.finished, audit.claims.size(),
      claim_table(audit, true).rows.size(), 100 * kNearlyEvery);
}

Strings joint_notes(const JointAudit& audit) {
  Strings notes{
      "The ranges are our judgement, and the report lists them. The bands show what those ranges allow; they "
      "are "
      "no confidence intervals.",
      "The spread is the variance of the logarithm of a species' final total."};
  if (audit.stops.contains(StopReason::lethal))
    notes.back() += " For these shares only, a run that meets a lethal climate goes on under LETHAL=AVOID.";
  if (!audit.stops.empty()) notes.back() += fmt::format(" {} is whether a run stops.", kStoppedOutput);

  for (const auto& [reason, count] : audit.stops)
    notes.push_back(fmt::format("The first {} run: {}", status_word(reason), count.example));
  if (!audit.held.empty())
    notes.push_back(
        fmt::format("Given on the command line, and so not varied: {}.", shorten(join(audit.held), 400)));
  if (audit.bands.runs < audit.finished)
    notes.push_back(
        fmt::format("To save memory, the bands come from the first {} finished runs.", audit.bands.runs));
  std::ranges::move(sobol_notes(audit.shares), std::back_inserter(notes));
  return notes;
}

}  // namespace

DataFrame statements_frame(const JointAudit& audit) {
  DataFrame frame({"statement", "share", "holds_in", "finished", "stopped", "nearly_every"});
  for (const Claim& claim : audit.claims) {
    frame.text(claim.text).number(share_of(claim.holds_in, audit.finished));
    for (const std::size_t runs : {claim.holds_in, audit.finished, audit.runs - audit.finished})
      frame.number(static_cast<double>(runs));
    frame.text(is_firm(claim, audit) ? "yes" : "no").end_row();
  }
  return frame;
}

Report joint_audit_report(const Deck& deck, const JointAudit& audit) {
  Report report{.title = "All assumptions varied together: " + deck.heading(), .stop = audit.stop};
  report.inputs = {plausible_ranges(), input_table(deck)};
  if (audit.stop) return report;

  report.opening = joint_opening(audit);
  report.results = {claim_table(audit, true), claim_table(audit, false), final_band_table(deck, audit.bands),
                    group_share_table(audit.shares), run_count_table(audit)};
  report.notes = joint_notes(audit);
  report.warnings = sobol_warnings(audit.shares, "--runs");
  if (2 * audit.finished < audit.runs)
    report.warnings.emplace_back(
        "most runs stopped, so the bands and statements describe only a part of the ranges");

  report.figures = band_figures(deck, audit.bands, audit.runs);
  report.leading_figures = report.figures.empty() ? 0 : 1;
  Figure shares = sobol_figure(audit.shares, "shares", "What the spread of each final total is due to");
  shares.caption =
      "The share of the variance that each group of inputs causes alone, and with its interactions.";
  const auto after_lead = report.figures.begin() + static_cast<std::ptrdiff_t>(report.leading_figures);
  if (!shares.panels.empty()) report.figures.insert(after_lead, std::move(shares));
  if (!audit.stops.empty()) report.figures.push_back(stops_figure(deck, audit));
  mark_reconstruction(report, deck);
  return report;
}

}  // namespace tercafs
