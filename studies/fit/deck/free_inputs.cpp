#include "studies/fit/deck/free_inputs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"

namespace tercafs {
namespace {

constexpr double kWidestFactor = 1e5;  // on a positive input, either way
constexpr double kWidestShift = 15;    // degrees, on a thermal tolerance

/// From the lowest value that some class tolerates to the highest.
std::pair<double, double> tolerated(const Deck& deck, const Parameter& climate) {
  const bool thermal = climate.kind->field.series == &Zone::temperature;
  std::pair span{kInfinity, -kInfinity};
  for (const Population& population : deck.classes) {
    span.first = std::min(span.first, thermal ? population.curves.lot : population.curves.loh);
    span.second = std::max(span.second, thermal ? population.curves.ltt : population.curves.lth);
  }
  return span;
}

FreeInputs climate_rows(const Deck& deck, const Parameter& column) {
  const ClimateSeries& series = column.series(deck);
  const auto [low, high] = tolerated(deck, column);
  FreeInputs rows;
  for (std::size_t row = 0; row < series.k.size(); ++row) {
    const std::string step = series.k.size() == 1 ? "" : fmt::format("({})", series.k[row]);
    const Unknown unknown{.name = column.name(deck) + step};
    rows.push_back({.unknown = unknown,
                    .parameters = {column},
                    .row = row,
                    .start = series.value[row],
                    .start_value = series.value[row],
                    .low = std::min(low, series.value[row]),
                    .high = std::max(high, series.value[row])});
  }
  return rows;
}

FreeInput single_input(const Deck& deck, const std::string& name, const std::vector<Parameter>& parameters) {
  const ParameterKind& kind = *parameters[0].kind;
  if (kind.range.whole && kind.scope != Scope::curve)
    throw InputError(
        fmt::format("--free: {} takes only whole values or words, so it cannot be fitted; try sweep", name));
  if (kind.needs_plants && !deck.plants) throw InputError(name + " does nothing without PLANTS=YES");

  FreeInput input{.unknown = {.name = name}, .parameters = parameters};
  double value = parameters[0].effective(deck);
  if (kind.scope == Scope::curve && std::isfinite(kind.range.high)) {
    const bool thermal = kind.range.low < 0;
    input.start = input.start_value = value;
    input.low = thermal ? std::max(kind.range.low, value - kWidestShift) : kind.range.low;
    input.high = thermal ? std::min(kind.range.high, value + kWidestShift) : kind.range.high;
    return input;
  }

  // A value at the very end of its range has no coordinate.
  const bool fraction = kind.range.high == 1;
  if (value == 0) value = kind.stem == "COUNT" ? 100 : 0.01;
  if (fraction && value == 1) value = 0.99;
  input.unknown.scale = fraction ? Unknown::Scale::logit : Unknown::Scale::log;
  input.start = input.unknown.coordinate(value);
  input.start_value = value;
  input.low = input.start - std::log(kWidestFactor);
  input.high = input.start + std::log(kWidestFactor);
  return input;
}

FreeInputs inputs_named(const Deck& deck, const ParameterIndex& index, const std::string& name) {
  if (const auto& column = index.find(name.substr(0, name.rfind('(')));
      index.find(name).empty() && !column.empty() && column[0].is_climate()) {
    Strings known;
    for (const FreeInput& row : climate_rows(deck, column[0])) {
      if (row.unknown.name == upper(name)) return {row};
      known.push_back(row.unknown.name);
    }
    throw InputError(fmt::format("--free: the climate table has no row {}; it has {}", shorten(name),
                                 shorten(join(known), 200)));
  }
  const auto& found = index.require(name);
  if (found[0].is_climate()) return climate_rows(deck, found[0]);
  return {single_input(deck, found.size() == 1 ? found[0].name(deck) : upper(name), found)};
}

bool share_a_value(const FreeInput& a, const FreeInput& b) {
  const auto same = [](const Parameter& p, const Parameter& q) {
    return p.kind == q.kind && p.owner == q.owner;
  };
  return a.row == b.row && std::ranges::find_first_of(a.parameters, b.parameters, same) != a.parameters.end();
}

}  // namespace

double FreeInput::value(double coordinate) const {
  // The round trip through a logarithm would turn a deck's 40 into 40.00000000000001.
  if (coordinate == start) return start_value;
  return parameters[0].kind->range.whole ? std::round(coordinate) : unknown.value(coordinate);
}

void FreeInput::set(Deck& deck, double coordinate) const {
  for (const Parameter& parameter : parameters) {
    if (row)
      parameter.series(deck).value[*row] = value(coordinate);
    else
      parameter.set(deck, value(coordinate));
  }
}

Strings with_families(const Deck& deck, const Strings& names) {
  const ParameterIndex index(deck);
  Strings all;
  for (const auto& name : names) {
    const std::string stem = upper(name);
    if (!index.find(name).empty() || std::ranges::count(glossary(), stem, &ParameterKind::stem) == 0) {
      all.push_back(name);
      continue;
    }
    for (const Parameter& member : all_parameters(deck)) {
      if (member.kind->stem != stem || (stem == "COUNT" && member.get(deck) == 0)) continue;
      if (!find_name(names, member.name(deck))) all.push_back(member.name(deck));
    }
  }
  if (all.empty() && !names.empty())
    throw InputError(fmt::format(
        "--free: {} frees nothing in this deck; a count of 0 stays unless it is named", join(names)));
  return all;
}

FreeInputs free_inputs(const Deck& deck, const Strings& names) {
  if (names.empty()) throw InputError("say which of the deck's inputs to fit, such as --free COUNT,ZET");
  const ParameterIndex index(deck);
  FreeInputs inputs;
  for (const auto& name : with_families(deck, names)) {
    for (const FreeInput& input : inputs_named(deck, index, name)) {
      if (std::ranges::any_of(inputs, [&](const FreeInput& other) { return share_a_value(input, other); }))
        throw InputError(fmt::format("--free: {} is given twice", input.unknown.name));
      inputs.push_back(input);
    }
  }
  return inputs;
}

}  // namespace tercafs
