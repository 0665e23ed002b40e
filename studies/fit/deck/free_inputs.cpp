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

FreeInput named_input(const std::string& name, const std::vector<Parameter>& parameters,
                      std::optional<std::size_t> row = {}) {
  const Unknown unknown{.name = name};
  return {.unknown = unknown, .parameters = parameters, .row = row};
}

FreeInputs climate_rows(const Deck& deck, const Parameter& column) {
  const ClimateSeries& series = column.series(deck);
  FreeInputs rows;
  for (std::size_t row = 0; row < series.k.size(); ++row) {
    const std::string step = series.k.size() == 1 ? "" : fmt::format("({})", series.k[row]);
    rows.push_back(named_input(column.name(deck) + step, {column}, row));
  }
  return rows;
}

void write_value(Deck& deck, const Parameter& parameter, std::optional<std::size_t> row, double value) {
  if (row)
    parameter.series(deck).value[*row] = value;
  else
    parameter.set(deck, value);
}

bool is_stem(const ParameterIndex& index, const std::string& name) {
  return index.find(name).empty() && std::ranges::count(glossary(), upper(name), &ParameterKind::stem) > 0;
}

/// What a name stands for, with a climate column as one input. `option` is for the message.
FreeInputs inputs_named(const Deck& deck, const ParameterIndex& index, const std::string& name,
                        std::string_view option) {
  if (is_stem(index, name)) {
    FreeInputs family;
    for (const Parameter& member : all_parameters(deck))
      if (member.kind->stem == upper(name)) family.push_back(named_input(member.name(deck), {member}));
    return family;
  }
  if (const auto& column = index.find(name.substr(0, name.rfind('(')));
      index.find(name).empty() && !column.empty() && column[0].is_climate()) {
    Strings known;
    for (const FreeInput& row : climate_rows(deck, column[0])) {
      if (row.unknown.name == upper(name)) return {row};
      known.push_back(row.unknown.name);
    }
    throw InputError(fmt::format("{}: the climate table has no row {}; it has {}", option, shorten(name),
                                 shorten(join(known), 200)));
  }
  const auto& found = index.require(name);
  return {named_input(found.size() == 1 ? found[0].name(deck) : upper(name), found)};
}

/// A class that starts at 0 is most likely meant to be absent.
bool is_absent(const Deck& deck, const FreeInput& member) {
  return member.parameters[0].kind->stem == "COUNT" && member.parameters[0].get(deck) == 0;
}

bool is_same(const Parameter& a, const Parameter& b) { return a.kind == b.kind && a.owner == b.owner; }

bool share_a_value(const FreeInput& a, const FreeInput& b) {
  return (!a.row || !b.row || a.row == b.row) &&
         std::ranges::find_first_of(a.parameters, b.parameters, is_same) != a.parameters.end();
}

/// Whether `named` holds an input. Throws an InputError if it holds only a part, which cannot move alone.
bool holds_input(const FreeInputs& named, const FreeInput& input, std::string_view option) {
  std::size_t held = 0;
  const FreeInput* part = nullptr;
  for (const FreeInput& one : named) {
    if (!share_a_value(one, input)) continue;
    part = &one;
    if (!one.row || input.row) held += one.parameters.size();
  }
  if (part != nullptr && held < input.parameters.size())
    throw InputError(fmt::format("{}: {} is only a part of {}, which is fitted as one value", option,
                                 part->unknown.name, input.unknown.name));
  return part != nullptr;
}

FreeInputs freed_inputs(const Deck& deck, const ParameterIndex& index, const InputChoice& choice) {
  FreeInputs inputs;
  for (const auto& name : choice.free) {
    const bool is_family = is_stem(index, name);
    for (const FreeInput& named : inputs_named(deck, index, name, "--free")) {
      if (is_family && (is_absent(deck, named) || find_name(choice.free, named.unknown.name))) continue;
      if (named.row && !choice.climate_by_row)
        throw InputError(
            fmt::format("--free {}: a fit to totals takes a climate column as one constant; to fit "
                        "its rows, give the data as rows of a tape",
                        named.unknown.name));
      const bool splits = choice.climate_by_row && !named.row && named.parameters[0].is_climate();
      for (const FreeInput& input : splits ? climate_rows(deck, named.parameters[0]) : FreeInputs{named}) {
        if (std::ranges::any_of(inputs, [&](const FreeInput& other) { return share_a_value(input, other); }))
          throw InputError(fmt::format("--free: {} is given twice", input.unknown.name));
        inputs.push_back(input);
      }
    }
  }
  if (inputs.empty() && !choice.free.empty())
    throw InputError(fmt::format(
        "--free: {} frees nothing in this deck; a count of 0 stays unless it is named", join(choice.free)));
  return inputs;
}

}  // namespace

double FreeInput::value(double coordinate) const {
  // The round trip through a logarithm would turn a deck's 40 into 40.00000000000001.
  if (coordinate == start) return start_value;
  return parameters[0].kind->range.whole ? std::round(coordinate) : bounded_value(unknown, coordinate);
}

void FreeInput::set(Deck& deck, double coordinate) const {
  for (const Parameter& parameter : parameters) write_value(deck, parameter, row, value(coordinate));
}

FreeInputs chosen_inputs(const Deck& deck, const InputChoice& choice) {
  const ParameterIndex index(deck);
  FreeInputs inputs = freed_inputs(deck, index, choice);
  if (inputs.empty()) return inputs;
  for (const auto& name : choice.fixed) {
    const FreeInputs named = inputs_named(deck, index, name, "--fix");
    std::erase_if(inputs, [&](const FreeInput& input) { return holds_input(named, input, "--fix"); });
  }
  if (inputs.empty()) throw InputError("every input is fixed, so there is nothing to fit");

  check_bounds(choice.bounds);
  for (const auto& [name, bound] : choice.bounds) {
    const FreeInputs named = inputs_named(deck, index, name, "--bound");
    bool is_used = false;
    for (FreeInput& input : inputs) {
      if (!holds_input(named, input, "--bound")) continue;
      apply_bound(input.unknown, name, bound, input.parameters[0].kind->range);
      is_used = true;
    }
    if (!is_used)
      throw InputError(
          fmt::format("--bound: {} is not fitted, since it is fixed or --free does not name it", name));
  }
  return inputs;
}

void prepare_search(FreeInput& input, const Deck& deck) {
  Unknown& unknown = input.unknown;
  const Parameter& parameter = input.parameters[0];
  const ParameterKind& kind = *parameter.kind;
  if (kind.range.whole && kind.scope != Scope::curve)
    throw InputError(fmt::format(
        "--free: {} takes only whole values or words, so it cannot be fitted; try sweep", unknown.name));
  if (kind.needs_plants && !deck.plants) throw InputError(unknown.name + " does nothing without PLANTS=YES");

  double value = input.row ? parameter.series(deck).value[*input.row] : parameter.effective(deck);
  const bool is_tolerance = kind.scope == Scope::curve && std::isfinite(kind.range.high);
  if (!input.row && !is_tolerance)
    unknown.scale = kind.range.high == 1 ? Unknown::Scale::logit : Unknown::Scale::log;
  if (value == 0 && kind.stem == "COUNT") value = 100;
  input.start_value = std::clamp(off_the_ends(unknown, value), unknown.bounds.low, unknown.bounds.high);
  const double start = input.start = unknown.coordinate(input.start_value);

  std::pair range{start - std::log(kWidestFactor), start + std::log(kWidestFactor)};
  if (input.row) {
    const auto [low, high] = tolerated(deck, parameter);
    range = {std::min(low, start), std::max(high, start)};
  } else if (is_tolerance) {
    const double shift = kind.range.low < 0 ? kWidestShift : kInfinity;
    range = {std::max(kind.range.low, start - shift), std::min(kind.range.high, start + shift)};
  }
  input.span = range.second - range.first;
  input.low = std::max(range.first, unknown.lowest());
  input.high = std::min(range.second, unknown.highest());
}

void set_inputs(Deck& deck, const std::string& name, std::string_view value) {
  const ParameterIndex index(deck);
  for (const FreeInput& input : inputs_named(deck, index, name, "--fix")) {
    if (is_stem(index, name) && is_absent(deck, input)) continue;
    for (const Parameter& parameter : input.parameters) {
      write_value(deck, parameter, input.row, parameter.parse(value, name));
      deck.origins[parameter.name(deck)] = Origin::command_line;
    }
  }
}

}  // namespace tercafs
