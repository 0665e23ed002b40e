#include "studies/audit/plausible.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace tercafs {
namespace {

std::optional<InputGroup> group_of(const ParameterKind& kind) {
  if (kind.section == Section::reading) return InputGroup::readings;
  if (kind.section != Section::assumed) return std::nullopt;
  if (kind.scope == Scope::zone) return InputGroup::climate;
  if (kind.scope == Scope::curve) return InputGroup::tolerances;
  if (kind.stem == "COUNT") return InputGroup::counts;
  if (kind.stem == "M") return InputGroup::mortality;
  return std::nullopt;  // CYCLES is the question asked, not an unknown
}

double between(double low, double high, RandomStream& random) {
  return std::lerp(low, high, random.uniform());
}

/// As likely to divide by any number up to `most` as to multiply by it.
double factor_within(double most, RandomStream& random) { return std::pow(most, between(-1, 1, random)); }

/// Humidities move by their distance from saturation, which keeps damp air from passing 100%.
double with_dryness_times(double humidity, double factor) { return 100 - (100 - humidity) * factor; }

/// Limits widen more than they narrow, because the 1970 run finished: its limits enclosed its climate.
double plausible_tolerance(std::string_view stem, double value, RandomStream& random) {
  if (stem == "LOT" || stem == "VLO") return value - between(-1, 5, random);
  if (stem == "LTT" || stem == "VLT") return value + between(-1, 5, random);
  if (stem == "LOH") return with_dryness_times(value, between(0.95, 1.4, random));
  if (stem == "LTH") return with_dryness_times(value, between(0.6, 1.05, random));
  if (stem == "RHO") return value + std::round(between(-10.5, 10.5, random));
  return value * factor_within(2, random);
}

double plausible_value(InputGroup group, const ParameterKind& kind, double value, RandomStream& random) {
  switch (group) {
    case InputGroup::counts: return value * factor_within(2, random);
    case InputGroup::mortality: return value * factor_within(10, random);
    case InputGroup::tolerances: return plausible_tolerance(kind.stem, value, random);
    default: return static_cast<double>(random.below(kind.choices.size()));
  }
}

void draw_climate(const Parameter& column, const Deck& deck, RandomStream& random, Deck& copy) {
  const bool is_temperature = column.kind->field.series == &Zone::temperature;
  const double mean = column.effective(deck);
  const double swing = between(0.75, 1.25, random);
  const double level = is_temperature ? between(-2, 2, random) : between(0.8, 1.2, random);

  column.series(copy) = column.series(deck);
  for (double& value : column.series(copy).value) {
    value = mean + swing * (value - mean);
    value = is_temperature ? value + level : with_dryness_times(value, level);
    value = std::clamp(value, column.kind->range.low, column.kind->range.high);
  }
}

}  // namespace

PlausibleInputs::PlausibleInputs(const Deck& deck) : deck_(deck) {
  for (const Parameter& parameter : parameters_of(deck)) {
    const auto group = group_of(*parameter.kind);
    if (!group) continue;
    if (parameter.origin(deck) == Origin::command_line)
      held_.push_back(parameter.name(deck));
    else
      varied_[static_cast<std::size_t>(*group)].push_back(parameter);
  }
}

void PlausibleInputs::draw(InputGroup group, RandomStream random, Deck& copy) const {
  for (const Parameter& parameter : varied(group)) {
    const ParameterKind& kind = *parameter.kind;
    if (parameter.is_climate()) {
      draw_climate(parameter, deck_, random, copy);
      continue;
    }
    const double value = plausible_value(group, kind, parameter.effective(deck_), random);
    parameter.set(copy, std::clamp(value, kind.range.low, kind.range.high));
  }

  if (group == InputGroup::counts) underfeed_some(random, copy);
  if (group == InputGroup::tolerances) order_gammas(copy);
}

bool PlausibleInputs::varies(InputGroup group, std::string_view stem, std::size_t owner) const {
  return std::ranges::any_of(varied(group), [&](const Parameter& parameter) {
    return parameter.owner == owner && parameter.kind->stem == stem;
  });
}

void PlausibleInputs::underfeed_some(RandomStream& random, Deck& copy) const {
  for (std::size_t fed = 0; fed < copy.carnivore_classes(); fed += 2) {
    const std::size_t underfed = fed + 1;
    if (!varies(InputGroup::counts, "COUNT", fed) || !varies(InputGroup::counts, "COUNT", underfed)) continue;
    const double moved = copy.classes[fed].count * between(0, 0.5, random);
    copy.classes[fed].count -= moved;
    copy.classes[underfed].count += moved;
  }
}

/// A gamma cannot dip by more than its height, nor have a floor above its top.
void PlausibleInputs::order_gammas(Deck& copy) const {
  for (std::size_t c = 0; c < copy.classes.size(); ++c) {
    const auto order = [&](std::string_view lesser_stem, double& lesser, double& greater) {
      if (lesser <= greater) return;
      if (varies(InputGroup::tolerances, lesser_stem, c))
        lesser = greater;
      else
        greater = lesser;
    };
    Curves& curves = copy.classes[c].curves;
    order("RLMI", curves.rlmi, curves.rlmx);
    order("REMI", curves.remi, curves.relm);
  }
}

TextTable plausible_ranges() {
  return {"Plausible ranges, around the deck's values",
          {"group", "inputs", "range"},
          {{"starting counts", "each class", "half to double"},
           {"starting counts", "fed carnivores", "up to half start underfed"},
           {"climate", "each temperature column", "2 degrees colder to 2 warmer"},
           {"climate", "each humidity column", "0.8 to 1.2 times as far from 100%"},
           {"climate", "each column's swing about its mean", "0.75 to 1.25 times"},
           {"tolerances", "LOT, LTT, VLO, VLT", "1 degree narrower to 5 wider"},
           {"tolerances", "LOH", "0.95 to 1.4 times as far from 100%"},
           {"tolerances", "LTH", "0.6 to 1.05 times as far from 100%"},
           {"tolerances", "RHO", "10 points lower to 10 higher"},
           {"tolerances", "RLMI, RLMX, RELM, REMI, VLMT, VLMH", "half to double"},
           {"mortality", "each class's M", "a tenth to ten times"},
           {"readings", "each reading", "either word"}}};
}

}  // namespace tercafs
