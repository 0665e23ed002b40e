#include "phases/overview/budgets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phases/words.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostBudgets = 12, kMostEaters = 3;
constexpr int kLossInk = 1, kGainInk = 2;

struct Change {
  std::string label;
  double count;
};

std::vector<Change> changes_of(const Deck& deck, const Budget& budget) {
  std::vector<Change> changes;
  for (std::size_t s = 0; s < deck.carnivores; ++s)
    if (const double eaten = budget.eaten_by(LifeStage::adult, s); eaten > 0)
      changes.push_back({"eaten by " + shorten(deck.species[s].name, 8), -eaten});
  if (changes.size() > kMostEaters) {
    std::ranges::stable_sort(changes, {}, &Change::count);
    for (; changes.size() > kMostEaters; changes.pop_back())
      changes[kMostEaters - 1].count += changes.back().count;
    changes.back().label = "eaten by others";
  }
  for (const auto& [label, cause] :
       {std::pair{"starved", Cause::starved}, {"killed by climate", Cause::lethal}, {"died", Cause::died}})
    if (const double dead = budget.of(LifeStage::adult, cause); dead > 0) changes.push_back({label, -dead});
  changes.push_back({"grew up", budget.of(LifeStage::adult, Cause::matured)});
  return changes;
}

/// A waterfall: each bar begins where the one above it ended.
Panel budget_panel(const Species& species, double start, double end, const std::vector<Change>& changes) {
  Panel panel{.title = species_label(species), .x = {.label = "adults", .from_zero = true}};
  auto row = static_cast<double>(changes.size() + 1);
  const auto add = [&](const std::string& label, double from, double to, int ink) {
    panel.y.categories.insert(panel.y.categories.begin(), label);
    panel.boxes.push_back({"", std::min(from, to), row - 0.35, std::max(from, to), row + 0.35, ink});
    --row;
  };
  add("at the start: " + rough_count(start), 0, start, kGrey);
  double level = start;
  for (const auto& [label, count] : changes) {
    add(fmt::format("{}: {}{}", label, count < 0 ? "−" : "+", rough_count(std::abs(count))), level,
        level + count, count < 0 ? kLossInk : kGainInk);
    level += count;
  }
  add("at the end: " + rough_count(end), 0, end, kGrey);
  return panel;
}

std::string fate_of_eggs(const Species& species, const Budget& budget) {
  const double laid = budget.of(LifeStage::egg, Cause::laid);
  if (laid == 0) return fmt::format("No egg of {} is laid.", species_label(species));
  const double eaten = budget.of(LifeStage::young, Cause::eaten);
  const double dead = budget.lost(LifeStage::young) - eaten;
  return fmt::format(
      "Of the {} eggs of {}, {} are lost to raids, {} are eaten as young, {} die young, and {} grow up.",
      rough_count(laid), species_label(species), percent(budget.of(LifeStage::egg, Cause::eaten) / laid),
      percent(eaten / laid), percent(dead / laid),
      percent(budget.of(LifeStage::adult, Cause::matured) / laid));
}

}  // namespace

Figure budget_figure(const RunRecord& record) {
  const Deck& deck = record.deck;
  const std::size_t end = record.whole_cycles() * deck.i1;
  const std::size_t start =
      end == deck.i1 ? 0 : end - deck.i1 - 1;  // a later cycle begins with the last one's end
  const auto flows = record.flows_in(start + 1, end);
  Figure figure{
      .name = "budgets",
      .title = fmt::format("Why each species rose or fell in cycle {}", record.whole_cycles()),
      .caption =
          "Each bar begins where the one above it ends. Orange bars are losses, and the green one is "
          "the young that grew up.",
      .columns = deck.species.size() == 1 ? 1U : 2U,
      .panel_height = 0};
  for (std::size_t s = 0; s < std::min(deck.species.size(), kMostBudgets); ++s) {
    const Budget budget(flows, s, deck.carnivores);
    auto changes = changes_of(deck, budget);
    // The gain comes first, so that no bar falls below 0.
    std::ranges::rotate(changes, changes.end() - 1);
    figure.panels.push_back(budget_panel(deck.species[s], record.count(start, s, LifeStage::adult),
                                         record.count(end - 1, s, LifeStage::adult), changes));
    figure.panel_height = std::max(figure.panel_height, 20 * static_cast<double>(changes.size() + 2));
    figure.caption += " " + fate_of_eggs(deck.species[s], budget);
  }
  if (deck.species.size() > kMostBudgets)
    figure.caption += fmt::format(" These are the first {} species; flows.csv has all.", kMostBudgets);
  return figure;
}

}  // namespace tercafs
