#pragma once

#include <string_view>
#include <vector>

#include "common/deck/deck.hpp"
#include "common/range.hpp"
#include "common/text.hpp"

namespace tercafs {

/// What a parameter belongs to. `curve` is a class too, but its 1970 name puts the class first.
enum class Scope { run, species, carnivore, herbivore, population, carnivore_class, curve, zone };

inline bool belongs_to_class(Scope scope) {
  return scope == Scope::population || scope == Scope::curve || scope == Scope::carnivore_class;
}

/// Where a default comes from. Only Table 1 is the paper's.
enum class Section { table1, assumed, reading, extension, mechanism };
std::string_view describe(Section section);

/// Reads and writes one field of a deck as a number, given the index of its species, class or zone.
struct Field {
  double (*get)(const Deck&, std::size_t) = nullptr;  ///< kMissing for an optional value that is not given
  void (*set)(Deck&, std::size_t, double) = nullptr;
  ClimateSeries Zone::* series = nullptr;  ///< for a climate column, where `set` makes it constant
};

/// One row of the glossary, such as D, which stands for DA, DB, DC, DE, DF and DG.
struct ParameterKind {
  std::string_view stem{};
  Scope scope{};
  Field field{};
  Range range{};
  Section section{};
  /// For the 1970 species or classes in order. A single value serves all; none leaves the value unset.
  std::vector<double> defaults{};
  std::string_view unit{};
  std::string_view meaning{};
  Strings choices{};  ///< the words of a reading, whose value is the index of its word
  bool needs_plants = false;
};

/// Every parameter. The reader, validation, --set, explain, the listing and the reference page draw on this.
const std::vector<ParameterKind>& glossary();

/// The built-in deck: Table 1 and the assumed inputs.
const Deck& deck_1970();

}  // namespace tercafs
