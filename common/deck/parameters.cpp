#include "common/deck/parameters.hpp"
#include <cmath>

#include <fmt/format.h>

#include <numeric>

#include "common/errors.hpp"

namespace tercafs {
namespace {

/// The half-open range of owners in a scope.
std::pair<std::size_t, std::size_t> owners(const Deck& deck, Scope scope) {
  switch (scope) {
    case Scope::run: break;
    case Scope::species: return {0, deck.species.size()};
    case Scope::carnivore: return {0, deck.carnivores};
    case Scope::herbivore: return {deck.carnivores, deck.species.size()};
    case Scope::population:
    case Scope::curve: return {0, deck.classes.size()};
    case Scope::carnivore_class: return {0, deck.carnivore_classes()};
    case Scope::zone: return {0, deck.zones.size()};
  }
  return {0, 1};
}

bool is_of_1970(const Species& species) {
  return species.name.size() == 1 && is_one_of(species.name[0], "ABCEFG");
}

const Species& species_of(const Deck& deck, const Parameter& parameter) {
  return belongs_to_class(parameter.kind->scope) ? deck.species_of(parameter.owner)
                                                 : deck.species[parameter.owner];
}

bool is_in_use(const Deck& deck, const Parameter& parameter) {
  const ParameterKind& kind = *parameter.kind;
  const bool optional = kind.section == Section::extension || kind.section == Section::mechanism;
  if (!optional || (kind.needs_plants && deck.plants) || deck.origins.contains(parameter.name(deck)))
    return true;
  return kind.defaults.empty() ? !std::isnan(parameter.get(deck)) : parameter.get(deck) != kind.defaults[0];
}

std::string subscripted(std::string_view stem, std::string_view owner) {
  return fmt::format("{}({})", stem, owner);
}

}  // namespace

std::string Parameter::owner_name(const Deck& deck) const {
  if (kind->scope == Scope::run) return "";
  if (kind->scope == Scope::zone) return deck.zones[owner].name;
  return belongs_to_class(kind->scope) ? deck.classes[owner].name : deck.species[owner].name;
}

std::string Parameter::name(const Deck& deck) const {
  std::string stem(kind->stem);
  if (kind->scope == Scope::run) return stem;
  const std::string who = owner_name(deck);
  if (kind->scope == Scope::zone) {
    if (is_climate() && (who == "EXTERIOR" || who == "DEEP")) return (who == "DEEP" ? "ZP" : "ZE") + stem;
    return subscripted(stem, who);
  }
  if (!is_of_1970(species_of(deck, *this)) || kind->section == Section::extension)
    return subscripted(stem, who);
  if (stem == "COUNT") return owner_name(deck);
  if (kind->scope == Scope::curve) return (who.size() == 1 ? who + who : who) + stem;
  return stem + who;
}

std::string Parameter::text(const Deck& deck) const {
  const double value = get(deck);
  if (!kind->choices.empty()) return kind->choices[static_cast<std::size_t>(value)];
  if (!std::isnan(value)) return exact(value);
  return is_climate() ? "table" : kind->scope == Scope::zone ? "U1" : "1/Y";
}

double Parameter::effective(const Deck& deck) const {
  if (const double value = get(deck); !std::isnan(value)) return value;
  if (!is_climate()) return kind->scope == Scope::zone ? deck.area(owner) : deck.mortality(owner);
  const auto& values = series(deck).value;
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

Origin Parameter::origin(const Deck& deck) const {
  if (const auto found = deck.origins.find(name(deck)); found != deck.origins.end()) return found->second;
  return is_in_table1(deck) ? Origin::table1 : Origin::assumed;
}

bool Parameter::is_in_table1(const Deck& deck) const {
  return kind->section == Section::table1 &&
         (kind->scope == Scope::run || is_of_1970(species_of(deck, *this)));
}

double Parameter::parse(std::string_view text, std::string_view name) const {
  return require_value(text, upper(name), kind->range, kind->choices);
}

std::string_view origin_word(Origin origin) {
  switch (origin) {
    case Origin::table1: return "Table 1";
    case Origin::assumed: return "assumed";
    case Origin::deck: return "deck";
    case Origin::command_line: break;
  }
  return "command line";
}

std::vector<Parameter> parameters_of(const Deck& deck) {
  auto parameters = all_parameters(deck);
  std::erase_if(parameters, [&](const Parameter& parameter) { return !is_in_use(deck, parameter); });
  return parameters;
}

std::vector<Parameter> all_parameters(const Deck& deck) {
  std::vector<Parameter> parameters;
  for (const auto& kind : glossary())
    for (auto [owner, end] = owners(deck, kind.scope); owner < end; ++owner)
      parameters.push_back({&kind, owner});
  return parameters;
}

ParameterIndex::ParameterIndex(const Deck& deck) {
  for (const Parameter& parameter : all_parameters(deck)) {
    const auto& kind = *parameter.kind;
    usual_names_.push_back(parameter.name(deck));
    by_name_[usual_names_.back()] = {parameter};
    if (kind.scope == Scope::run) continue;
    subscripted_names_.push_back(subscripted(kind.stem, parameter.owner_name(deck)));
    by_name_[subscripted_names_.back()] = {parameter};
    if (!belongs_to_class(kind.scope) || !deck.species_of(parameter.owner).carnivore) continue;
    if (kind.stem == "COUNT" && deck.classes[parameter.owner].underfed)
      continue;  // COUNT(FOX) starts them fed
    const std::string both = subscripted(kind.stem, deck.species_of(parameter.owner).name);
    if (by_name_[both].empty()) subscripted_names_.push_back(both);
    by_name_[both].push_back(parameter);
  }
}

const std::vector<Parameter>& ParameterIndex::find(std::string_view name) const {
  static const std::vector<Parameter> none;
  const auto found = by_name_.find(upper(name));
  return found == by_name_.end() ? none : found->second;
}

const std::vector<Parameter>& ParameterIndex::require(std::string_view name) const {
  const auto& found = find(name);
  if (found.empty())
    throw InputError(fmt::format("unknown name {}{}", shorten(name), did_you_mean(name, names_like(name))));
  return found;
}

const Strings& ParameterIndex::names_like(std::string_view name) const {
  return name.find('(') == std::string_view::npos ? usual_names_ : subscripted_names_;
}

void set_parameter(Deck& deck, std::string_view name, std::string_view value) {
  const ParameterIndex index(deck);
  for (const Parameter& parameter : index.require(name)) {
    parameter.set(deck, parameter.parse(value, name));
    deck.origins[parameter.name(deck)] = Origin::command_line;
  }
}

}  // namespace tercafs
