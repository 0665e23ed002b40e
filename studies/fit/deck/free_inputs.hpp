#pragma once

#include "common/deck/parameters.hpp"
#include "studies/fit/minimiser.hpp"

namespace tercafs {

/// One number of a deck that a fit may move. `start`, `low` and `high` are coordinates of `unknown`.
struct FreeInput {
  Unknown unknown{};
  std::vector<Parameter> parameters{};  ///< two where a carnivore's name stands for both its classes
  std::optional<std::size_t> row{};     ///< of a climate column
  double start = 0, start_value = 0;
  double low = 0, high = 0;  ///< where the search looks

  /// Climates and tolerances reach the counts through PP1's tables, so the counts follow them in small steps,
  /// and jump where two climates cross.
  [[nodiscard]] bool is_stepped() const { return unknown.scale == Unknown::Scale::linear; }
  [[nodiscard]] double value(double coordinate) const;
  void set(Deck& deck, double coordinate) const;
};
using FreeInputs = std::vector<FreeInput>;

/// The names, with a stem such as COUNT or LOT replaced by its family. A count of 0 is left out of it.
Strings with_families(const Deck& deck, const Strings& names);

/// As with_families, and a climate column gives one input for each of its rows, such as ZET(8) for K = 8.
/// Throws an InputError for a name that cannot be fitted.
FreeInputs free_inputs(const Deck& deck, const Strings& names);

}  // namespace tercafs
