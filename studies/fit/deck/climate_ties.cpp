#include "studies/fit/deck/climate_ties.hpp"

#include <algorithm>
#include <cmath>

#include "phases/pp2_adults/slack.hpp"

namespace tercafs {

double ClimateTies::Gap::at(const Coordinates& point) const {
  double gap = constant;
  for (const auto& [u, weight] : weights) gap += weight * point[u];
  return gap;
}

ClimateTies::ClimateTies(const Deck& deck, const FreeInputs& inputs) {
  for (std::size_t zone = 0; zone + 1 < deck.zones.size(); ++zone)
    for (const auto factor : {&Zone::temperature, &Zone::humidity}) add_gaps(deck, inputs, zone, factor);
}

void ClimateTies::add_gaps(const Deck& deck, const FreeInputs& inputs, std::size_t zone,
                           ClimateSeries Zone::* factor) {
  // Each free row gets a series that is 1 or -1 there and 0 elsewhere, whose values are its weights.
  std::vector<std::pair<std::size_t, ClimateSeries>> rows;
  for (std::size_t u = 0; u < inputs.size(); ++u) {
    const Parameter& column = inputs[u].parameters[0];
    const auto& row = inputs[u].row;
    if (!row || column.kind->field.series != factor || (column.owner != zone && column.owner != zone + 1))
      continue;
    ClimateSeries alone = column.series(deck);
    std::ranges::fill(alone.value, 0);
    alone.value[*row] = column.owner == zone ? 1 : -1;
    rows.emplace_back(u, std::move(alone));
  }
  if (rows.empty()) return;

  const ClimateSeries& first = deck.zones[zone].*factor;
  const ClimateSeries& second = deck.zones[zone + 1].*factor;
  const std::size_t cycles = first.repeats(deck.i1) && second.repeats(deck.i1) ? 1 : deck.cycles;
  for (std::size_t cycle = 1; cycle <= cycles; ++cycle) {
    for (std::size_t k = 1; k <= deck.i1; ++k) {
      Gap gap{.constant = first.at(cycle, k, deck.i1) - second.at(cycle, k, deck.i1)};
      for (const auto& [u, alone] : rows) {
        const double weight = alone.at(cycle, k, deck.i1);
        gap.constant -= weight * inputs[u].parameters[0].series(deck).value[inputs[u].row.value_or(0)];
        if (weight != 0) gap.weights.emplace_back(u, weight);
      }
      if (!gap.weights.empty()) gaps_.push_back(std::move(gap));
    }
  }
}

std::vector<double> ClimateTies::values_for(const Coordinates& at, std::size_t u, std::size_t most) const {
  std::vector<double> values;
  for (const Gap& gap : gaps_)
    for (const auto& [v, weight] : gap.weights)
      if (v == u) values.push_back(at[u] - gap.at(at) / weight);

  // Only the few that are wanted are put in order.
  const auto distance = [&](double value) { return std::abs(value - at[u]); };
  std::vector<double> nearest;
  while (nearest.size() < most && !values.empty()) {
    nearest.push_back(std::ranges::min(values, {}, distance));
    if (nearest.size() < most) std::erase(values, nearest.back());
  }
  return nearest;
}

Coordinates ClimateTies::carried(const Coordinates& at, std::size_t u, double value) const {
  Coordinates moved = at;
  moved[u] = value;
  // A row that has moved is not moved again, so a chain of ties is followed outwards from u.
  for (bool more = true; more;) {
    more = false;
    for (const Gap& gap : gaps_) {
      if (std::abs(gap.at(at)) > kSlack || std::abs(gap.at(moved)) <= kSlack) continue;
      const auto still = std::ranges::find_if(gap.weights, [&](const auto& term) {
        return term.first != u && moved[term.first] == at[term.first];
      });
      if (still == gap.weights.end()) continue;
      moved[still->first] -= gap.at(moved) / still->second;
      more = true;
    }
  }
  return moved;
}

}  // namespace tercafs
