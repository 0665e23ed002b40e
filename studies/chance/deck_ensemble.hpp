#pragma once

#include "common/data_frame.hpp"
#include "common/deck/deck.hpp"
#include "comparison/solvers/ensemble.hpp"
#include "plots/report.hpp"

// Many runs of a deck with whole animals.
namespace tercafs {

struct DeckEnsemble {
  /// The adults of each class and each carnivore species, and then `carnivores` and `herbivores`.
  Strings columns{};
  Ensemble ensemble{};  ///< with a row for each step of the tape

  [[nodiscard]] std::size_t carnivores_column() const { return columns.size() - 2; }
  [[nodiscard]] std::size_t herbivores_column() const { return columns.size() - 1; }
};

struct EnsembleOptions {
  std::size_t runs = 2;
  std::uint64_t seed = 1;
  std::size_t threads = 1;  ///< results do not depend on it
  Progress progress{};
};

/// Run i uses random stream i. The deck's own CHANCE card does not matter.
DeckEnsemble run_deck_ensemble(Deck deck, const EnsembleOptions& options);

/// The columns cycle, k, population, mean, sd, the quantiles and extinct.
DataFrame ensemble_frame(const Deck& deck, const DeckEnsemble& runs);
/// Each species' final adults, and its chance of dying out.
TextTable ensemble_table(const Deck& deck, const DeckEnsemble& runs);
/// Each species' bands around the run without chance, and the chance of dying out by each cycle if there is
/// any.
std::vector<Figure> ensemble_figures(const Deck& deck, const DeckEnsemble& runs);

}  // namespace tercafs
