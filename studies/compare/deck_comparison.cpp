#include "studies/compare/deck_comparison.hpp"
#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "phases/pp2_adults/encounters.hpp"
#include "studies/compare/deck_clock.hpp"

namespace tercafs {
namespace {

/// Each class's share of the classes `first` to `end` at the start; equal shares if there are none.
double starting_share(const Deck& deck, std::size_t c, std::size_t first, std::size_t end) {
  double total = 0;
  for (std::size_t other = first; other < end; ++other) total += deck.classes[other].count;
  return total > 0 ? deck.classes[c].count / total : 1 / static_cast<double>(end - first);
}

double hunter_share(const Deck& deck, std::size_t h) {
  return starting_share(deck, h, 0, deck.carnivore_classes());
}

double encounter_rate_of(const Deck& deck, std::size_t h) {
  double area = 0;
  for (std::size_t zone = 0; zone < deck.zones.size(); ++zone) area += deck.area(zone);
  double rate = 0;
  for (std::size_t p = deck.carnivore_classes(); p < deck.classes.size(); ++p) {
    if (!deck.eats(h / 2, p)) continue;
    const double swept =
        (deck.species_of(h).d + deck.species_of(p).d) * relative_speed(deck.speed(h), deck.speed(p));
    rate += teta(1, starting_share(deck, p, deck.carnivore_classes(), deck.classes.size()) / area, swept);
  }
  const double kin_in_a_zone =
      deck.x * (deck.classes[h].count + deck.classes[h ^ 1U].count) / static_cast<double>(deck.zones.size());
  return rate * interference(deck.species_of(h), kin_in_a_zone);
}

}  // namespace

Table deck_table(const Deck& deck, bool by_cycle) {
  const auto subject = deck_subject(deck);
  Outcome outcome;
  subject->runner({}, true)->run({}, 0, {&outcome, 1});
  const DeckClock clock{.steps_a_cycle = deck.i1, .by_cycle = by_cycle};
  Table table{.name = "the deck's run", .has_header = true, .columns = {{clock.unit()}}};
  for (const auto& name : subject->series()) table.columns.push_back({name});
  for (std::size_t step = 0; step < outcome.times.size(); ++step) {
    if (!clock.shows(step)) continue;
    table.lines.push_back(step + 1);
    table.columns[0].values.push_back(clock.time(step));
    for (std::size_t i = 0; i < outcome.series.size(); ++i)
      table.columns[i + 1].values.push_back(outcome.series[i][step]);
  }
  return table;
}

double encounter_rate(const Deck& deck) {
  double rate = 0;
  for (std::size_t h = 0; h < deck.carnivore_classes(); ++h)
    rate += hunter_share(deck, h) * encounter_rate_of(deck, h);
  return rate;
}

std::vector<Contender> deck_contenders(const Deck& deck, const Table& run, const ColumnMap& map) {
  const bool by_cycle = run.columns[0].name == "cycle";
  std::map<std::string, std::string> roles{
      {"t", run.columns[0].name}, {"n", "herbivores"}, {"x", "herbivores"},
      {"y", "carnivores"},        {"n1", ""},          {"n2", ""}};
  Strings present;
  for (std::size_t c = deck.carnivore_classes(); c < deck.classes.size(); ++c)
    if (deck.classes[c].count > 0) present.push_back(deck.species_of(c).name);
  if (present.size() >= 2) {
    roles["n1"] = present[0];
    roles["n2"] = present[1];
  }
  for (const auto& [name, column] : map) {
    if (!roles.contains(lower(name)) || lower(name) == "t")
      throw InputError(fmt::format("--map {}={}: for a deck the names are n, x, y, n1 and n2", name, column));
    roles[lower(name)] = run.columns[require_column(run, column)].name;
  }
  const auto columns = [&](const Strings& names) {
    ColumnMap chosen{{"t", roles["t"]}};
    for (const auto& name : names) chosen.emplace_back(name, roles[name]);
    return chosen;
  };
  std::vector<Contender> contenders{{"malthus", "malthus", columns({"n"})},
                                    {"verhulst", "verhulst", columns({"n"})}};
  if (!roles["n1"].empty() && !roles["n2"].empty())
    contenders.push_back({"competition", "competition", columns({"n1", "n2"})});
  if (deck.carnivores == 0) return contenders;
  contenders.push_back({"lv", "lv", columns({"x", "y"})});
  const double steps = by_cycle ? static_cast<double>(deck.i1 - 1) : 1;  // hunts in a unit of time
  if (roles["x"] == "herbivores" && roles["y"] == "carnivores")
    contenders.push_back({"lv-encounter",
                          "lv",
                          columns({"x", "y"}),
                          {{"b", steps * encounter_rate(deck)},
                           {"x", run.numbers(*run.find("herbivores"))[0]},
                           {"y", run.numbers(*run.find("carnivores"))[0]}}});
  return contenders;
}

Figure functional_response(const Deck& deck, const Table& run) {
  const auto [fewest, most] = std::ranges::minmax(run.numbers(*run.find("herbivores")));
  double reach = std::max(1.0, 1.2 * most);
  std::vector<double> rates;
  for (std::size_t h = 0; h < deck.carnivore_classes(); ++h)
    if (const double rate = rates.emplace_back(encounter_rate_of(deck, h));
        rate > 0 && hunter_share(deck, h) > 0)
      reach = std::max(reach, 1.5 * deck.classes[h].prgx / rate);
  Line mass_action{"mass action (Lotka-Volterra)", {0, reach}, {0, reach * encounter_rate(deck)}, 1};
  Line satiated{deck.satiety ? "Tercafs: satiation at PRGX" : "Tercafs, with SATIETY=NO"};

  for (int i = 0; i <= 400; ++i) {
    const double prey = satiated.x.emplace_back(reach * i / 400);
    double& eaten = satiated.y.emplace_back(0);
    for (std::size_t h = 0; h < rates.size(); ++h)
      eaten +=
          hunter_share(deck, h) * std::min(rates[h] * prey, deck.satiety ? deck.classes[h].prgx : kInfinity);
  }
  Panel panel{.x = {"adult herbivores"},
              .y = {"prey eaten by a carnivore in a step"},
              .lines = {satiated, mass_action},
              .spans = {{"this run", fewest, most, 4}}};
  return {"response",
          "Functional response",
          "For the starting mix of classes, spread evenly over the zones. Each bend is a carnivore class "
          "reaching its PRGX. The shaded stretch is where this run lies.",
          {panel}};
}

}  // namespace tercafs
