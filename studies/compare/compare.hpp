#pragma once

#include <optional>
#include "common/data_frame.hpp"
#include "studies/fit/fit.hpp"

namespace tercafs {

/// A textbook model to be fitted to some columns of a table.
struct Contender {
  std::string label{}, model{};
  ColumnMap map{};
  std::vector<std::pair<std::string, double>> fixed{};
};

/// Whether a fit's rates mean anything.
enum class Soundness { sound, undetermined, absurd };

struct Standing {
  std::string label{};
  std::string group{};  ///< its series. Only models of one group are ranked against each other
  Model model{};
  Observations data{};
  Fit fit{};
  std::optional<std::size_t> rank{};  ///< by AICc, among the sound fits
  double delta_aicc = kMissing;
  Soundness soundness = Soundness::sound;
  std::string doubt{};          ///< why it is not sound
  double explained = kMissing;  ///< the share of the series' variance
};

struct Comparison {
  std::vector<Standing> standings{};
  Strings notes{};
};

/// What suits the table's series, given the roles in the map: n alone, the prey x and predator y, or the
/// competitors n1 and n2. Two series without roles are tried both ways round.
std::vector<Contender> contenders_for(const Table& table, const ColumnMap& map);

/// A model that cannot be fitted is left out, with a note. Throws an InputError if none can be.
Comparison compare(const Table& table, const std::vector<Contender>& contenders, const FitOptions& options,
                   std::size_t threads);

DataFrame compare_frame(const Comparison& comparison);
std::string compare_csv(const Comparison& comparison);  ///< in compat/
Report compare_report(const std::string& title, const Comparison& comparison);
/// Each model over the series, and for a sound fit the band of its stochastic version.
std::vector<Figure> compare_figures(const Comparison& comparison, const std::string& source_label,
                                    std::uint64_t seed, std::size_t threads);

}  // namespace tercafs
