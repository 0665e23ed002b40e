#pragma once

#include <array>
#include <optional>

#include "common/data_frame.hpp"
#include "common/deck/deck.hpp"
#include "common/tape.hpp"
#include "plots/figure.hpp"

namespace tercafs {

/// How one count is spread over many runs, through time.
struct CountBand {
  std::optional<std::size_t> zone{};  ///< none for the total over all zones
  Stage stage{};                      ///< egg_open stands for all eggs
  std::size_t population = 0;
  std::vector<double> own{};                       ///< in the deck's own run
  std::array<std::vector<double>, 5> quantiles{};  ///< 5%, 25%, 50%, 75% and 95%
};

struct CountBands {
  std::vector<std::size_t> steps{};  ///< from 0, across cycles
  std::size_t runs = 0;              ///< that the quantiles come from
  std::vector<CountBand> bands{};
};

/// Gathers the tapes of finished runs in bounded memory: it thins a long tape, and takes no more once full.
class BandCollector {
 public:
  explicit BandCollector(const Tape& own);

  /// The counts that add() wants from a tape. Any thread may call this.
  [[nodiscard]] std::vector<double> counts_of(const Tape& tape) const;
  void add(std::vector<double> counts);
  [[nodiscard]] CountBands result() const;

 private:
  CountBands layout_;
  std::vector<std::vector<double>> runs_;
};

DataFrame bands_frame(const Deck& deck, const CountBands& bands);
/// `bands`, of the adults in all zones, then `bands1`, `bands2` and so on, of every stage in one zone.
std::vector<Figure> band_figures(const Deck& deck, const CountBands& bands, std::size_t runs_tried);
/// Every name that those figures can have.
Strings band_figure_names();

}  // namespace tercafs
