#include "phases/pp2_adults/hunt.hpp"

namespace tercafs {

void add_survivors(const Deck& deck, std::span<const Group> carnivores, std::span<const double> survivors,
                   std::span<double> totals) {
  Common common(deck);
  common.adults.total.assign(totals.begin(), totals.end());
  add_survivors(common, LifeStage::adult, carnivores, survivors);
  std::ranges::copy(common.adults.total, totals.begin());
}

}  // namespace tercafs
