#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/compare/soundness.hpp"

namespace tercafs {
namespace {

/// A fit that explains less of the variance than this does not follow its series.
constexpr double kFollows = 0.5;
/// Gaps in AICc up to this are ties.
constexpr double kTie = 2;

std::string fitted_values(const Fit& fit, std::string (*format)(double)) {
  Strings values;
  for (const Estimate& estimate : fit.estimates)
    values.push_back(fmt::format("{}={}", estimate.name, format(estimate.value)));
  return join(values, " ");
}

std::string four_digits(double value) { return fmt::format("{:.4g}", value); }

/// Rounded down, so that only an exact fit reads 100%.
std::string explained_text(const Standing& standing) {
  if (std::isnan(standing.explained)) return "";
  return fmt::format("{:.0f}%", std::floor(100 * std::max(standing.explained, 0.0) + 1e-6));
}

std::string verdict_of(const Standing& standing) {
  if (standing.soundness != Soundness::sound) return upper(soundness_word(standing.soundness));
  return standing.explained < kFollows ? "poor" : "sound";
}

/// A deck's run is fitted by step or by cycle, and the same rate differs many times over between the two.
std::string values_heading(const Observations& data) {
  const bool has_unit = data.time_label == "step" || data.time_label == "cycle";
  return has_unit ? "Fitted values, with rates per " + data.time_label : "Fitted values";
}

/// What the fits to one set of series come to. They are in order of rank.
std::string conclusion(std::span<const Standing> group) {
  const Standing& best = group[0];
  if (std::ranges::count(group, Soundness::sound, &Standing::soundness) == 0)
    return fmt::format("For {} no model wins, since none has sound rates.", best.group);

  Strings unscored;
  for (const Standing& standing : group)
    if (std::isnan(standing.fit.aicc())) unscored.push_back(standing.label);
  if (!unscored.empty())
    return fmt::format("For {} no model wins: {} counts are too few to give {} an AICc.", best.group,
                       best.fit.residuals.size(), join(unscored, " or "));
  if (std::isnan(best.explained)) return fmt::format("The counts of {} never change.", best.group);

  for (const Standing& other : group)
    if (other.soundness != Soundness::sound && other.fit.aicc() < best.fit.aicc() - kTie)
      return fmt::format("For {} no model wins: {} comes closest, but with {} rates.", best.group,
                         other.label, soundness_word(other.soundness));
  if (best.explained < kFollows)
    return fmt::format("For {} no model wins: {} ranks first, but explains only {} of the variance.",
                       best.group, best.label, explained_text(best));
  if (group.size() > 1 && group[1].rank && group[1].delta_aicc <= kTie)
    return fmt::format("For {}, {} and {} fit about equally well.", best.group, best.label, group[1].label);
  return fmt::format("For {}, {} is the best sound fit, and explains {} of the variance.", best.group,
                     best.label, explained_text(best));
}

}  // namespace

DataFrame compare_frame(const Comparison& comparison) {
  DataFrame frame({"model", "series", "points", "unknowns", "sse", "rmse", "aicc", "delta_aicc", "rank",
                   "values", "explained", "rates", "doubt"});
  for (const Standing& standing : comparison.standings) {
    const Fit& fit = standing.fit;
    frame.text(standing.label)
        .text(standing.group)
        .number(static_cast<double>(fit.residuals.size()))
        .number(static_cast<double>(fit.unknowns));
    frame.numbers(std::array{fit.sse, fit.rmse(), fit.aicc(), standing.delta_aicc,
                             standing.rank ? static_cast<double>(*standing.rank) : kMissing});
    frame.text(fitted_values(fit, exact)).number(standing.explained);
    frame.text(soundness_word(standing.soundness)).text(standing.doubt).end_row();
  }
  return frame;
}

Report compare_report(const std::string& title, const Comparison& comparison) {
  const auto& standings = comparison.standings;
  TextTable fits{fmt::format("Fitted models, with {} residuals", standings[0].fit.residuals_name()),
                 {"series", "model", "unknowns", "RMSE", "explains", "AICc", "rank", "verdict"}};
  TextTable values{values_heading(standings[0].data), {"series", "model", "values"}};
  TextTable warnings{"Warnings from the fits", {"series", "model", "warnings"}};
  Strings doubts;
  for (const Standing& standing : standings) {
    const Fit& fit = standing.fit;
    fits.rows.push_back({standing.group, standing.label, std::to_string(fit.unknowns), rounded(fit.rmse()),
                         explained_text(standing),
                         std::isnan(fit.aicc()) ? "" : fmt::format("{:.1f}", fit.aicc()),
                         standing.rank ? std::to_string(*standing.rank) : "", verdict_of(standing)});
    values.rows.push_back({standing.group, standing.label, fitted_values(fit, four_digits)});
    if (!fit.warnings.empty())
      warnings.rows.push_back({standing.group, standing.label, join(fit.warnings, "; ")});
    if (standing.soundness != Soundness::sound)
      doubts.push_back(fmt::format("{} on {} has no rank and no band: {}.", standing.label, standing.group,
                                   standing.doubt));
  }

  Report report{.title = title, .results = {fits, values}};
  if (!warnings.rows.empty()) report.inputs = {warnings};
  for (auto first = standings.begin(); first != standings.end();) {
    const auto end = std::find_if(first, standings.end(),
                                  [&](const Standing& next) { return next.group != first->group; });
    report.notes.push_back(conclusion({&*first, static_cast<std::size_t>(end - first)}));
    first = end;
  }
  report.opening = join(report.notes, " ");
  report.notes.insert(report.notes.end(), doubts.begin(), doubts.end());
  report.notes.emplace_back(
      "Ranks hold only among sound fits to the same series. AICc assumes independent errors, so read small "
      "gaps as ties.");
  report.notes.insert(report.notes.end(), comparison.notes.begin(), comparison.notes.end());
  return report;
}

}  // namespace tercafs
