#include "studies/audit/audit.hpp"
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "common/deck/extensions.hpp"
#include "common/deck/parameters.hpp"
#include "common/deck/validation.hpp"
#include "phases/run.hpp"

namespace tercafs {
namespace {

double moved(double value, double direction, const Range& range) {
  const double step = direction * std::abs(value) / 10;
  return std::clamp(value + (range.whole ? std::round(step) : step), range.low, range.high);
}

/// Moves one input of the deck, and says to what. Empty if it cannot move that way.
std::string move_input(Deck& deck, const Parameter& parameter, double direction) {
  const ParameterKind& kind = *parameter.kind;
  if (parameter.is_climate()) {
    for (double& value : parameter.series(deck).value) value = moved(value, direction, kind.range);
    return direction < 0 ? "90%" : "110%";
  }
  const double before = parameter.effective(deck);
  const double after = kind.choices.empty() ? moved(before, direction, kind.range)
                       : direction > 0      ? 1 - before
                                            : before;
  if (after == before) return "";
  parameter.set(deck, after);
  return kind.choices.empty() ? fmt::format("{:.15g}", after) : parameter.text(deck);
}

Finding::Trial try_move(Common& common, const Deck& deck, const std::vector<double>& base,
                        const Parameter& parameter, double direction) {
  common.deck = deck;
  Finding::Trial trial{move_input(common.deck, parameter, direction)};
  if (trial.value.empty()) return trial;
  if (!conflicts_in(common.deck).empty()) return {trial.value, StopReason::invalid};
  run_phases(common);
  trial.status = common.clock.stop.reason;
  for (std::size_t c = 0; c < base.size() && !common.clock.stop; ++c) {
    const double species = c < deck.carnivore_classes() ? base[c] + base[c ^ 1U] : base[c];
    const double effect =
        (common.adults.total[c] - base[c]) / std::max(species, 1.0);  // less than one animal is no scale
    if (std::abs(effect) > std::max(std::abs(trial.effect) * (1 + 1e-9), 1e-12))
      trial = {trial.value, trial.status, effect, deck.classes[c].name};
  }
  return trial;
}

}  // namespace

Audit audit(const Deck& deck, std::size_t threads, const Progress& progress) {
  require_no_chance(deck, "an audit");
  std::vector<Common> commons(slot_count(threads), Common(deck));
  for (Common& common : commons) common.bande.wanted = false;
  run_phases(commons[0]);
  if (commons[0].clock.stop) return {commons[0].clock.stop};
  const std::vector<double> base = commons[0].adults.total;
  auto parameters = parameters_of(deck);
  // Mechanism cards and chance are no doubts about the paper. What they do is for compare to show.
  std::erase_if(parameters, [](const Parameter& input) {
    return input.kind->section == Section::mechanism || input.kind->stem == "CHANCE";
  });
  Audit result;
  result.findings.resize(parameters.size());
  const auto work = [&](std::size_t i, std::size_t slot) {
    const Parameter& parameter = parameters[i];

    Finding& finding = result.findings[i];
    finding = {parameter.name(deck), parameter.text(deck), !parameter.kind->choices.empty(),
               !parameter.is_in_table1(deck)};
    for (std::size_t side = 0; side < 2; ++side)
      finding.trials[side] = try_move(commons[slot], deck, base, parameter, side == 0 ? -1 : 1);
  };
  run_in_order(parameters.size(), threads, work, [&](std::size_t i, std::size_t) {
    if (progress) progress(static_cast<double>(i + 1) / static_cast<double>(parameters.size()));
    return true;
  });
  std::ranges::stable_sort(result.findings, std::greater{},
                           [](const Finding& finding) { return std::abs(finding.stronger().effect); });
  return result;
}

}  // namespace tercafs
