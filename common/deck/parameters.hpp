#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "common/deck/glossary.hpp"

namespace tercafs {

/// One value of a deck: a row of the glossary, and the species, class or zone that owns it.
struct Parameter {
  const ParameterKind* kind = nullptr;
  std::size_t owner = 0;

  [[nodiscard]] double get(const Deck& deck) const { return kind->field.get(deck, owner); }
  void set(Deck& deck, double value) const { kind->field.set(deck, owner, value); }
  [[nodiscard]] bool is_climate() const { return kind->field.series != nullptr; }
  [[nodiscard]] const ClimateSeries& series(const Deck& deck) const {
    return deck.zones[owner].*kind->field.series;
  }
  [[nodiscard]] ClimateSeries& series(Deck& deck) const { return deck.zones[owner].*kind->field.series; }

  /// Empty for a parameter of the whole run.
  [[nodiscard]] std::string owner_name(const Deck& deck) const;
  /// The 1970 name if there is one (DA, ANLOT, ZET), else a subscripted one (D(FOX)).
  [[nodiscard]] std::string name(const Deck& deck) const;
  /// The value as a deck would give it, or what stands in for it.
  [[nodiscard]] std::string text(const Deck& deck) const;
  /// The value in force: an optional one that is not given has its fallback, and a climate column its mean.
  [[nodiscard]] double effective(const Deck& deck) const;
  [[nodiscard]] Origin origin(const Deck& deck) const;
  /// Whether the paper gives a value for it.
  [[nodiscard]] bool is_in_table1(const Deck& deck) const;
  /// Reads a number or a reading's word. Throws an InputError if it is not valid for this parameter.
  [[nodiscard]] double parse(std::string_view text, std::string_view name) const;
};

std::string_view origin_word(Origin origin);

/// In glossary order.
std::vector<Parameter> all_parameters(const Deck& deck);
/// The same, less the mechanism cards and those beyond 1970 that the deck does not use.
std::vector<Parameter> parameters_of(const Deck& deck);

/// Finds a deck's parameters by any of their names, in any letter case.
class ParameterIndex {
 public:
  explicit ParameterIndex(const Deck& deck);

  /// Empty if unknown. A carnivore's name as subscript of a class parameter stands for both its classes.
  [[nodiscard]] const std::vector<Parameter>& find(std::string_view name) const;
  /// As find(), but throws an InputError that suggests the nearest name.
  [[nodiscard]] const std::vector<Parameter>& require(std::string_view name) const;
  /// The names that a misspelling of `name` could stand for.
  [[nodiscard]] const Strings& names_like(std::string_view name) const;

 private:
  std::unordered_map<std::string, std::vector<Parameter>> by_name_;
  Strings usual_names_, subscripted_names_;
};

/// Applies one NAME=VALUE from the command line. Validate the deck after the last one.
void set_parameter(Deck& deck, std::string_view name, std::string_view value);

}  // namespace tercafs
