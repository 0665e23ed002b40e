#include "common/deck/glossary.hpp"
#include <cmath>

#include <type_traits>

#include "common/deck/parameters.hpp"

namespace tercafs {
namespace {

auto& member(auto& deck, std::size_t /*index*/, auto Deck::* field) { return deck.*field; }
auto& member(auto& deck, std::size_t index, auto Species::* field) { return deck.species[index].*field; }
auto& member(auto& deck, std::size_t index, auto Population::* field) { return deck.classes[index].*field; }
auto& member(auto& deck, std::size_t index, auto Curves::* field) {
  return deck.classes[index].curves.*field;
}
auto& member(auto& deck, std::size_t index, auto Zone::* field) { return deck.zones[index].*field; }

template <class T>
double as_number(const T& value) {
  if constexpr (std::is_same_v<T, std::optional<double>>)
    return value.value_or(kMissing);
  else if constexpr (std::is_same_v<T, ClimateSeries>)
    return value.k.size() == 1 ? value.value[0] : kMissing;
  else
    return static_cast<double>(value);
}

template <class T>
void assign_number(T& target, double value) {
  if constexpr (std::is_same_v<T, std::optional<double>>)
    target = std::isnan(value) ? T{} : T{value};
  else if constexpr (std::is_same_v<T, ClimateSeries>)
    target = {{1}, {value}};
  else if constexpr (std::is_enum_v<T>)
    target = static_cast<T>(static_cast<int>(value));
  else
    target = static_cast<T>(value);
}

template <auto Member>
Field field() {
  Field result{
      [](const Deck& deck, std::size_t i) { return as_number(member(deck, i, Member)); },
      [](Deck& deck, std::size_t i, double value) { assign_number(member(deck, i, Member), value); }};
  if constexpr (std::is_same_v<decltype(Member), ClimateSeries Zone::*>) result.series = Member;
  return result;
}

std::vector<ParameterKind> make_glossary() {
  using enum Scope;
  using enum Section;
  constexpr Range step = whole_numbers(1, 1e9);
  constexpr Range at_least_one{.low = 1};
  constexpr Range celsius{.low = -273, .high = 1000};
  constexpr Range choice = whole_numbers(0, 1);
  // clang-format off
  return {
    {"SAL", carnivore, field<&Species::sal>(), kNotNegative, table1, {0.5, 0.7}, "ratio",
     "Speed of an underfed carnivore over that of a fed one"},
    {"D", species, field<&Species::d>(), kNotNegative, table1, {5, 10, 1, 1.5, 2, 2.5}, "length",
     "Diameter within which an animal notices, or is noticed"},
    {"V", species, field<&Species::v>(), kNotNegative, table1, {100, 40, 4, 3.2, 2, 1}, "length/step",
     "Speed of an adult"},
    {"N", species, field<&Species::n>(), kFraction, table1, {0.5}, "fraction", "Share of males"},
    {"TR", species, field<&Species::tr>(), kFraction, table1, {0.1, 0.2, 0.2, 0.4, 0.5, 0.6}, "fraction",
     "Share of mothers that lay in a burrow"},
    {"OTR", population, field<&Population::otr>(), kNotNegative, table1,
     {100, 100, 100, 100, 1000, 1000, 1000, 4000}, "eggs", "Eggs of a mother that lays in a burrow"},
    {"O", population, field<&Population::o>(), kNotNegative, table1,
     {300, 300, 300, 300, 3000, 3000, 3000, 3000}, "eggs", "Eggs of a mother that lays in the open"},
    {"DZ", species, field<&Species::dz>(), kNotNegative, table1, {10}, "length", "Diameter of a clutch"},
    {"PO", population, field<&Population::po>(), kPositive, table1, {50, 50, 50, 50, 50, 50, 75, 150}, "eggs",
     "Eggs in a clutch"},
    {"BE", run, field<&Deck::be>(), kPositive, table1, {20}, "eggs", "Eggs that make one normal prey"},
    {"PP", run, field<&Deck::pp>(), kFraction, table1, {0.5}, "ratio",
     "Chance of finding a clutch in a burrow over that of finding one in the open"},
    {"GAMJ", species, field<&Species::gamj>(), kPositive, table1, {10}, "young",
     "Hatchlings that make one normal prey"},
    {"JJ", run, field<&Deck::jj>(), kPositive, table1, {10}, "ratio",
     "An adult's speed and diameter over a hatchling's"},
    {"EPSJ", carnivore, field<&Species::epsj>(), kFraction, table1, {0.2}, "fraction",
     "Share of the prey it meets that a hatchling can take"},
    {"I1", run, field<&Deck::i1>(), step, table1, {30}, "step", "Last step of a cycle"},
    {"K1", run, field<&Deck::k1>(), step, table1, {5}, "step", "First step of mating"},
    {"K2", run, field<&Deck::k2>(), step, table1, {10}, "step", "First step after mating"},
    {"K3", run, field<&Deck::k3>(), step, table1, {15}, "step", "Step at which eggs are laid"},
    {"K4", run, field<&Deck::k4>(), step, table1, {20}, "step", "Step at which eggs hatch"},
    {"K5", run, field<&Deck::k5>(), step, table1, {25}, "step", "Step at which the young become adults"},
    {"Y", run, field<&Deck::y>(), at_least_one, table1, {10000}, "steps",
     "Mortality divisor: a class without its own M loses 1/Y a step"},
    {"X", run, field<&Deck::x>(), kNotNegative, table1, {40}, "ratio", "Factor on every starting count"},
    {"U1", run, field<&Deck::u1>(), kPositive, table1, {9e8}, "length^2", "Area of each zone"},
    {"PRGX", carnivore_class, field<&Population::prgx>(), kNotNegative, table1, {1}, "prey/step",
     "Most prey one carnivore can eat"},

    {"COUNT", population, field<&Population::count>(), kNotNegative, assumed,
     {500, 0, 500, 0, 10000, 10000, 10000, 10000}, "animals", "Starting count, before the factor X"},
    {"M", population, field<&Population::m>(), kFraction, assumed, {}, "1/step",
     "Mortality from causes other than predation; 1/Y if not given"},
    {"CYCLES", run, field<&Deck::cycles>(), step, assumed, {1}, "cycles",
     "Cycles to run, each starting from the totals the last one left"},
    {"LOT", curve, field<&Curves::lot>(), celsius, assumed, {5, 5, 2, 2, 4, 3, 2, 0}, "deg C",
     "Low end of the thermal preferendum; colder is lethal"},
    {"LTT", curve, field<&Curves::ltt>(), celsius, assumed, {20, 20, 22, 22, 26, 24, 21, 19}, "deg C",
     "High end of the thermal preferendum; warmer is lethal"},
    {"VLMT", curve, field<&Curves::vlmt>(), kPositive, assumed, {1}, "weight",
     "Height of the thermal preferendum; listed, but changes no count"},
    {"LOH", curve, field<&Curves::loh>(), kPercent, assumed, {40, 40, 55, 55, 30, 45, 55, 60}, "% RH",
     "Low end of the humidity preferendum; drier is lethal"},
    {"LTH", curve, field<&Curves::lth>(), kPercent, assumed, {100}, "% RH",
     "High end of the humidity preferendum; damper is lethal"},
    {"VLMH", curve, field<&Curves::vlmh>(), kPositive, assumed, {1}, "weight",
     "Height of the humidity preferendum; listed, but changes no count"},
    {"VLO", curve, field<&Curves::vlo>(), celsius, assumed, {0}, "deg C",
     "Low end of the thermal gamma; colder is lethal"},
    {"VLT", curve, field<&Curves::vlt>(), celsius, assumed, {25, 25, 25, 25, 30, 30, 25, 25}, "deg C",
     "High end of the thermal gamma; warmer is lethal"},
    {"RLMI", curve, field<&Curves::rlmi>(), kNotNegative, assumed, {40}, "weight",
     "How far the thermal gamma dips below RLMX at mid-range"},
    {"RLMX", curve, field<&Curves::rlmx>(), kNotNegative, assumed, {80}, "weight",
     "Thermal gamma at both ends of its range"},
    {"RHO", curve, field<&Curves::rho>(), whole_numbers(0, 100), assumed, {60, 60, 70, 70, 50, 60, 70, 80}, "% RH",
     "Humidity above which the humidity gamma falls"},
    {"RELM", curve, field<&Curves::relm>(), kPositive, assumed, {80}, "weight", "Humidity gamma in dry air"},
    {"REMI", curve, field<&Curves::remi>(), kPositive, assumed, {20, 20, 20, 20, 20, 20, 40, 60}, "weight",
     "Floor of the humidity gamma in damp air"},
    {"T", zone, field<&Zone::temperature>(), celsius, assumed, {}, "deg C",
     "Temperature: a column of the climate table, or one value for all steps"},
    {"RH", zone, field<&Zone::humidity>(), kPercent, assumed, {}, "% RH",
     "Relative humidity: a column of the climate table, or one value for all steps"},

    {"GAMMAH", run, field<&Deck::gammah>(), choice, reading, {0}, "",
     "Above RHO the humidity gamma is REMI + (RELM-REMI)^(1/(RH-RHO)) under POWER, and "
     "REMI + (RELM-REMI)/(RH-RHO) under PRODUCT", {"POWER", "PRODUCT"}},
    {"LETHAL", run, field<&Deck::lethal>(), choice, reading, {0}, "",
     "A lethal zone ends the run under STOP, as in 1970. Under AVOID the class leaves it, and dies if no "
     "zone will do", {"STOP", "AVOID"}},
    {"REFEED", run, field<&Deck::refeed>(), choice, reading, {0}, "",
     "Whether a good hunt returns an underfed carnivore to the fed class. NO follows equation 5.1 to the "
     "letter", {"YES", "NO"}},
    {"MATES", run, field<&Deck::mates>(), choice, reading, {0}, "",
     "A carnivore female meets the males of her own CLASS, or of her whole SPECIES", {"CLASS", "SPECIES"}},
    {"EGGLOSS", run, field<&Deck::eggloss>(), choice, reading, {0}, "",
     "The PRINTED equations destroy more eggs than they feed. Under BALANCED each clutch found is eaten "
     "whole", {"PRINTED", "BALANCED"}},
    {"SPLIT", run, field<&Deck::split>(), choice, reading, {0}, "",
     "The part of a preferendum below the two zones' midpoint goes to the zone with the LOWER value, or "
     "always to the EXTERIOR, as printed", {"LOWER", "EXTERIOR"}},

    {"CHOICE", run, field<&Deck::choice>(), choice, mechanism, {1}, "",
     "Whether animals choose a zone. Under NO they spread in proportion to area, and no climate is lethal",
     {"NO", "YES"}},
    {"HUNGER", run, field<&Deck::hunger>(), choice, mechanism, {1}, "",
     "Whether a carnivore can go underfed. Under NO every one, adult or young, is fed after each hunt",
     {"NO", "YES"}},
    {"SATIETY", run, field<&Deck::satiety>(), choice, mechanism, {1}, "",
     "Whether PRGX caps a carnivore's meals", {"NO", "YES"}},
    {"COURTSHIP", run, field<&Deck::courtship>(), choice, mechanism, {1}, "",
     "Whether a female must find a mate. Under NO every female present at K3 is a mother", {"NO", "YES"}},
    {"EGGRAIDS", run, field<&Deck::eggraids>(), choice, mechanism, {1}, "",
     "Whether carnivores find and eat eggs", {"NO", "YES"}},
    {"YOUNGHUNT", run, field<&Deck::younghunt>(), choice, mechanism, {1}, "",
     "Whether the young are hunted, by adults and by young carnivores", {"NO", "YES"}},

    {"AREA", zone, field<&Zone::area>(), kPositive, extension, {}, "length^2",
     "Area of one zone; U1 if not given"},
    {"HASSELL", carnivore, field<&Species::hassell>(), kFraction, extension, {0}, "exponent",
     "Interference m: encounters are multiplied by (the carnivore's number in the zone)^-m"},
    {"PLANTS", run, field<&Deck::plants>(), choice, extension, {0}, "",
     "Whether herbivores depend on plants", {"NO", "YES"}},
    {"PCAP", zone, field<&Zone::pcap>(), {.low = 1e-100, .high = 1e100}, extension, {1e7}, "rations",
     "Most plants that a zone holds", {}, true},
    {"PRATE", zone, field<&Zone::prate>(), {.low = 0, .high = 100}, extension, {0.5}, "1/step",
     "Logistic growth rate of the plants", {}, true},
    {"PSTART", zone, field<&Zone::pstart>(), kFraction, extension, {1}, "fraction",
     "Plants at the start, as a share of PCAP", {}, true},
    {"PROOT", zone, field<&Zone::proot>(), kFraction, extension, {0.1}, "fraction",
     "Share of PCAP that cannot be grazed, and from which plants grow back", {}, true},
    {"GRAZE", herbivore, field<&Species::graze>(), {.low = 0, .high = 1e100}, extension, {1}, "rations/step",
     "Plants that an adult needs", {}, true},
    {"STARVE", herbivore, field<&Species::starve>(), kFraction, extension, {0.2}, "1/step",
     "Extra mortality with no food at all; less in proportion", {}, true},
    {"CHANCE", run, field<&Deck::chance>(), choice, extension, {0}, "",
     "Whether animals are whole, and each share of the rules is a probability", {"NO", "YES"}},
  };
  // clang-format on
}

Deck make_deck_1970() {
  Deck deck{.title = "Tercafs 1970, Table 1"};
  for (const char* name : {"A", "B"}) deck.add_species(name, true);
  for (const char* name : {"C", "E", "F", "G"}) deck.add_species(name, false);
  const std::vector<double> k{1, 8, 15, 22, 30};
  deck.zones = {
      {.name = "EXTERIOR", .temperature = {k, {7, 11, 18, 14, 6}}, .humidity = {k, {85, 78, 62, 72, 88}}},
      {.name = "DEEP", .temperature = {k, {10, 10, 11, 11, 10}}, .humidity = {k, {98, 97, 95, 96, 99}}}};
  for (const Parameter& parameter : all_parameters(deck)) {
    const auto& defaults = parameter.kind->defaults;
    if (!defaults.empty()) parameter.set(deck, defaults[defaults.size() == 1 ? 0 : parameter.owner]);
  }
  return deck;
}

}  // namespace

std::string_view describe(Section section) {
  switch (section) {
    case Section::table1: return "Table 1 of the paper";
    case Section::assumed: return "Assumed: the paper gives no value";
    case Section::extension: return "Beyond 1970: optional, and ours";
    case Section::mechanism: return "Mechanisms: switches of ours, to see what each part of the model does";
    case Section::reading: break;
  }
  return "Readings: the paper can be read in two ways";
}

const std::vector<ParameterKind>& glossary() {
  static const std::vector<ParameterKind> kinds = make_glossary();
  return kinds;
}

const Deck& deck_1970() {
  static const Deck deck = make_deck_1970();
  return deck;
}

}  // namespace tercafs
