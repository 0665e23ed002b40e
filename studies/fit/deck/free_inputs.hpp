#pragma once

#include "common/deck/parameters.hpp"
#include "studies/fit/bounds.hpp"

namespace tercafs {

/// One number of a deck that a fit may move. `start`, `low`, `high` and `span` are coordinates of `unknown`.
struct FreeInput {
  Unknown unknown{};
  std::vector<Parameter> parameters{};  ///< two where a carnivore's name stands for both its classes
  std::optional<std::size_t> row{};     ///< of a climate column
  double start = 0, start_value = 0;
  double low = 0, high = 0;  ///< where the search looks
  double span = 0;           ///< how wide that range is without the bounds

  /// Climates and tolerances reach the counts through PP1's tables, so the counts follow them in small steps,
  /// and jump where two climates cross.
  [[nodiscard]] bool is_stepped() const { return unknown.scale == Unknown::Scale::linear; }
  [[nodiscard]] double value(double coordinate) const;
  void set(Deck& deck, double coordinate) const;
};
using FreeInputs = std::vector<FreeInput>;

/// Each name may be an input, a stem such as COUNT or LOT, a climate column, or a row such as ZET(8).
struct InputChoice {
  Strings free{}, fixed{};
  Bounds bounds{};
  bool climate_by_row = true;  ///< if not, a column is one constant
};

/// The inputs that are freed and not fixed, with their bounds. A stem does not free a count of 0. Throws an
/// InputError for a name that cannot be used.
FreeInputs chosen_inputs(const Deck& deck, const InputChoice& choice);

/// Gives a chosen input its scale, its start and the range to search. Throws an InputError if it has none.
void prepare_search(FreeInput& input, const Deck& deck);

/// Sets all that a name stands for, as in InputChoice. Validate the deck after the last one.
void set_inputs(Deck& deck, const std::string& name, std::string_view value);

}  // namespace tercafs
